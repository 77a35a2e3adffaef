import {machineFacts} from '../../analysis/machine-facts.ts';
import {internal} from '../../log/containers/specs.ts';
import {none} from '../../log/events.ts';
import type {Table} from '../drawing/table.ts';
import {styled, type Span, type Style} from '../drawing/text.ts';
import {pageCell, type Scene} from '../scene.ts';
import {digits} from './columns.ts';
import {withoutPagesToCome} from './pages-to-come.ts';

/** The disk: a row for each block, and whether its copy is the only one, the same as memory's, or stale. */
export function swapTable(scene: Scene): Table {
	const {state, changes, listing, timeline} = scene;
	const blocks = state.slots.get(internal.swap);
	const {valid} = machineFacts(timeline.run).permissions;
	const pageAt = (block: number): number => blocks?.pageIn(block) ?? (valid?.[block] === 0 || state.processes.hasEnded(state.processes.ownerOf(block)) ? none : block);
	const changed = (block: number): boolean => changes.ofSlot(internal.swap, block) !== undefined || ['present', 'dirty', 'block'].some(what => changes.ofPage(pageAt(block), what));
	const copy = (block: number, short: boolean): Span => {
		const page = pageAt(block);
		const cell = (style: Style, text: string): Span => styled(changed(block) ? 'changed' : style, text);
		if (page === none || state.dirty.get(page) === 1) {
			return page === none ? cell('dim', 'free') : cell('fault', 'stale');
		}

		const inMemory = state.present.get(page) === 1 || state.lists.get(internal.buffer)?.holding(page) !== undefined;
		return inMemory ? cell('dim', 'clean') : cell('plain', short ? 'only' : 'only copy');
	};

	const rows = blocks?.count ?? state.pageCount;
	const used = timeline.events.slice(Math.max(0, timeline.applied - 64), timeline.applied).findLast(event => event.type === 'page-out');
	const table: Table = {
		rows,
		current: changes.page === none || valid?.[changes.page] === 0 ? none : (state.blockOf(changes.page) === none ? used?.block ?? none : state.blockOf(changes.page)),
		changed,
		columns: [
			{
				head: 'block', short: '#', width: digits(rows), cell: String,
			},
			{head: 'page', width: listing.labelWidth + (blocks ? '→·'.length : 0), cell: block => pageCell(scene, pageAt(block), changes.ofSlot(internal.swap, block))},
			{
				head: 'copy', width: 'only copy'.length, shortWidth: 'stale'.length, align: 'left', cell: copy,
			},
		],
	};
	// Anonymous pages take blocks only as they are written out.
	return blocks ? table : withoutPagesToCome(scene, table, block => block);
}
