import {internal} from '../../log/containers/specs.ts';
import {none, type Page} from '../../log/events.ts';
import type {Table} from '../drawing/table.ts';
import {styled, type Span} from '../drawing/text.ts';
import type {Scene} from '../scene.ts';
import {tile, tileWidth, trace} from '../tiles.ts';
import {digits} from './columns.ts';
import {withoutPagesToCome} from './pages-to-come.ts';
import {frameDrawnFor, pageInTransit, subjectsOf} from './whereabouts.ts';

/** Whether the copy on disk is all there is of a page. A page that waits for the disk has a frame, but an empty one. */
function livesOnDisk(scene: Scene, page: Page): boolean {
	const {state} = scene;
	const isAwaited = state.present.get(page) === 0 && state.lock.get(page) === 1;
	return (isAwaited || frameDrawnFor(scene, page) === none) && page !== pageInTransit(scene);
}

/** What has just happened to a block, or else how its copy compares with the page in memory. */
function copyCell(scene: Scene, page: Page): Span {
	const {state, movements, changes} = scene;
	if (page === none) {
		return styled('dim', 'free');
	}

	// A write that faults reads a good copy, and only then makes it stale.
	const isJustRead = !scene.byEvent && movements.latest('page-in', page) !== undefined;
	if (state.dirty.get(page) === 1 && page !== pageInTransit(scene) && !isJustRead) {
		return styled(changes.ofPage(page, 'dirty') ? 'changed' : 'plain', 'stale');
	}

	if (movements.latest('page-out', page)) {
		return styled('changed', 'written');
	}

	if (movements.latest('page-in', page)) {
		return styled('accent', 'read');
	}

	return styled('dim', livesOnDisk(scene, page) ? 'only' : 'clean');
}

/** The disk: a row for each block. A page is a tile here only while it is not in memory. */
export function swapTable(scene: Scene): Table {
	const {state, facts: {permissions: {valid}}, movements} = scene;
	const blocks = state.slots.get(internal.swap);
	const {processes} = state;
	const isGone = (page: Page): boolean => valid?.[page] === 0 || processes.hasEnded(processes.ownerOf(page));
	const rowOf = (page: Page): number => isGone(page) ? none : blocks?.slotOf(page) ?? state.blocks.indexOf(page);
	const ownerOf = (block: number): Page => state.blocks.pageAt(block);
	const pageAt = (block: number): Page => blocks?.pageIn(block) ?? (isGone(ownerOf(block)) ? none : ownerOf(block));
	const pageCell = (block: number): Span => {
		const page = pageAt(block);
		return page === none || livesOnDisk(scene, page) ? tile(scene, page) : trace(scene, page, 'dim');
	};

	const rows = blocks?.count ?? state.pageCount;
	const {numbers} = state.blocks;
	const width = blocks ? digits(rows) : numbers.width;
	const subjects = [...subjectsOf(scene), ...movements.all('page-out').map(({page}) => page)];
	const table: Table = {
		rows,
		subjects: subjects.map(page => rowOf(page)).filter(block => block !== none),
		rowOf,
		columns: [
			{
				head: 'block', short: '#', width, cell: row => numbers.label(row),
			},
			{
				head: 'page', short: '', width: tileWidth(scene), align: 'center', cell: pageCell,
			},
			{
				head: 'copy', width: 'written'.length, align: 'left', cell: block => copyCell(scene, pageAt(block)),
			},
		],
	};
	// Anonymous pages take blocks only as they are written out.
	return blocks ? table : withoutPagesToCome(scene, table, block => ownerOf(block));
}
