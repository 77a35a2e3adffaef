import {none, type Page} from '../../log/events.ts';
import {RegionNames} from '../../reports/regions.ts';
import {blockName, frameName} from '../../reports/sentence-table.ts';
import type {Column, Table} from '../drawing/table.ts';
import {styled, type Span} from '../drawing/text.ts';
import type {Scene} from '../scene.ts';
import {tile, tileWidth} from '../tiles.ts';
import {bitColumn} from './columns.ts';
import {withoutPagesToCome} from './pages-to-come.ts';
import {frameConcerning, subjectsOf} from './whereabouts.ts';

/** A frozen machine reads no block, so it names only those that are given. */
export function diskPlace(scene: Scene, page: Page): string {
	const isUnnamed = scene.timeline.run.options.frozen && scene.facts.givenRows.get(page)?.block === undefined;
	return isUnnamed ? 'on disk' : blockName(scene.state.blockOf(page), scene);
}

/** An entry holds the page's frame while it is present, and its block while it is not. */
function whereCell(scene: Scene, page: Page): Span {
	const {state, changes, facts: {permissions: {valid}}, movements} = scene;
	const present = state.present.get(page) === 1;
	const isNowhere = state.blockOf(page) === none || state.processes.hasEnded(scene.process);
	const onDisk = isNowhere ? 'nowhere' : diskPlace(scene, page);
	const absent = valid?.[page] === 0 ? 'invalid' : onDisk;
	const text = present ? frameName(frameConcerning(scene, page), scene) : absent;
	const traps = changes.event?.type === 'fault' && changes.page === page;
	if (traps || movements.latest('segfault', page)?.cause === 'invalid') {
		return styled('fault', text);
	}

	return styled(changes.ofPage(page, 'present') ? 'changed' : (present ? 'plain' : 'dim'), text);
}

/** A given table may say whether a page can be executed too, as in `r-x`. */
export function protectionOf({facts: {permissions: {valid, readOnly}, givenRows}}: Scene, page: Page): string {
	const usual = valid?.[page] === 0 ? '--' : (readOnly?.[page] === 1 ? 'r-' : 'rw');
	return givenRows.get(page)?.protection ?? usual;
}

function protectionCell(scene: Scene, page: Page): Span {
	return styled(scene.movements.latest('segfault', page) ? 'fault' : 'plain', protectionOf(scene, page));
}

/** Only a traced program has regions. */
function regionColumn({timeline: {run}}: Scene, pageAt: (row: number) => Page): Column[] {
	const regions = RegionNames.of(run.trace);
	const cell = (row: number): Span => regions!.ofPage(pageAt(row));
	return regions
		? [{
			head: 'region', width: regions.width, align: 'left', cell,
		}]
		: [];
}

/** One process's page table, in order of page. */
export function pageTable(scene: Scene): Table {
	const {state, listing, process, facts} = scene;
	const {order} = listing;
	const [first, end] = listing.rowsOf(process);
	const pageAt = (row: number): Page => order.pageAt[first + row];
	const pageCell = (row: number): Span => tile(scene, pageAt(row));
	const protection: Column = {
		head: 'prot',
		short: 'pr',
		width: facts.givenRows.size > 0 ? 3 : 2,
		align: 'center',
		cell: row => protectionCell(scene, pageAt(row)),
	};
	const frameWidth = facts.fillsLowest ? 1 : state.frameNumbers.width;
	const where: Column = {
		head: 'where',
		width: 'frame '.length + Math.max(frameWidth, state.blocks.numbers.width),
		align: 'left',
		cell: row => whereCell(scene, pageAt(row)),
	};
	const rowOf = (page: Page): number => state.processes.ownerOf(page) === process ? order.rowOf[page] - first : none;
	const table: Table = {
		rows: end - first,
		subjects: subjectsOf(scene).map(page => rowOf(page)).filter(row => row !== none),
		rowOf,
		columns: [
			{
				head: 'page', short: '', width: tileWidth(scene), align: 'center', cell: pageCell,
			},
			...regionColumn(scene, pageAt),
			...facts.canSegfault || facts.hasProtection ? [protection] : [],
			bitColumn(scene, 'present', pageAt),
			...facts.permissions.locked ? [{...bitColumn(scene, 'lock', pageAt), optional: true}] : [],
			where,
		],
	};
	return withoutPagesToCome(scene, table, pageAt);
}
