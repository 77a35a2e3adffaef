/*
A chart in characters:

hit rate                     the title
100% ┤      ⣀⠤O⠒⠉⠉ O opt     the plot, with each curve's label to its right
  0% ┤⠤⠒⠉L⠉⠉       L lru
     └┬────▲─────┬           the base line, with the cursor
      1    3     5           the counts
         frames              their name, which joins the title if rows are few
*/
import {grouped} from '../../text/numbers.ts';
import {cut, widthOf} from '../../text/width.ts';
import {
	mergeEqual, xAxis, type Chart, type Point,
} from './chart.ts';
import {
	labelsFor, lineCount, stackLabels, widthOfLabels, type Label,
} from './curve-labels.ts';
import {cellAt, Curves, type Place} from './curves.ts';
import {drawFlags, formsOf} from './flags.ts';
import {CharacterGrid, type Dots, type Stroke} from './strokes.ts';
import {
	countsLine, percentAxis, tickAt, type PercentAxis, type Tick,
} from './terminal-axes.ts';

export type {Stroke} from './strokes.ts';

const signsIn = {
	braille: {
		vertical: '│', yTick: '┤', corner: '└', horizontal: '─', xTick: '┬', cursor: '▲', flag: '●', up: '↑',
	},
	ascii: {
		vertical: '|', yTick: '+', corner: '+', horizontal: '-', xTick: '+', cursor: '^', flag: '!', up: '^',
	},
};

type Signs = typeof signsIn[Dots];

/** The columns to the left of the plot. */
const axisWidth = '100% ┤'.length;

/** A chart is never laid out in less. It is cut to a smaller size afterwards. */
const leastSize = {width: 16, height: 5};

/** From this height on, the name of the counts has a row of its own. */
const roomyHeight = 14;

/** The least gap between two counts on the axis. */
const tickGap = 3;

/** A vertical line, behind all that is drawn already. */
function drawCursor(plot: CharacterGrid, column: number, sign: string): void {
	for (let row = 0; row < plot.rows; row++) {
		if (plot.isFree({column, row})) {
			plot.write({column, row}, sign, 'cursor');
		}
	}
}

function plotLines(plot: CharacterGrid, axis: PercentAxis, signs: Signs): Stroke[][] {
	return Array.from({length: plot.rows}, (_, row) => {
		const tick = tickAt(axis, row);
		const text = tick === undefined ? signs.vertical : `${tick} ${signs.yTick}`;
		return [{text: text.padStart(axisWidth), ink: 'frame'}, ...plot.line(row)];
	});
}

/** Of two ticks in one column, the earlier shows. */
function baseLine(ticks: readonly Tick[], width: number, signs: Signs): Stroke[] {
	const grid = new CharacterGrid(width, 1);
	grid.write({column: axisWidth - 1, row: 0}, signs.corner.padEnd(width, signs.horizontal), 'frame');
	for (const {column, ink} of ticks.toReversed()) {
		grid.write({column, row: 0}, ink === 'cursor' ? signs.cursor : signs.xTick, ink);
	}

	return grid.line(0);
}

/** The labels from the top down, each with the row in which its curve ends. */
function atCurveEnds(labels: readonly Label[], curves: readonly Place[][]): Array<Label & {row: number}> {
	const ends = labels.map(label => {
		const places = label.ink === undefined ? [{row: Number.MAX_SAFE_INTEGER}] : curves[label.ink];
		const meanRow = places.reduce((sum, {row}) => sum + row, 0) / places.length;
		return {...label, row: places.at(-1)!.row, meanRow};
	});
	// Of curves that end together, the one that runs higher comes first.
	return ends.toSorted((a, b) => a.row - b.row || a.meanRow - b.meanRow);
}

/** A line cut to a width. */
function fitted(line: readonly Stroke[], width: number): Stroke[] {
	let room = width;
	const strokes = line.map(stroke => {
		const text = room > 0 ? cut(stroke.text, room) : '';
		room -= widthOf(text);
		return {...stroke, text};
	});
	return strokes.filter(({text}) => text !== '');
}

/** The fullest title that fits. `flagSign` is given if the title must say what that sign means. */
function titleLine(names: readonly string[], flagLabel: string, flagSign: string | undefined, width: number): Stroke[] {
	const keys = flagSign === undefined ? [''] : formsOf(flagLabel).map(form => `  ${flagSign} ${form}`);
	const titles = names.flatMap(name => keys.map(key => [name, key]));
	const [name, key] = titles.find(parts => widthOf(parts.join('')) <= width) ?? titles.at(-1)!;
	return [{text: name}, {text: key, ink: 'flag'}];
}

/** A chart of at most `height` lines, none wider than `width`. */
export function chartLines(chart: Chart, width: number, height: number, style: {dots?: Dots} = {}): Stroke[][] {
	if (chart.series.length === 0) {
		return [];
	}

	const lines = draw(chart, Math.max(width, leastSize.width), Math.max(height, leastSize.height), style.dots);
	return lines.slice(0, Math.max(0, height)).map(line => fitted(line, width));
}

function draw(chart: Chart, width: number, height: number, dots: Dots = 'braille'): Stroke[][] {
	const signs = signsIn[dots];
	const series = mergeEqual(chart.series);
	const isLettered = series.length > 1 || dots === 'ascii';
	const labels = labelsFor(series, isLettered, {width: Math.floor((width - axisWidth) / 2), height});
	const leftWidth = width - widthOfLabels(labels) - 1;
	const isRoomy = height >= roomyHeight;

	const highest = series.flatMap(({points}) => points).reduce((most, {y}) => Math.max(most, y), 0);
	const percents = percentAxis(highest, height - (isRoomy ? 4 : 3));
	const counts = xAxis(chart);
	const plot = new CharacterGrid(leftWidth - axisWidth, percents.rows);
	const columnOf = (x: number): number => counts.place(x) * (plot.columns - 1);
	const rowOf = (y: number): number => (1 - (100 * y / percents.top)) * (plot.rows - 1);
	const placeOf = ({x, y}: Point): Place => ({column: columnOf(x), row: rowOf(y)});

	const curves = series.map(({points}) => points.map(point => placeOf(point)));
	const flagged = chart.flagged.points.map(point => cellAt(placeOf(point)));
	new Curves(plot, curves, dots).draw(labels.flatMap(({letter}) => letter ?? []), flagged);
	const isFlagLabelled = drawFlags(plot, flagged, chart.flagged.label, signs);
	const cursors = chart.cursors?.filter(x => counts.place(x) >= 0 && counts.place(x) <= 1) ?? [];
	for (const x of cursors) {
		drawCursor(plot, Math.round(columnOf(x)), signs.vertical);
	}

	const tickOf = (count: number, ink: Tick['ink']): Tick =>
		({count, ink, column: axisWidth + Math.round(columnOf(count))});
	const tickWidth = grouped(counts.highest).length + tickGap;
	const round = counts.ticks(Math.max(3, Math.floor(plot.columns / tickWidth)));
	const ticks = [...cursors.map(x => tickOf(x, 'cursor')), ...round.map(x => tickOf(x, 'frame'))];
	const xLabel = counts.logarithmic ? `${chart.xLabel} (log scale)` : chart.xLabel;
	const names = isRoomy ? [chart.yLabel] : [`${chart.yLabel} by ${xLabel}`, chart.yLabel];
	const unexplained = flagged.length > 0 && !isFlagLabelled ? signs.flag : undefined;
	const titleWidth = lineCount(labels) < plot.rows + 3 ? width : leftWidth;
	const left = [
		titleLine(names, chart.flagged.label, unexplained, titleWidth),
		...plotLines(plot, percents, signs),
		baseLine(ticks, leftWidth, signs),
		countsLine(ticks, leftWidth),
		...isRoomy ? [[{text: xLabel.padStart(Math.floor((leftWidth + axisWidth + xLabel.length) / 2))}]] : [],
	];
	return withLabels(left, leftWidth, atCurveEnds(labels, curves));
}

/** Puts the labels to the right of the lines, and adds lines if they need more. Rows count from the plot's top. */
function withLabels(left: Stroke[][], leftWidth: number, labels: Array<Label & {row: number}>): Stroke[][] {
	const count = lineCount(labels);
	const length = Math.max(left.length, count);
	// The title's line takes a label only if the lines below it are too few.
	const first = count < length ? 1 : 0;
	const stacked = stackLabels(labels, length - first);
	return Array.from({length}, (_, row) => {
		const [line = [], label] = [left.at(row), stacked.get(row - first)];
		const strokes = label ? fitted(line, leftWidth) : line;
		const used = strokes.reduce((sum, {text}) => sum + widthOf(text), 0);
		return label ? [...strokes, {text: ' '.repeat(leftWidth + 1 - used)}, label] : line;
	});
}
