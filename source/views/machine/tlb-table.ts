import type {Slots} from '../../log/containers/slots.ts';
import {internal} from '../../log/containers/specs.ts';
import {none} from '../../log/events.ts';
import type {Column, Table} from '../drawing/table.ts';
import {styled, type Line, type Span} from '../drawing/text.ts';
import type {Scene} from '../scene.ts';
import {tile, tileWidth} from '../tiles.ts';
import {digits} from './columns.ts';
import {frameConcerning} from './whereabouts.ts';

/** The translation lookaside buffer: a row for each entry, set by set. */
export function tlbTable(scene: Scene, entries: Slots): Table {
	const {state, changes, movements, timeline: {run: {options, trace}}} = scene;
	const ways = options.tlbWays ?? entries.count;
	const sets = entries.count / ways;
	const setColumn: Column = {
		head: 'set', width: digits(sets), cell: slot => slot % ways === 0 ? String(slot / ways) : '',
	};
	const note = (slot: number): Span => {
		const page = entries.pageIn(slot);
		const isNew = movements.all('place').some(event => event.table === internal.tlb && event.page === page);
		const isHit = page !== none && movements.latest('tlb-hit', page) !== undefined;
		return isHit ? styled('hit', 'hit') : styled('accent', isNew ? 'in' : '');
	};

	const own = changes.page === none ? none : entries.slotOf(changes.page);
	const home = changes.page === none ? 0 : ways * Number(trace.pages.number(changes.page) % BigInt(sets));
	const pageIn = (slot: number): Span => tile(scene, entries.pageIn(slot));
	const frameIn = (slot: number): string =>
		entries.pageIn(slot) === none ? '' : state.frameNumbers.label(frameConcerning(scene, entries.pageIn(slot)));
	return {
		rows: entries.count,
		subjects: [own === none ? home : own],
		rowOf: page => entries.slotOf(page),
		columns: [
			...sets > 1 ? [setColumn] : [],
			{
				head: 'page', short: '', width: tileWidth(scene), align: 'center', cell: pageIn,
			},
			{
				head: 'frame', short: 'fr', width: state.frameNumbers.width, align: 'center', cell: frameIn,
			},
			{
				head: '', width: 'hit'.length, align: 'left', cell: note,
			},
		],
	};
}

/** The entry that the step has replaced. */
export function tlbExitLine(scene: Scene): Line {
	const replaced = scene.movements.latest('tlb-choose');
	return replaced ? [styled('changed', 'out '), tile(scene, replaced.page)] : [];
}
