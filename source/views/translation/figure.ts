// The textbook's figure of a translation. `plan.ts` says where its parts stand.
import {none} from '../../log/events.ts';
import {Canvas} from '../drawing/canvas.ts';
import type {Size} from '../drawing/lines.tsx';
import {rule} from '../drawing/panel.tsx';
import type {Style} from '../drawing/styles.ts';
import {
	firstThatFits, fit, lineWidth, range, styled, type Line, type Span,
} from '../drawing/text.ts';
import {wireLines} from '../drawing/wires.ts';
import {tagOf} from '../machine/tlb-table.ts';
import {centered, tile} from '../tiles.ts';
import {
	frameField, hasBits, indexFields, offsetFields, physicalWhole, virtualWhole, type Field, type Whole,
} from './fields.ts';
import {
	hasTlb, headRows, heightAt, nameColumn, type Plan, type Scale, type Stretch,
} from './plan.ts';
import {byteRemarks, trapRemarks, victimRemarks} from './remarks.ts';
import {
	setOf, tableExcerpt, tlbBadge, tlbExcerpt, type Excerpt,
} from './tables.ts';
import {isRefused, type Walk} from './walk.ts';

const middleOf = ({x, width}: Stretch): number => x + Math.floor(width / 2);
const dashes = (count: number): string => '─'.repeat(Math.max(0, count));

const named = ({name, line}: Whole): Line => [...fit([styled('dim', name)], nameColumn), ...line];
const labelOf = ({name, value, style}: Field): Line =>
	[styled('dim', name), styled(style === 'neutral' ? 'accent' : 'strong', value === '' ? '' : ` ${value}`)];

function boxLines(excerpt: Excerpt, width: number, count: number, terse: boolean): Line[] {
	const {title, rows, footnotes, tone, hidden = 0} = excerpt;
	const stroke = (text: string): Span => styled(tone, text);
	const margin = terse ? '' : ' ';
	const inside = (row: number): Line => fit([margin, ...rows[row] ?? []], width - 2);
	const more = hidden > 0 ? [styled('dim', `+${hidden}`)] : [];
	const room = width - 6 - (hidden > 0 ? lineWidth(more) + 2 : 0);
	return [
		[stroke('╭'), ...rule([styled('strong', title)], [], width - 2, stroke), stroke('╮')],
		...range(count).map(row => [stroke('│'), ...inside(row), stroke('│')]),
		[stroke('╰'), ...rule(firstThatFits([...footnotes, []], room), more, width - 2, stroke), stroke('╯')],
	];
}

class Figure {
	readonly canvas: Canvas;
	/** The row of each part, from the top down. `under` is the first row under the boxes. */
	private readonly y: Record<'virtual' | 'labels' | 'boxes' | 'under' | 'physical' | 'lastLabels', number>;
	private readonly tlbStyle: Style;

	constructor(private readonly walk: Walk, private readonly plan: Plan, private readonly scale: Scale, size: Size) {
		const {rows, arrow, thickness} = scale;
		const virtual = headRows(walk, plan);
		const boxes = virtual + thickness + 1 + arrow;
		const under = boxes + rows + 2;
		const physical = under + arrow;
		this.canvas = new Canvas(size);
		this.y = {
			virtual, labels: virtual + thickness, boxes, under, physical, lastLabels: physical + thickness,
		};
		this.tlbStyle = walk.tlb === undefined ? 'dim' : (walk.tlb === 'hit' ? 'hit' : 'outWire');
	}

	/** The fields of the virtual address, which touch but for one cell. */
	private get segments(): Stretch[] {
		const {tables, gap} = this.plan;
		return tables.map(({x, width}, level) => ({x, width: width + (level < tables.length - 1 ? gap - 1 : 0)}));
	}

	/** The column in which the wire comes down to the TLB's box, clear of the virtual address. */
	private get tlbWire(): number {
		return Math.max(this.plan.nameWidth + 1, Math.floor(this.plan.tlb! / 2));
	}

	virtualAddress(): void {
		const {walk, plan, y, canvas, segments} = this;
		const middleRow = y.virtual + Math.floor(this.scale.thickness / 2);
		canvas.put(0, plan.stacked ? 0 : middleRow, named(virtualWhole(walk)));
		for (const [level, field] of indexFields(walk, plan.notation).entries()) {
			this.field(field, segments[level], y.virtual);
			this.arrowDown(middleOf(segments[level]), y.labels + 1, y.boxes - 1, walk.reads > level ? 'wire' : 'dim');
		}

		if (plan.offset) {
			const [virtual, physical] = offsetFields(walk, plan.notation)!;
			this.field(virtual, plan.offset, y.virtual);
			this.field(physical, plan.offset, y.physical);
			if (!isRefused(walk)) {
				this.arrowDown(middleOf(plan.offset), y.labels + 1, y.physical - 1, walk.physical ? 'plain' : 'dim');
			}
		}
	}

	/** A brace over the page number, which leads on to the TLB if there is one. */
	brace(): void {
		const {walk, plan, canvas, segments, y, tlbStyle} = this;
		const stroke = (text: string): Span => styled(tlbStyle, text);
		const start = plan.tlb === undefined ? segments[0].x : this.tlbWire;
		if (plan.tlb !== undefined) {
			this.arrowDown(start, y.virtual === 0 ? y.labels + 1 : 1, y.boxes - 1, tlbStyle);
		}

		if (y.virtual === 0) {
			const label = this.labelX(indexFields(walk, plan.notation)[0], segments[0]);
			canvas.put(start, y.labels, plan.tlb === undefined ? [] : [stroke(`╭${dashes(label - start - 2)}`)]);
			return;
		}

		const set = this.setStretch();
		const last = segments.at(-1)!;
		const width = (set?.x ?? (last.x + last.width)) - start - 2;
		const ofSets = [...this.tagWords(), ...set ? [] : [' ', ...this.setWords()]];
		const words = [' ', ...walk.paging.tlbSets > 1 ? ofSets : this.pageWords(), ' '];
		// The words stand over the bits, and not over the wire that leads away from them.
		const spare = width - lineWidth(words);
		const before = Math.min(spare - 1, Math.floor((spare + segments[0].x - start) / 2));
		const top = fit([stroke(dashes(before)), ...words, stroke(dashes(spare - before))], width);
		canvas.put(start, 0, [stroke('╭'), ...top, stroke('╮')]);
		if (set) {
			canvas.put(set.x, 0, [stroke(set.width > 1 ? `╭${dashes(set.width - 2)}╮` : '╭'), ' ', ...this.setWords()]);
		}
	}

	/** In a stacked figure: the page beside the address, and the TLB as one line. */
	headLines(): void {
		const {walk, plan, canvas, tlbStyle} = this;
		const hasPage = walk.paging.levels > 1 && plan.offset !== undefined;
		canvas.put(plan.nameWidth + 2, 0, hasPage ? this.pageWords() : []);
		if (hasTlb(walk)) {
			const {title, rows, inUse} = tlbExcerpt(walk, {rows: 1, terse: false});
			const entry = walk.tlb === undefined || inUse === none ? [] : rows[inUse];
			const head = [styled(tlbStyle, '╭ '), styled('strong', `${title} `), ...tlbBadge(walk)];
			canvas.put(0, 1, head);
			canvas.put(lineWidth(head) + 1, 1, entry);
			const end = walk.tlb === 'hit' ? this.y.under - 1 : this.y.boxes - 1;
			this.wireDown(0, 2, end, tlbStyle);
			canvas.put(0, this.y.boxes, [styled(tlbStyle, '╰▶')]);
		}
	}

	boxes(): void {
		const {walk, plan: {tlb, tables, gap, terse}, scale: {rows}, y} = this;
		const extent = {rows, terse};
		const wire = (x: number, from: number, style: Style): void => {
			const lines = wireLines([{
				left: from, right: 0, points: 'right', style,
			}], {width: gap, height: rows + 2});
			this.putLines(x, y.boxes, lines);
		};

		if (tlb !== undefined) {
			this.putLines(0, y.boxes, boxLines(tlbExcerpt(walk, extent), tlb, rows, terse));
			if (walk.tlb === 'miss') {
				wire(tlb, 0, 'outWire');
			}
		}

		for (const [level, {x, width}] of tables.entries()) {
			const excerpt = tableExcerpt(walk, level, extent);
			this.putLines(x, y.boxes, boxLines(excerpt, width, rows, terse));
			const isLast = level === tables.length - 1;
			if (!isLast && walk.reads > level && walk.paging.hasTable(walk.scene.state, walk.page, level + 1)) {
				wire(x + width, excerpt.inUse + 1, 'wire');
			}
		}
	}

	/** From the TLB or the last table to the frame, or else what stopped the access. */
	outcome(): void {
		const {walk, plan: {tables, tlb}, canvas, y} = this;
		const target = middleOf(tables.at(-1)!);
		const source = tlb === undefined ? 0 : Math.floor(tlb / 2);
		if (walk.frame !== none && walk.tlb === 'hit') {
			const words = [' no table is read ', ' hit ', ''].find(({length}) => length < target - source - 2) ?? '';
			const level = `╰─${words}${dashes(target - source - words.length - 2)}`;
			canvas.put(source, y.under, [styled('hit', level + (y.physical - y.under > 1 ? '╮' : '▼'))]);
			this.arrowDown(target, y.under, y.physical - 1, 'hit');
		} else if (walk.frame !== none) {
			this.arrowDown(target, y.under, y.physical - 1, 'wire');
		}

		const stop = walk.tlb === 'hit' ? source : middleOf(tables[Math.max(0, walk.reads - 1)]);
		this.putFirst(trapRemarks(walk), line => {
			const x = walk.frame === none ? stop - Math.floor(lineWidth(line) / 2) : target - 1 - lineWidth(line);
			return [walk.frame === none ? Math.max(0, x) : x, y.under];
		});
	}

	physicalAddress(): void {
		const {walk, plan, canvas, y} = this;
		const field = frameField(walk, plan.frameNotation);
		const whole = named(physicalWhole(walk));
		const wholeRow = plan.hasRoomForPhysical ? y.physical + Math.floor(this.scale.thickness / 2) : y.lastLabels + 1;
		this.field(field, plan.frame, y.physical);
		canvas.put(0, wholeRow, whole);
		const beside = (): [number, number] => [lineWidth(whole) + 2, wholeRow];
		this.putFirst(byteRemarks(walk), plan.hasRoomForPhysical ? () => [0, wholeRow + 1] : beside);

		const victim = walk.scene.movements.departures.at(0);
		const isSameFrame = walk.frame === none || walk.frame === victim?.frame;
		const label = this.labelX(field, plan.frame);
		const leaving = victimRemarks(walk).map(line => [...line, styled('outWire', isSameFrame ? ' ◀── ' : '  ')]);
		if (!this.putFirst(leaving, line => [label - lineWidth(line), y.lastLabels])) {
			this.putFirst(victimRemarks(walk), beside);
		}
	}

	private pageWords(): Line {
		return [styled('dim', 'page '), tile(this.walk.scene, this.walk.page)];
	}

	private tagWords(): Line {
		return [styled('dim', 'tag '), styled('strong', tagOf(this.walk.scene, this.walk.page))];
	}

	private setWords(): Line {
		return [styled('dim', 'set '), styled('strong', String(setOf(this.walk)))];
	}

	/** Where the bits that choose the TLB's set stand, if they are the last bits of one field. */
	private setStretch(): Stretch | undefined {
		const {walk, plan: {notation}} = this;
		const {setBits = 0, indexBits} = walk.paging;
		if (setBits === 0 || setBits >= indexBits.at(-1)! || notation === 'number' || !hasBits(walk)) {
			return undefined;
		}

		const {x, width: room} = this.segments.at(-1)!;
		const {length} = indexFields(walk, notation).at(-1)!.text;
		const width = notation === 'spaced' ? (2 * setBits) - 1 : setBits;
		return {x: x + Math.ceil((room - length) / 2) + length - width, width};
	}

	private labelX(field: Field, {x, width}: Stretch): number {
		return x + Math.ceil((width - lineWidth(labelOf(field))) / 2);
	}

	private field(field: Field, place: Stretch, top: number): void {
		const {thickness} = this.scale;
		const texts = range(thickness).map(row => row === Math.floor(thickness / 2) ? field.text : '');
		this.putLines(place.x, top, texts.map(text => [styled(field.style, centered(text, place.width))]));
		this.canvas.put(this.labelX(field, place), top + thickness, labelOf(field));
	}

	private wireDown(x: number, from: number, to: number, style: Style): void {
		this.putLines(x, from, range(to - from + 1).map(() => [styled(style, '│')]));
	}

	private arrowDown(x: number, from: number, to: number, style: Style): void {
		this.wireDown(x, from, to - 1, style);
		this.canvas.put(x, to, [styled(style, '▼')]);
	}

	private putLines(x: number, top: number, lines: readonly Line[]): void {
		for (const [row, line] of lines.entries()) {
			this.canvas.put(x, top + row, line);
		}
	}

	/** Puts the first of these lines whose place is free. Returns whether there was one. */
	private putFirst(choices: readonly Line[], placeOf: (line: Line) => [number, number]): boolean {
		return choices.some(line => this.canvas.put(...placeOf(line), line));
	}
}

/** `width` may be more than the plan's. Words use the rest. */
export function figureLines(walk: Walk, plan: Plan, scale: Scale, width: number): Line[] {
	const figure = new Figure(walk, plan, scale, {width, height: heightAt(walk, plan, scale)});
	figure.virtualAddress();
	if (plan.stacked) {
		figure.headLines();
	} else {
		figure.brace();
	}

	figure.boxes();
	figure.outcome();
	figure.physicalAddress();
	return figure.canvas.lines();
}
