import {machineFacts} from '../../analysis/machine-facts.ts';
import {none} from '../../log/events.ts';
import type {Column, Table} from '../drawing/table.ts';
import {styled, type Span} from '../drawing/text.ts';
import {pageCell, type Scene} from '../scene.ts';
import {bitColumn, digits} from './columns.ts';
import {withoutPagesToCome} from './pages-to-come.ts';

/** One process's page table. An entry holds the page's frame while it is present, and its block while it is not. */
export function pageTable(scene: Scene): Table {
	const {state, changes, listing, process, timeline: {run: {trace, options}}} = scene;
	const {order} = listing;
	const [first, end] = listing.rowsOf(process);
	const pageAt = (row: number): number => order.pageAt[first + row];
	const {valid, readOnly, locked} = machineFacts(scene.timeline.run).permissions;
	const where = (page: number): Span => {
		const present = state.present.get(page) === 1;
		// A victim loses its frame one event before its entry is updated.
		const frame = state.frames.frameOf(page) === none ? changes.frame : state.frames.frameOf(page);
		const isNowhere = state.blockOf(page) === none || valid?.[page] === 0 || state.processes.hasEnded(process);
		const text = present ? `frame ${frame}` : (isNowhere ? 'nowhere' : `block ${state.blockOf(page)}`);
		return styled(changes.ofPage(page, 'present') ? 'changed' : (present ? 'plain' : 'dim'), text);
	};

	const fixed = (head: string, short: string, values: Uint8Array | undefined, texts: [string, string]): Column[] => values
		? [{
			head, short, width: texts[0].length, align: 'center', cell: row => texts[values[pageAt(row)]],
		}]
		: [];
	const table: Table = {
		rows: end - first,
		current: changes.page === none || state.processes.ownerOf(changes.page) !== process ? none : order.rowOf[changes.page] - first,
		changed: row => changes.touches(pageAt(row)),
		columns: [
			{head: 'page', width: listing.labelWidth, cell: row => pageCell(scene, pageAt(row))},
			...fixed('valid', 'V', valid, ['0', '1']),
			...fixed('prot', 'pr', readOnly, ['rw', 'r-']),
			bitColumn(scene, 'present', pageAt),
			{...bitColumn(scene, 'use', pageAt), optional: true},
			{...bitColumn(scene, 'dirty', pageAt), optional: true},
			...locked ?? trace.starts ? [{...bitColumn(scene, 'lock', pageAt), optional: !locked}] : [],
			{
				head: 'where',
				width: 'frame '.length + digits(options.placement === 'first' && options.scope === 'global' ? state.pageCount : Math.max(state.pageCount, options.frames)),
				align: 'left',
				cell: row => where(pageAt(row)),
			},
		],
	};
	return withoutPagesToCome(scene, table, pageAt);
}
