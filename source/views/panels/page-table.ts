import {none} from '../../log/events.ts';
import type {Table} from '../drawing/table.ts';
import {styled, type Span} from '../drawing/text.ts';
import type {Scene} from '../scene.ts';
import {bitColumn, digits} from './columns.ts';

/** A row for each page. An entry holds the page's frame while it is present, and its block while it is not. */
export function pageTable(scene: Scene): Table {
	const {state, changes, listing} = scene;
	const {order} = listing;
	const pageAt = (row: number): number => order.pageAt[row];
	const where = (page: number): Span => {
		const present = state.present.get(page) === 1;
		// A victim loses its frame one event before its entry is updated.
		const frame = state.frames.frameOf(page) === none ? changes.frame : state.frames.frameOf(page);
		const text = present ? `frame ${frame}` : `block ${state.blockOf(page)}`;
		return styled(changes.ofPage(page, 'present') ? 'changed' : (present ? 'plain' : 'dim'), text);
	};

	return {
		rows: state.pageCount,
		current: changes.page === none ? none : order.rowOf[changes.page],
		changed: row => changes.touches(pageAt(row)),
		columns: [
			{head: 'page', width: listing.labelWidth, cell: row => listing.label(pageAt(row))},
			bitColumn(scene, 'present', pageAt),
			{...bitColumn(scene, 'use', pageAt), optional: true},
			{...bitColumn(scene, 'dirty', pageAt), optional: true},
			{
				head: 'where', width: 'frame '.length + digits(state.pageCount), align: 'left', cell: row => where(pageAt(row)),
			},
		],
	};
}
