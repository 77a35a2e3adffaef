import {
	AccessMap, marks, type Plot, type Stretch,
} from '../../analysis/access-map.ts';
import {grouped} from '../../text/numbers.ts';
import {padStart, widthOf} from '../../text/width.ts';
import type {RunIndex} from '../../timeline/run-index.ts';
import type {Trace} from '../../traces/trace.ts';
import {PageListing} from '../page-listing.ts';
import {BrailleCanvas, dotsPerCell} from './braille.ts';
import type {Stroke} from './strokes.ts';

export type MapView = {
	width: number;
	height: number;
	braille: boolean;
	/** The step to mark, and to zoom in on. */
	cursor?: number;
	/** Each level shows a quarter of the one before. */
	zoom?: number;
	/** A quiz shows nothing after the cursor. */
	stopsAtCursor?: boolean;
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

function merged(strokes: readonly Stroke[]): Stroke[] {
	const runs: Stroke[] = [];
	for (const {text, ink} of strokes) {
		const last = runs.at(-1);
		if (last && (last.ink === ink || text === ' ')) {
			last.text += text;
		} else {
			runs.push({text, ink});
		}
	}

	return runs;
}

/** A label moves up to so many cells to make way for the cursor. */
const longestShift = 20;

/** The rule under the map: the first and last access in view, the key, and the cursor. */
function axis({start, end}: Stretch, columns: number, cursorColumn: number | undefined, key: Stroke[]): Stroke[] {
	const cells = Array.from({length: columns}, (): Stroke => ({text: '─', ink: 'frame'}));
	const write = (parts: readonly Stroke[], from: number, direction: number): void => {
		const letters = parts.flatMap(({text, ink}) => [...text].map(letter => ({text: letter, ink})));
		const places = Array.from({length: longestShift}, (_, shift) => from + (direction * shift));
		const at = places.find(place => letters.every((_, index) => cells[place + index]?.text === '─'));
		if (at !== undefined) {
			cells.splice(at, letters.length, ...letters);
		}
	};

	const last = ` ${grouped(end)} `;
	write([{text: '▲', ink: 'cursor'}], cursorColumn ?? -1, 0);
	write([{text: last, ink: 'frame'}], columns - last.length, -1);
	write([{text: ` access ${grouped(start + 1)} `, ink: 'frame'}], 0, 1);
	write(key, Math.floor(columns / 2) - 8, 1);
	return cells;
}

const bars = ' ▁▂▃▄▅▆▇█';

/** A bar for the fault rate in each column. It tells faults from hits where there is no color. */
function faultBars({steps, faults, width}: Plot, columns: number, shownDots: number): Stroke[] {
	const across = width / columns;
	const sum = (counts: Uint32Array, column: number): number =>
		counts.subarray(column * across, Math.min(shownDots, (column + 1) * across)).reduce((a, b) => a + b, 0);
	return Array.from({length: columns}, (_, column) => {
		const rate = sum(faults, column) / Math.max(1, sum(steps, column));
		return {text: bars[Math.ceil(rate * (bars.length - 1))], ink: 'fault'};
	});
}

/** The dots up to `shownDots` across, in braille, and what each cell of text holds. */
function cellsOf(plot: Plot, columns: number, rows: number, shownDots: number): [BrailleCanvas, Uint8Array] {
	const canvas = new BrailleCanvas(columns, rows);
	const cellMarks = new Uint8Array(columns * rows);
	const [across, down] = [plot.width / columns, plot.height / rows];
	for (let y = 0; y < plot.height; y++) {
		for (let x = 0; x < shownDots; x++) {
			const dot = plot.dots[(y * plot.width) + x];
			if (dot !== 0) {
				cellMarks[(Math.floor(y / down) * columns) + Math.floor(x / across)] |= dot;
				canvas.set(x, y);
			}
		}
	}

	return [canvas, cellMarks];
}

/** Each row is labelled with the page at its middle. */
function rowLabels(trace: Trace, rows: number): string[] {
	const listing = PageListing.of(trace);
	const pagesPerRow = trace.pages.count / rows;
	const pageIn = (row: number): number => listing.order.pageAt[Math.floor((row + 0.5) * pagesPerRow)];
	return Array.from({length: rows}, (_, row) => listing.label(pageIn(row)));
}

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
	const labels = rowLabels(trace, rows);
	const labelWidth = Math.min(Math.floor(width / 3), Math.max(...[barsLabel, ...labels].map(text => widthOf(text))));
	const columns = Math.max(1, width - labelWidth - 2);
	const stretch = stretchAround(cursor ?? 0, zoom, index.length);
	const span = stretch.end - stretch.start;
	const {across, down} = braille ? dotsPerCell : {across: 1, down: 1};
	const plot = AccessMap.of(index, trace).plot(stretch, columns * across, rows * down);
	const share = ((cursor ?? 0) - stretch.start - 0.5) / span;
	const cursorColumn = cursor === undefined ? undefined : Math.max(0, Math.floor(share * columns));
	const shownDots = view.stopsAtCursor ? Math.max(0, Math.floor(share * plot.width) + 1) : plot.width;
	const [canvas, cellMarks] = cellsOf(plot, columns, rows, shownDots);

	// Where each access has a cell to itself, a fault fills its cell and a hit is four dots.
	const isClose = span <= columns && rows === trace.pages.count;
	const [hit, fault] = braille ? '⠶⣿' : '.x';
	const cellAt = (column: number, row: number): Stroke => {
		const found = cellMarks[(row * columns) + column];
		const isCursor = column === cursorColumn;
		if (found === 0 || (isCursor && span > columns)) {
			return isCursor ? {text: '│', ink: 'cursor'} : {text: ' ', ink: 'frame'};
		}

		const whole: Stroke = (found & marks.fault) === 0 ? {text: hit, ink: 'hit'} : {text: fault, ink: 'fault'};
		return braille && !isClose ? {...whole, text: canvas.cell(column, row)} : whole;
	};

	const margin = (label: string, rule = '│'): Stroke =>
		({text: `${padStart(widthOf(label) > labelWidth ? '' : label, labelWidth)} ${rule}`, ink: 'frame'});
	const key: Stroke[] = [{text: ` ${hit} hit`, ink: 'hit'}, {text: `  ${fault} fault `, ink: 'fault'}];
	return [
		...labels.map((label, row) => [margin(label), ...Array.from({length: columns}, (_, at) => cellAt(at, row))]),
		...hasBars ? [[margin(barsLabel), ...faultBars(plot, columns, shownDots)]] : [],
		[margin('', '└'), ...axis(stretch, columns, cursorColumn, key)],
	].map(strokes => merged(strokes));
}
