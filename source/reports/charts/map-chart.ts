import {AccessMap, type Plot, type Stretch} from '../../analysis/access-map.ts';
import {grouped} from '../../text/numbers.ts';
import {padEnd, padStart, widthOf} from '../../text/width.ts';
import type {RunIndex} from '../../timeline/run-index.ts';
import type {Trace} from '../../traces/trace.ts';
import {PageListing} from '../page-listing.ts';
import {RegionNames} from '../regions.ts';
import {BrailleCanvas, dotsPerCell} from './braille.ts';
import {merged, type Stroke} from './strokes.ts';

export type MapView = {
	width: number;
	height: number;
	braille: boolean;
	/** The step to mark, and to zoom in on. */
	cursor?: number;
	/** Each level shows a quarter of the one before. */
	zoom?: number;
};

const zoomFactor = 4;
/** The closest zoom shows so many accesses, which gives each a column of its own in any window. */
const fewestAccesses = 20;

export function deepestZoom(length: number): number {
	return Math.max(0, Math.ceil(Math.log(length / fewestAccesses) / Math.log(zoomFactor)));
}

/** The stretch moves by half its length at a time, so that most steps move only the cursor. */
function stretchAround(cursor: number, zoom: number, length: number): Stretch {
	const span = Math.min(length, Math.max(fewestAccesses, Math.ceil(length / (zoomFactor ** zoom))));
	const leap = Math.ceil(span / 2);
	const start = Math.max(0, Math.min(Math.floor((cursor - (span / 4)) / leap) * leap, length - span));
	return {start, end: start + span};
}

/** An empty cell has no ink, so it need not be painted again when the cursor or a dot before it changes. */
const blank: Stroke = {text: ' '};

/** The rule under the map: the first and last access in view, the key, and the cursor. */
function axis({start, end}: Stretch, columns: number, cursorColumn: number | undefined, key: Stroke[]): Stroke[] {
	const cells = Array.from({length: columns}, (): Stroke => ({text: '─', ink: 'frame'}));
	// Text goes to the first of these places that is free. A number far from its own place would mislead.
	const write = (parts: readonly Stroke[], places: readonly number[]): boolean => {
		const letters = parts.flatMap(({text, ink}) => [...text].map(letter => ({text: letter, ink})));
		const at = places.find(place => letters.every((_, index) => cells[place + index]?.text === '─'));
		if (at !== undefined) {
			cells.splice(at, letters.length, ...letters);
		}

		return at !== undefined;
	};

	const [first, last] = [` ${grouped(start + 1)} `, ` ${grouped(end)} `];
	write([{text: '▲', ink: 'cursor'}], [cursorColumn ?? -1]);
	write([{text: last, ink: 'frame'}], [columns - last.length, columns - last.length - 1]);
	if (!write([{text: ` access${first}`, ink: 'frame'}], [0, 1])) {
		write([{text: first, ink: 'frame'}], [0, 1]);
	}

	const middle = Math.floor((columns - widthOf(key.map(({text}) => text).join(''))) / 2);
	write(key, [...cells.keys()].toSorted((a, b) => Math.abs(a - middle) - Math.abs(b - middle)));
	return cells;
}

/** What falls in a cell of text, or in a column of them. */
type Tally = {accesses: number; faults: number};

type Cells = {canvas: BrailleCanvas; byCell: Tally[]; byColumn: Tally[]};

/** The dots in braille, with their tallies. */
function cellsOf(plot: Plot, columns: number, rows: number): Cells {
	const tallies = (length: number): Tally[] => Array.from({length}, () => ({accesses: 0, faults: 0}));
	const canvas = new BrailleCanvas(columns, rows);
	const cells = {canvas, byCell: tallies(columns * rows), byColumn: tallies(columns)};
	const [across, down] = [plot.width / columns, plot.height / rows];
	const add = (tally: Tally, dot: number): void => {
		tally.accesses += plot.accesses[dot];
		tally.faults += plot.faults[dot];
	};

	for (let dot = 0; dot < plot.accesses.length; dot++) {
		const [x, y] = [dot % plot.width, Math.floor(dot / plot.width)];
		if (plot.accesses[dot] > 0) {
			const column = Math.floor(x / across);
			canvas.set(x, y);
			add(cells.byColumn[column], dot);
			add(cells.byCell[(Math.floor(y / down) * columns) + column], dot);
		}
	}

	return cells;
}

/** One fault among many hits must stand out, but must not look like a run of faults. */
function inkOf({accesses, faults}: Tally): 'hit' | 'mixed' | 'fault' {
	return faults === 0 ? 'hit' : (2 * faults < accesses ? 'mixed' : 'fault');
}

/** A bar as high as a column's fault rate. It tells faults from hits where there is no color. */
function faultBar(tally: Tally): Stroke {
	return {text: ' ▁▂▃▄▅▆▇█'[Math.ceil(8 * tally.faults / Math.max(1, tally.accesses))], ink: inkOf(tally)};
}

const signsIn = {braille: {hit: '⠶', mixed: '⠿', fault: '⣿'}, ascii: {hit: '.', mixed: 'o', fault: 'x'}};

/** Each row is labelled with the page at its middle. */
function rowLabels(trace: Trace, rows: number): string[] {
	const listing = PageListing.of(trace);
	const pagesPerRow = trace.pages.count / rows;
	const pageIn = (row: number): number => listing.order.pageAt[Math.floor((row + 0.5) * pagesPerRow)];
	return Array.from({length: rows}, (_, row) => listing.label(pageIn(row)));
}

/** A narrower map of a program names its regions in place of its pages. */
const widthForBoth = 60;
const widestRegions = 24;

/** Only a traced program has these. */
function regionLabels(trace: Trace, rows: number, width: number): string[] {
	const room = Math.min(widestRegions, Math.floor(width / (width < widthForBoth ? 3 : 4)));
	return RegionNames.of(trace)?.ofRows(rows, room) ?? [];
}

const widest = (labels: readonly string[]): number => Math.max(0, ...labels.map(text => widthOf(text)));

/** From this height there is room for the bars of the fault rate. */
const lowestWithBars = 6;
const barsLabel = 'faults';

/** The rows in which every page has one of its own. */
export const fullMapHeight = ({pages}: Trace): number => Math.max(pages.count + 2, lowestWithBars);

/** The map of a run: a dot for each access, with pages going down in order of address and time going across. */
export function mapLines(index: RunIndex, trace: Trace, view: MapView): Stroke[][] {
	const {width, height, braille, cursor, zoom = 0} = view;
	const hasBars = height >= lowestWithBars;
	const rows = Math.max(1, Math.min(height - (hasBars ? 2 : 1), trace.pages.count));
	const regions = regionLabels(trace, rows, width);
	const hasBoth = regions.length > 0 && width >= widthForBoth;
	const labels = regions.length > 0 && !hasBoth ? regions : rowLabels(trace, rows);
	const regionWidth = hasBoth ? widest(regions) + 1 : 0;
	const labelWidth = Math.min(Math.floor(width / 3), widest([barsLabel, ...labels]));
	const columns = Math.max(1, width - regionWidth - labelWidth - 2);
	const stretch = stretchAround(cursor ?? 0, zoom, index.length);
	const span = stretch.end - stretch.start;
	const {across, down} = braille ? dotsPerCell : {across: 1, down: 1};
	const plot = AccessMap.of(index, trace).plot(stretch, columns * across, rows * down);
	const share = ((cursor ?? 0) - stretch.start - 0.5) / span;
	const cursorColumn = cursor === undefined ? undefined : Math.max(0, Math.floor(share * columns));
	const {canvas, byCell, byColumn} = cellsOf(plot, columns, rows);

	// Where each access has a cell to itself, a fault fills its cell and a hit is four dots.
	const isClose = span <= columns && rows === trace.pages.count;
	// With no bars below, only a cell's sign can tell faults from hits where there is no color.
	const hasDots = braille && !isClose && hasBars;
	const signs = signsIn[braille ? 'braille' : 'ascii'];
	const cellAt = (column: number, row: number): Stroke => {
		const tally = byCell[(row * columns) + column];
		const isCursor = column === cursorColumn;
		if (tally.accesses === 0 || (isCursor && span > columns)) {
			return isCursor ? {text: '│', ink: 'cursor'} : blank;
		}

		const ink = inkOf(tally);
		return {text: hasDots ? canvas.cell(column, row) : signs[ink], ink};
	};

	const margin = (label: string, rule = '│', region = ''): Stroke[] => {
		const text = padStart(widthOf(label) > labelWidth ? '' : label, labelWidth);
		const own: Stroke = label === region && region !== '' ? {text} : {text, ink: 'frame'};
		return [...hasBoth ? [{text: padEnd(region, regionWidth)}] : [], own, {text: ` ${rule}`, ink: 'frame'}];
	};

	const cellsIn = (row: number): Stroke[] => Array.from({length: columns}, (_, column) => cellAt(column, row));
	const key: Stroke[] = [
		{text: ` ${signs.hit} hits `, ink: 'hit'},
		{text: isClose ? '' : ` ${signs.mixed} few faults `, ink: 'mixed'},
		{text: ` ${signs.fault} faults `, ink: 'fault'},
	];
	return [
		...labels.map((label, row) => [...margin(label, '│', regions[row]), ...cellsIn(row)]),
		...hasBars ? [[...margin(barsLabel), ...byColumn.map(tally => faultBar(tally))]] : [],
		[...margin('', '└'), ...axis(stretch, columns, cursorColumn, key)],
	].map(strokes => merged(strokes));
}
