import {none} from '../../log/events.ts';
import type {Table} from '../drawing/table.ts';
import {styled, type Span, type Style} from '../drawing/text.ts';
import type {Scene} from '../scene.ts';
import {digits} from './columns.ts';

/** The disk: a row for each block, and whether its copy is the only one, the same as memory's, or stale. */
export function swapTable({state, changes, listing}: Scene): Table {
	const changed = (page: number): boolean => ['present', 'dirty', 'block'].some(what => changes.ofPage(page, what));
	const copy = (page: number, short: boolean): Span => {
		const cell = (style: Style, text: string): Span => styled(changed(page) ? 'changed' : style, text);
		if (state.dirty.get(page) === 1) {
			return cell('fault', 'stale');
		}

		return state.present.get(page) === 1 ? cell('dim', 'clean') : cell('plain', short ? 'only' : 'only copy');
	};

	return {
		rows: state.pageCount,
		current: changes.page === none ? none : state.blockOf(changes.page),
		changed,
		columns: [
			{
				head: 'block', short: '#', width: digits(state.pageCount), cell: String,
			},
			{head: 'page', width: listing.labelWidth, cell: block => listing.label(block)},
			{
				head: 'copy', width: 'only copy'.length, shortWidth: 'stale'.length, align: 'left', cell: copy,
			},
		],
	};
}
