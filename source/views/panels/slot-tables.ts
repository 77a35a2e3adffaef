import type {Slots} from '../../log/containers/slots.ts';
import {internal} from '../../log/containers/specs.ts';
import {none} from '../../log/events.ts';
import type {Column, Table} from '../drawing/table.ts';
import {styled} from '../drawing/text.ts';
import {pageCell, type Scene} from '../scene.ts';
import {digits} from './columns.ts';

/** Slots that each hold a page, and that page's frame. `home` is the slot to point at while the page in question has none. */
function slotTable(scene: Scene, name: string, home: number, [before, after]: [Column[], Column[]]): Table {
	const {state, changes, listing} = scene;
	const slots = state.slots.get(name)!;
	const own = changes.page === none ? none : slots.slotOf(changes.page);
	return {
		rows: slots.count,
		current: own === none ? changes.slotIn(name) ?? home : own,
		changed: slot => changes.ofSlot(name, slot) !== undefined,
		columns: [
			...before,
			{head: 'page', width: listing.labelWidth + '→·'.length, cell: slot => pageCell(scene, slots.pageIn(slot), changes.ofSlot(name, slot))},
			{
				head: 'frame', width: digits(state.frames.count), cell(slot) {
					// A victim loses its frame one event before its entry is dropped.
					const frame = slots.pageIn(slot) === none ? undefined : state.frames.frameOf(slots.pageIn(slot));
					return frame === undefined ? '' : String(frame === none ? changes.frame : frame);
				},
			},
			...after,
		],
	};
}

export function tlbTable(scene: Scene, entries: Slots): Table {
	const {state, changes, timeline: {run: {options, trace}}} = scene;
	const ways = options.tlbWays ?? entries.count;
	const sets = entries.count / ways;
	const order = [...state.lists.values()].find(({spec}) => spec.name.startsWith(`${internal.tlb} `));
	const isFull = (set: number): boolean => order?.instances[set][0].size === ways;
	const next: Column = {
		head: '',
		width: '◀next'.length,
		optional: true,
		cell: slot => isFull(Math.floor(slot / ways)) && order!.instances[Math.floor(slot / ways)][0].front === entries.pageIn(slot) ? styled('accent', '◀next') : '',
	};
	const place: Column = {
		head: sets > 1 ? 'set' : 'entry',
		short: sets > 1 ? 'set' : '#',
		width: digits(entries.count),
		cell: slot => sets > 1 ? styled(slot % ways === 0 ? 'strong' : 'dim', String(Math.floor(slot / ways))) : String(slot),
	};
	const home = changes.page === none || sets === 1 ? none : ways * Number(trace.pages.number(changes.page) % BigInt(sets));
	return slotTable(scene, internal.tlb, home, [[place], order ? [next] : []]);
}

export function cacheTable(scene: Scene, slots: Slots): Table {
	const {frame} = scene.changes;
	return slotTable(scene, internal.cache, frame === none ? none : frame % slots.count, [[{head: 'slot', width: digits(slots.count), cell: String}], []]);
}
