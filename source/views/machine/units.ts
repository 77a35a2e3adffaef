import {internal} from '../../log/containers/specs.ts';
import {grouped} from '../../text/numbers.ts';
import type {Table} from '../drawing/table.ts';
import {styled, type Line} from '../drawing/text.ts';
import type {Scene} from '../scene.ts';
import {frameTable, outsideLine} from './frame-table.ts';
import {pageTable} from './page-table.ts';
import {swapTable} from './swap-table.ts';
import {tlbExitLine, tlbTable} from './tlb-table.ts';

export type UnitId = 'tlb' | 'page-table' | 'frames' | 'swap';

/** One of the parts of the machine that an access passes through. `id` is its name for `--show`. */
export type Unit = {
	id: UnitId;
	title: string;
	subtitle?: string;
	table: Table;
	/** A line under the table, for what has just left it. */
	exit?: (width: number) => Line;
	footnotes?: Line[];
};

function tlbUnit(scene: Scene): Unit[] {
	const {slots, totals: {tlbHits, tlbMisses}} = scene.state;
	const entries = slots.get(internal.tlb);
	const footnotes = [[styled('dim', `${grouped(tlbHits)} hit ${grouped(tlbMisses)} miss`)]];
	return entries
		? [{
			id: 'tlb', title: 'TLB', table: tlbTable(scene, entries), exit: () => tlbExitLine(scene), footnotes,
		}]
		: [];
}

/** In the order that an access meets them. */
export function unitsOf(scene: Scene): Unit[] {
	const {state, process, timeline: {run: {trace: {pages}}}} = scene;
	const hasHand = [...state.registers.values()].some(([{spec}]) => spec.unit === 'frame' && !spec.internal);
	// The policy's picture has the hand on the victim, where it stopped. The table has it where it goes on from.
	const hasMovedOn = !scene.byEvent && scene.movements.departures.length > 0;
	const handWords = [...hasMovedOn ? [' the hand starts here next', ' the hand, moved on'] : [], ' the hand'];
	return [
		...tlbUnit(scene),
		{
			id: 'page-table',
			title: state.processes.owners ? `Page table of ${pages.processName(process).slice(0, 10)}` : 'Page table',
			table: pageTable(scene),
		},
		{
			id: 'frames',
			title: 'Frames',
			subtitle: 'memory',
			table: frameTable(scene),
			exit: width => outsideLine(scene, width),
			footnotes: hasHand ? handWords.map(words => [styled('accent', '▶'), styled('dim', words)]) : [],
		},
		{
			id: 'swap', title: 'Swap', subtitle: 'disk', table: swapTable(scene),
		},
	];
}
