import {grouped, percent} from '../../text/numbers.ts';
import {
	bars, mergeEqual, xAxis, type Chart, type Histogram, type Series,
} from './chart.ts';

/** A run of characters. `ink` is a series' number, or says that they are part of the frame or flagged. */
export type Stroke = {text: string; ink?: number | 'frame' | 'flag' | 'cursor'};

const yLabelWidth = '100% '.length;

/** A capital from each name, no two alike, so that the chart reads without color. */
function lettersFor(series: readonly Series[]): string[] {
	const taken = new Set<string>();
	return series.map(({name}) => {
		const wanted = `${name.toUpperCase().replaceAll(/[^A-Z]/g, '')}ABCDEFGHIJKLMNOPQRSTUVWXYZ`;
		const letter = [...wanted].find(letter => !taken.has(letter)) ?? '*';
		taken.add(letter);
		return letter;
	});
}

function legendLines(chart: Chart, series: readonly Series[], width: number): Stroke[][] {
	const letters = lettersFor(series);
	const entries: Stroke[][] = [
		...series.map(({name}, ink) => [{text: letters[ink], ink}, {text: ` ${name}`}]),
		...chart.flagged.points.length > 0 ? [[{text: '!', ink: 'flag' as const}, {text: ` ${chart.flagged.label}`}]] : [],
	];
	const lines: Stroke[][] = [[{text: chart.yLabel}]];
	const lengthOf = (line: readonly Stroke[]): number => line.reduce((sum, {text}) => sum + text.length, 0);
	for (const entry of entries) {
		if (lengthOf(lines.at(-1)!) + 3 + lengthOf(entry) > width) {
			lines.push([]);
		}

		lines.at(-1)!.push({text: '   '}, ...entry);
	}

	return lines;
}

/** A chart in characters: the legend, the plot with its axes, and the counts beneath. */
export function chartLines(chart: Chart, width: number, height: number): Stroke[][] {
	const series = mergeEqual(chart.series);
	const letters = lettersFor(series);
	const legend = legendLines(chart, series, width);
	// So that each label on the left is a round percentage.
	const rows = 1 + ([40, 30, 25, 20, 16, 15, 12, 10, 8, 5, 4, 3, 2].find(steps => steps + 3 + legend.length <= height) ?? 1);
	const columns = width - yLabelWidth - 2;
	const axis = xAxis(chart);
	const columnOf = (x: number): number => Math.round(axis.place(x) * (columns - 1));
	const rowOf = (y: number): number => Math.round((1 - y) * (rows - 1));

	// For each cell, the series that have a point in it, and one that only passes through.
	const cells = Array.from({length: rows}, () => Array.from({length: columns}, (): {points: number[]; passing?: number} => ({points: []})));
	for (const [ink, {points}] of series.entries()) {
		for (const [index, {x, y}] of points.entries()) {
			const cell = cells[rowOf(y)][columnOf(x)];
			if (cell.points.at(-1) !== ink) {
				cell.points.push(ink);
			}

			const previous = points[Math.max(0, index - 1)];
			const [across, down] = [columnOf(x) - columnOf(previous.x), rowOf(y) - rowOf(previous.y)];
			const steps = Math.max(across, Math.abs(down));
			for (let step = 1; step < steps; step++) {
				cells[rowOf(previous.y + ((y - previous.y) * step / steps))][columnOf(previous.x) + Math.round(across * step / steps)].passing ??= ink;
			}
		}
	}

	spreadOut(cells);
	const flagged = new Set(chart.flagged.points.map(({x, y}) => `${rowOf(y) + (rowOf(y) < rows - 1 ? 1 : -1)} ${columnOf(x)}`));
	const cursors = new Set(chart.cursors?.map(x => columnOf(x)));
	const labelEvery = [5, 4, 2, 1].map(parts => (rows - 1) / parts).find(every => Number.isInteger(every) && every > 1) ?? 1;
	const plot = cells.map((cellsOfRow, row): Stroke[] => [
		{text: row % labelEvery === 0 ? `${percent(1 - (row / (rows - 1))).padStart(4)} ┤` : '     │', ink: 'frame'},
		...cellsOfRow.map(({points, passing}, column): Stroke => {
			if (points.length > 0) {
				// Where curves run together, their letters take turns.
				const ink = points[column % points.length];
				return {text: letters[ink], ink};
			}

			if (flagged.has(`${row} ${column}`) || cursors.has(column)) {
				return flagged.has(`${row} ${column}`) ? {text: '!', ink: 'flag'} : {text: '│', ink: 'cursor'};
			}

			return passing === undefined ? {text: ' '} : {text: '·', ink: passing};
		}),
	]);

	const ticks = axis.ticks(Math.max(2, Math.floor(columns / 6)));
	const tickColumns = new Set(ticks.map(x => columnOf(x)));
	const base = Array.from({length: columns}, (_, column): Stroke => cursors.has(column) ? {text: '▲', ink: 'cursor'} : {text: tickColumns.has(column) ? '┬' : '─', ink: 'frame'});
	const name = axis.logarithmic ? `${chart.xLabel} (log)` : chart.xLabel;
	let labels = '';
	for (const x of ticks) {
		const start = Math.min(yLabelWidth + 1 + columnOf(x) - Math.floor((String(x).length - 1) / 2), width - String(x).length);
		labels = start > labels.length ? labels.padEnd(start) + String(x) : labels;
	}

	const tail = base.slice(0, Math.max(0, columns - name.length - 3));
	const roomBelow = legend.length + rows + 3 <= height;
	return [
		...legend,
		...plot,
		[{text: '     └', ink: 'frame'}, ...roomBelow ? base : [...tail, {text: ` ${name} `}, ...base.slice(tail.length + name.length + 2)]],
		[{text: labels, ink: 'frame'}],
		...roomBelow ? [[{text: name.padStart(Math.floor((width + yLabelWidth + name.length) / 2))}]] : [],
	];
}

/** Where curves meet at a point that stands alone, their letters stand side by side. */
function spreadOut(cells: Array<Array<{points: number[]}>>): void {
	for (const row of cells) {
		for (const [column, {points}] of row.entries()) {
			const start = Math.max(0, Math.min(column - Math.floor((points.length - 1) / 2), row.length - points.length));
			const alone = row.slice(Math.max(0, start - 1), start + points.length + 1).every(cell => cell === row[column] || cell.points.length === 0);
			for (const [offset, ink] of points.length > 1 && alone ? points.entries() : []) {
				row[start + offset].points = [ink];
			}
		}
	}
}

/** A bar for each value, lying down, with its count and share. */
export function histogramLines(histogram: Histogram, width: number): Stroke[][] {
	const all = bars(histogram, 20);
	const total = all.reduce((sum, {count}) => sum + count, 0);
	const most = Math.max(...all.map(({count}) => count));
	const labelWidth = Math.max(histogram.xLabel.length, ...all.map(({label}) => label.length));
	const room = Math.max(1, width - labelWidth - ` ┤ ${grouped(most)} (99.9%)`.length);
	return [
		[{text: histogram.title}],
		[{text: histogram.xLabel.padStart(labelWidth), ink: 'frame'}],
		...all.map(({label, count}): Stroke[] => [
			{text: `${label.padStart(labelWidth)} ┤`, ink: 'frame'},
			{text: '█'.repeat(Math.ceil(room * count / most)), ink: 0},
			{text: ` ${grouped(count)} (${percent(count / total, 1)})`},
		]),
	];
}
