import {tlbPlaceOf} from '../../analysis/translation.ts';
import type {Slots} from '../../log/containers/slots.ts';
import {internal} from '../../log/containers/specs.ts';
import {none, type Page} from '../../log/events.ts';
import type {Column, Table} from '../drawing/table.ts';
import {styled, type Line, type Span} from '../drawing/text.ts';
import type {Scene} from '../scene.ts';
import {tile, tileWidth} from '../tiles.ts';
import {digits} from './columns.ts';
import {frameConcerning} from './whereabouts.ts';

/** A page's tag, in the base of the input. With one set, that is the page itself. */
export function tagOf({timeline: {run}}: Scene, page: Page): string {
	const {pages} = run.trace;
	const {tag} = tlbPlaceOf(page, run);
	const process = pages.processes.count > 0 ? `${pages.process(page)}:` : '';
	return process + (pages.hex ? `0x${BigInt(tag).toString(16)}` : tag);
}

/** The translation lookaside buffer: a row for each entry, set by set. */
export function tlbTable(scene: Scene, entries: Slots): Table {
	const {state, changes, movements, timeline: {run}} = scene;
	const ways = run.options.tlbWays ?? entries.count;
	const sets = entries.count / ways;
	const setColumn: Column = {
		head: 'set',
		width: digits(sets),
		cell: slot => styled(slot % ways === 0 ? 'plain' : 'dim', String(Math.floor(slot / ways))),
	};
	const tagColumn = (): Column => ({
		head: 'tag',
		width: scene.listing.widest(page => tagOf(scene, page)),
		cell: slot => entries.pageIn(slot) === none ? '' : tagOf(scene, entries.pageIn(slot)),
	});
	const note = (slot: number): Span => {
		const page = entries.pageIn(slot);
		const isNew = movements.all('place').some(event => event.table === internal.tlb && event.page === page);
		const isHit = page !== none && movements.latest('tlb-hit', page) !== undefined;
		return isHit ? styled('hit', 'hit') : styled('accent', isNew ? 'in' : '');
	};

	const own = changes.page === none ? none : entries.slotOf(changes.page);
	const home = changes.page === none ? 0 : ways * tlbPlaceOf(changes.page, run).set;
	const pageIn = (slot: number): Span => tile(scene, entries.pageIn(slot));
	const frameIn = (slot: number): string =>
		entries.pageIn(slot) === none ? '' : state.frameNumbers.label(frameConcerning(scene, entries.pageIn(slot)));
	return {
		rows: entries.count,
		subjects: [own === none ? home : own, ...sets > 1 && ways <= 4 ? [home + ways - 1] : []],
		rowOf: page => entries.slotOf(page),
		columns: [
			...sets > 1 ? [setColumn] : [],
			...sets > 1 && run.trace.offsets ? [tagColumn()] : [],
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
