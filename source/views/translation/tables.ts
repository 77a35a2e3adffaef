// The TLB and the table of each level, as far as the picture shows them: the row in use and its neighbors.
import {tlbPlaceOf} from '../../analysis/translation.ts';
import {internal} from '../../log/containers/specs.ts';
import {none, type Page} from '../../log/events.ts';
import {blockName, frameName} from '../../reports/sentence-table.ts';
import {size} from '../../text/numbers.ts';
import type {Style} from '../drawing/styles.ts';
import {gap, rowsInSight} from '../drawing/table.ts';
import {
	fit, joined, lineWidth, range, styled, type Line, type Span,
} from '../drawing/text.ts';
import {diskPlace, protectionOf} from '../machine/page-table.ts';
import {hidesPagesToCome, isPageToCome} from '../machine/pages-to-come.ts';
import {tagOf} from '../machine/tlb-table.ts';
import type {Scene} from '../scene.ts';
import {centered, tile, tileWidth} from '../tiles.ts';
import {indexStyle} from './fields.ts';
import {looksAhead, type Walk} from './walk.ts';

/** How much is shown: so many rows, each in full or `terse`. */
export type Extent = {rows: number; terse: boolean};

export type Excerpt = {
	title: string;
	/** Of every row, at every access of the run. */
	width: number;
	rows: Line[];
	/** Which of `rows` is in use, or `none`. */
	inUse: number;
	/** How many of a flat table's rows are out of sight. */
	hidden?: number;
	/** A word or two about the whole table, the longest wording first, and the room to keep for them. */
	footnotes: Line[];
	footnoteWidth: number;
	/** Of its border. */
	tone: Style;
};

function row(cells: readonly Line[], widths: readonly number[]): Line {
	return joined(widths.flatMap((width, index) => width > 0 ? [fit(cells[index] ?? [], width)] : []), ' ');
}

const rowWidth = (widths: readonly number[]): number => lineWidth(row([], widths));

/** So many numbers from 0 up to `count`, with one in their middle. */
function around(middle: number, rows: number, count: number): number[] {
	const shown = Math.min(rows, count);
	return range(shown, Math.max(0, Math.min(middle - Math.floor((shown - 1) / 2), count - shown)));
}

/** The style of the rows that are not in use. Before an access, it is for the reader to find the one that is. */
const idleStyle = ({scene}: Walk): Style => looksAhead(scene) ? 'plain' : 'dim';

const protectionWidth = ({facts}: Scene): number => facts.hasProtection ? 'rwx'.length : 0;

function protectionCell(walk: Walk, page: Page, style: Style): Line {
	const isRefused = page === walk.page && walk.trap === 'read-only';
	const isValid = walk.scene.facts.permissions.valid?.[page] !== 0;
	return isValid ? [styled(isRefused ? 'fault' : style, protectionOf(walk.scene, page))] : [];
}

/** Where a page that is not present is. */
function absentPlace(scene: Scene, page: Page): string {
	const {state, facts: {permissions: {valid}}} = scene;
	if (valid?.[page] === 0 || state.processes.hasEnded(state.processes.ownerOf(page))) {
		return 'invalid';
	}

	return state.blockOf(page) === none ? 'new' : diskPlace(scene, page);
}

function placeOf(scene: Scene, page: Page): string {
	const {present, frames} = scene.state;
	return present.get(page) === 1 ? frameName(frames.frameOf(page), scene) : absentPlace(scene, page);
}

/** Where the page of a fault comes from, once it has come. */
export function originOf({scene, page}: Walk): string {
	const {movements} = scene;
	const read = movements.latest('page-in', page);
	if (read) {
		return blockName(read.block, scene);
	}

	return movements.latest('fault')?.soft ? 'buffer' : (movements.latest('zero-fill', page) ? 'new' : 'disk');
}

/** The entry in use. It goes by the events, since the page may be gone again by the end of the step. */
function ownPlace(walk: Walk, terse: boolean): Line {
	const {scene, page, trap, frame} = walk;
	const isMapped = scene.state.present.get(page) === 1 || scene.movements.latest('retry', page) !== undefined;
	if (trap === 'fault' && isMapped && frame !== none) {
		const place = frameName(frame, scene);
		return terse ? [styled('changed', place)] : [styled('fault', originOf(walk)), styled('changed', `→${place}`)];
	}

	if (trap === 'fault' || trap === 'invalid') {
		return [styled('fault', absentPlace(scene, page))];
	}

	return [styled('strong', frame === none ? placeOf(scene, page) : frameName(frame, scene))];
}

const isVictim = ({scene}: Walk, page: Page): boolean =>
	!looksAhead(scene) && scene.movements.departureOf(page) !== undefined;

function otherPlace(walk: Walk, page: Page, terse: boolean): Line {
	const {scene} = walk;
	if (!isVictim(walk, page)) {
		return [styled(idleStyle(walk), placeOf(scene, page))];
	}

	const {frame, eviction} = scene.movements.departureOf(page)!;
	const change = (terse ? '' : `${frameName(frame, scene)}→`) + absentPlace(scene, page);
	return [styled('changed', eviction ? change : placeOf(scene, page))];
}

function placeWidth({state, timeline: {run: {options}}}: Scene, terse: boolean): number {
	const [frame, block] = [state.frameNumbers.width, state.blocks.numbers.width].map(width => 'frame '.length + width);
	return terse || options.frozen ? Math.max(frame, block) : frame + block + '→'.length;
}

function entryCells(walk: Walk, page: Page, isInUse: boolean, terse: boolean): Line[] {
	const place = isInUse ? ownPlace(walk, terse) : otherPlace(walk, page, terse);
	return [place, protectionCell(walk, page, isInUse ? 'plain' : idleStyle(walk))];
}

type Rows = Pick<Excerpt, 'width' | 'rows' | 'inUse' | 'hidden'>;

/** In a quiz, no entry may tell of a page that is still to come, but for the one that is asked about. */
const isKnown = ({scene, page: own}: Walk, page: Page): boolean =>
	page === own || (page !== none && !isPageToCome(scene, page));

/** A flat table has a row for each page that the run knows. The victim's stays in sight. `none` is a gap. */
function pagesInSight(walk: Walk, count: number): {pages: Page[]; hidden: number} {
	const {scene, page: own} = walk;
	const {listing: {order}, state: {processes}, movements} = scene;
	const [first, end] = scene.listing.rowsOf(processes.ownerOf(own));
	const all = order.pageAt.subarray(first, end);
	const pages = hidesPagesToCome(scene) ? all.filter(page => isKnown(walk, page)) : all;
	const rowOf = (page: Page): number => pages === all ? order.rowOf[page] - first : pages.indexOf(page);
	const victims = movements.departures.slice(0, 1).map(({page}) => page).filter(page => isVictim(walk, page));
	const subjects = [own, ...victims].map(page => rowOf(page)).filter(row => row >= 0 && row < pages.length);
	const rows = rowsInSight({rows: pages.length, subjects}, count);
	const hidden = pages.length - rows.filter(row => row !== gap).length;
	return {pages: rows.map(row => row === gap ? none : pages[row]), hidden};
}

function flatRows(walk: Walk, {rows, terse}: Extent): Rows {
	const {scene, page: own, reads} = walk;
	const {listing} = scene;
	const {pages, hidden} = pagesInSight(walk, rows);
	const widths = [tileWidth(scene), placeWidth(scene, terse), protectionWidth(scene)];
	const cellsOf = (page: Page): Line[] => {
		const isInUse = page === own && reads > 0;
		const label = styled(idleStyle(walk), centered(page === none ? '⋮' : listing.label(page), widths[0]));
		const key = isInUse || isVictim(walk, page) ? tile(scene, page) : label;
		return [[key], ...page === none ? [] : entryCells(walk, page, isInUse, terse)];
	};

	return {
		width: rowWidth(widths), rows: pages.map(page => row(cellsOf(page), widths)), inUse: pages.indexOf(own), hidden,
	};
}

const newTableAt = ({scene, page}: Walk, level: number): {bytes: number} | undefined => looksAhead(scene)
	? undefined
	: scene.movements.all('new-table').find(event => event.page === page && event.level === level + 1);

/** An entry above the last level, which leads to a table or to nothing. */
function pointerCell(walk: Walk, level: number, index: number, width: number): Span {
	const {scene, paging, page, reads} = walk;
	const {hasTable, frame} = paging.branch(scene.state, page, level, index);
	const isInUse = reads > level && index === paging.indicesOf(page)[level];
	const orElse = (long: string, short: string): string => long.length <= width ? long : short;
	if (isInUse && newTableAt(walk, level + 1)) {
		return styled('changed', orElse('new table', 'new'));
	}

	if (hasTable) {
		const somewhere = orElse('table', ' ●');
		return styled(isInUse ? 'strong' : idleStyle(walk), frame === undefined ? somewhere : `frame ${frame}`);
	}

	const endsWalk = isInUse && scene.movements.latest('table-read')?.entry === 'invalid';
	return endsWalk ? styled('fault', orElse('invalid', 'no')) : styled('dim', width > 3 ? '-' : ' -');
}

/** The room for some words and the frame of a table, if any is given. */
function tableFrameWidth({paging}: Walk, words: string): number {
	return paging.tableFrameWidth > 0 ? words.length + paging.tableFrameWidth : 0;
}

function levelRows(walk: Walk, level: number, {rows, terse}: Extent): Rows {
	const {scene, paging, page, reads} = walk;
	const count = 2 ** paging.indexBits[level];
	const own = paging.indicesOf(page)[level];
	const isLast = level === paging.levels - 1;
	const longest = scene.timeline.run.options.frozen ? 'invalid' : 'new table';
	const keyWidth = String(count - 1).length + 2;
	const underTitle = paging.geometry.tableNames[level].length + 2 - keyWidth;
	const pointerWidth = Math.max(terse ? underTitle : longest.length, 'new'.length, tableFrameWidth(walk, 'frame '));
	const widths = [keyWidth, ...isLast ? [placeWidth(scene, terse), protectionWidth(scene)] : [pointerWidth]];
	const cellsOf = (index: number): Line[] => {
		const isInUse = index === own && reads > level;
		const key = styled(isInUse ? indexStyle(walk, level) : idleStyle(walk), `${index} `.padStart(keyWidth));
		if (!isLast) {
			return [[key], [pointerCell(walk, level, index, pointerWidth)]];
		}

		const under = paging.branch(scene.state, page, level, index).page;
		return [[key], ...isKnown(walk, under) ? entryCells(walk, under, isInUse, terse) : [[styled('dim', '-')]]];
	};

	const indices = isInSight(walk, level) ? around(own, rows, count) : [];
	const lines = indices.map(index => row(cellsOf(index), widths));
	return {width: rowWidth(widths), rows: lines, inUse: indices.indexOf(own)};
}

/** A table comes into sight when the walk learns where it is. A quiz shows them all, to be worked with. */
function isInSight({scene, paging, page, reads}: Walk, level: number): boolean {
	return paging.hasTable(scene.state, page, level) && (reads >= level || scene.hidesFuture);
}

function footnotesOf(walk: Walk, level: number): Line[] {
	const {paging, page, tlb, trap, reads} = walk;
	const [made, frame] = [newTableAt(walk, level), paging.frameOfTable(page, level)];
	if (tlb === 'hit' || (trap !== undefined && reads <= level)) {
		return ['not read', 'unread'].map(words => [styled('dim', words)]);
	}

	if (made) {
		return [`new: ${size(made.bytes)}`, 'new'].map(words => [styled('changed', words)]);
	}

	return frame === undefined || !isInSight(walk, level) ? [] : [[styled('dim', `in frame ${frame}`)]];
}

/** Levels count from 0 at the root. */
export function tableExcerpt(walk: Walk, level: number, extent: Extent): Excerpt {
	const {scene: {timeline: {run: {trace: {pages}}}}, paging, page, reads, trap, tlb} = walk;
	const owner = level === 0 && pages.processes.count > 0 && !extent.terse ? ` of ${pages.process(page)}` : '';
	const isRead = reads > level;
	return {
		...paging.levels === 1 ? flatRows(walk, extent) : levelRows(walk, level, extent),
		title: paging.geometry.tableNames[level] + owner,
		footnotes: footnotesOf(walk, level),
		footnoteWidth: tableFrameWidth(walk, 'in frame '),
		tone: trap !== undefined && tlb !== 'hit' && reads === level + 1 ? 'fault' : (isRead ? 'wire' : 'dim'),
	};
}

export const setOf = ({scene, page}: Walk): number => tlbPlaceOf(page, scene.timeline.run).set;

export function tlbBadge({tlb}: Walk): Line {
	return tlb ? [styled(tlb === 'hit' ? 'good' : 'middling', ` ${tlb.toUpperCase()} `)] : [];
}

/** The entries of the page's set. */
export function tlbExcerpt(walk: Walk, {rows, terse}: Extent): Excerpt {
	const {scene, paging: {tlbSets}, page: own, tlb, frame} = walk;
	const {state, movements} = scene;
	const entries = state.slots.get(internal.tlb)!;
	const ways = entries.count / tlbSets;
	const first = setOf(walk) * ways;
	const way = Math.max(0, entries.slotOf(own) - first);
	const top = Math.max(0, Math.min(way - (way % rows), ways - rows));
	const held = range(Math.min(rows, ways), first + top).map(slot => entries.pageIn(slot));
	// A switch of process at the end of the step may have flushed the entry that hit.
	const pages = tlb === 'hit' && !held.includes(own) ? held.with(0, own) : held;
	const keyWidth = tlbSets > 1 ? scene.listing.widest(page => tagOf(scene, page)) + 2 : tileWidth(scene);
	const widths = [keyWidth, 'frame '.length + state.frameNumbers.width, protectionWidth(scene), terse ? 0 : 2];
	const cellsOf = (page: Page): Line[] => {
		if (page === none) {
			return [[styled('dim', centered('-', keyWidth))]];
		}

		const isInUse = page === own && tlb !== undefined;
		const style = isInUse ? (tlb === 'hit' ? 'strong' : 'changed') : idleStyle(walk);
		const tag = styled(isInUse && tlb === 'hit' ? 'good' : style, centered(tagOf(scene, page), keyWidth));
		const key = isInUse && tlbSets === 1 ? tile(scene, page) : tag;
		const place = frameName(isInUse && frame !== none ? frame : state.frames.frameOf(page), scene);
		const note = styled('changed', isInUse && tlb === 'miss' ? 'in' : '');
		return [[key], [styled(style, place)], protectionCell(walk, page, isInUse ? 'plain' : style), [note]];
	};

	const badge = tlbBadge(walk);
	const replaced = tlb === 'miss' ? movements.latest('tlb-choose') : undefined;
	const out = replaced ? [styled('changed', ` ${tagOf(scene, replaced.page)} out`)] : [];
	const more = ways > rows ? [styled('dim', `${tlb ? ' ' : ''}+${ways - rows}`)] : [];
	return {
		title: tlbSets > 1 ? `TLB set ${setOf(walk)}` : 'TLB',
		width: rowWidth(widths),
		rows: pages.map(page => row(cellsOf(page), widths)),
		inUse: pages.indexOf(own),
		footnotes: [[...badge, ...replaced ? out : more], badge],
		footnoteWidth: ' MISS '.length + keyWidth + ' out'.length - 2,
		tone: tlb === undefined ? 'dim' : (tlb === 'hit' ? 'hit' : 'outWire'),
	};
}
