// Where the parts of the figure stand. Each index is straight above its table, and the offset above its copy:
//
//                  ╭──── page ─────╮
//    virtual  0x611c  index   index   offset
//      ╭ TLB ╮       ╭──┴──╮ ╭──┴──╮    │
//      ╰─────╯       ╰─────╯ ╰──┬──╯    │
//    physical 0x6bc           frame   offset
//
// A plan depends on the run and the room alone, never on the access.
import {internal} from '../../log/containers/specs.ts';
import {range} from '../drawing/text.ts';
import {
	frameField, indexFields, offsetFields, physicalWhole, virtualWhole, type Field, type Notation,
} from './fields.ts';
import {tableExcerpt, tlbExcerpt, type Excerpt} from './tables.ts';
import type {Walk} from './walk.ts';

export type Stretch = {x: number; width: number};

/** In a `stacked` figure the virtual address and the TLB are lines above the rest, and not a column at its left. */
type Form = {notation: Notation; terse: boolean; stacked: boolean};

export type Plan = Form & {
	width: number;
	/** The width of the TLB's box, if it has one. */
	tlb: number | undefined;
	/** The box of each level's table. */
	tables: Stretch[];
	/** Between two boxes. */
	gap: number;
	offset: Stretch | undefined;
	frame: Stretch;
	frameNotation: Notation;
	/** The room for "virtual 0x611c", and whether the physical address fits at the left of its fields. */
	nameWidth: number;
	hasRoomForPhysical: boolean;
};

const form = (notation: Notation, terse: boolean, stacked: boolean): Form => ({notation, terse, stacked});

/** The best first. Bits matter more than full rows, and the TLB's box more than either. */
const forms = [
	form('spaced', false, false),
	form('bits', false, false),
	form('spaced', true, false),
	form('bits', true, false),
	form('spaced', false, true),
	form('bits', false, true),
	form('bits', true, true),
	form('number', true, false),
	form('number', true, true),
];

export const nameColumn = 'physical '.length;

export const hasTlb = ({scene}: Walk): boolean => scene.state.slots.has(internal.tlb);

/** Terse rows do without the space inside the left border. */
function boxWidth({width, title, footnoteWidth}: Excerpt, terse: boolean): number {
	return Math.max(width + (terse ? 3 : 4), title.length + 6, footnoteWidth + 6);
}

function fieldWidth({textWidth, name, valueWidth}: Field): number {
	return Math.max(textWidth + 2, name.length + 1 + valueWidth);
}

function planIn(walk: Walk, {notation, terse, stacked}: Form): Plan {
	const extent = {rows: 1, terse};
	const gap = terse ? 2 : (walk.scene.roomy ? 5 : 3);
	const physical = nameColumn + physicalWhole(walk).width;
	const nameWidth = Math.max(nameColumn + virtualWhole(walk).width, physical);
	const hasBox = hasTlb(walk) && !stacked;
	const tlb = hasBox ? Math.max(boxWidth(tlbExcerpt(walk, extent), terse), nameWidth + 3) : undefined;
	let x = stacked ? (hasTlb(walk) ? 2 : 0) : (tlb === undefined ? nameWidth + 2 : tlb + gap);
	const tables = indexFields(walk, notation).map((field, level): Stretch => {
		const box = {x, width: Math.max(boxWidth(tableExcerpt(walk, level, extent), terse), fieldWidth(field))};
		x += box.width + gap;
		return box;
	});
	const last = tables.at(-1)!;
	const end = last.x + last.width;
	const offsetWidth = Math.max(0, ...offsetFields(walk, notation)?.map(field => fieldWidth(field)) ?? []);
	const offset = offsetWidth > 0 ? {x: end + 1, width: offsetWidth} : undefined;
	const room = Math.max(last.width, end - physical - 2);
	const frameNotation = fieldWidth(frameField(walk, notation)) <= room ? notation : 'number';
	const frameWidth = Math.max(last.width, fieldWidth(frameField(walk, frameNotation)));
	return {
		notation,
		terse,
		stacked,
		tlb,
		tables,
		gap,
		offset,
		frame: {x: end - frameWidth, width: frameWidth},
		frameNotation,
		nameWidth,
		hasRoomForPhysical: physical < end - frameWidth,
		width: Math.max(offset ? offset.x + offset.width : end, nameWidth),
	};
}

/** The best figure that is no wider than this, if there is one. */
export function planFor(walk: Walk, width: number): Plan | undefined {
	// With no TLB, a stacked figure loses nothing.
	const rank = ({notation, terse}: Form): number => Number(terse) + Number(notation === 'number');
	for (const each of hasTlb(walk) ? forms : forms.toSorted((a, b) => rank(a) - rank(b))) {
		const plan = planIn(walk, each);
		// Spaces between the bits are not worth the loss of the frame's bits.
		if (plan.width <= width && (plan.notation !== 'spaced' || plan.frameNotation === 'spaced')) {
			return plan;
		}
	}

	return undefined;
}

/** The rows of each table and of each arrow to or from them, and how thick the addresses are drawn. */
export type Scale = {rows: number; arrow: number; thickness: number};

/** The rows above the virtual address's fields. */
export function headRows(walk: Walk, {stacked}: Plan): number {
	const {levels, tlbSets} = walk.paging;
	return stacked ? 1 + Number(hasTlb(walk)) : Number(levels > 1 || tlbSets > 1);
}

export function heightAt(walk: Walk, plan: Plan, {rows, arrow, thickness}: Scale): number {
	const addressRows = 2 * (thickness + 1);
	return headRows(walk, plan) + addressRows + (2 * arrow) + rows + 2 + (plan.hasRoomForPhysical ? 0 : 1);
}

const mostRows = 8;

/** From the least to the largest: one row, all of a small table or a row's neighbors, then more of everything. */
export function scalesOf({scene, paging}: Walk, {tlb}: Plan): Scale[] {
	const ways = tlb === undefined ? 1 : scene.timeline.run.options.tlb / paging.tlbSets;
	const entries = paging.levels > 1 ? (scene.roomy ? 5 : 3) : scene.state.pageCount;
	const all = Math.min(mostRows, Math.max(ways <= mostRows ? ways : 3, entries));
	const needed = Math.max(Math.min(all, 3), ...[ways, entries].filter(count => count <= 5));
	const scale = (rows: number, arrow = 1, thickness = 1): Scale => ({rows, arrow, thickness});
	const fuller = range(all - needed, needed + 1).map(rows => scale(rows));
	return [scale(1), scale(needed), ...fuller, scale(all, 2), ...scene.roomy ? [scale(all, 2, 3)] : []];
}
