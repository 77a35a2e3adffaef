import {grouped} from '../../text/numbers.ts';
import {CharacterGrid, type Stroke} from './strokes.ts';

/** The y axis. It runs from 0 to `top` percent, with a tick at every `step` percent. */
export type PercentAxis = {top: number; step: number; rowsPerTick: number; rows: number};

/** Of two steps that are as good, the first is taken. */
const percentSteps = [100, 50, 25, 20, 10, 5, 2, 1, 30, 40, 60, 80];

/** The axis with round ticks, evenly spaced, that shows shares up to `highest` largest in at most so many rows. */
export function percentAxis(highest: number, mostRows: number): PercentAxis {
	const axes = percentSteps.map((step): PercentAxis => {
		const intervals = Math.max(1, Math.ceil(100 * highest / step));
		const rowsPerTick = Math.floor((mostRows - 1) / intervals);
		return {
			top: step * intervals, step, rowsPerTick, rows: (intervals * rowsPerTick) + 1,
		};
	});
	const merit = ({step, rowsPerTick}: PercentAxis): number => {
		const isEasyToRead = rowsPerTick >= 2 && rowsPerTick <= 6;
		return (rowsPerTick / step) * (isEasyToRead ? 1 : 0.6);
	};

	// If every share is 0, there is nothing to enlarge.
	const candidates = highest === 0 ? axes.slice(0, 1) : axes.filter(({top}) => top <= 100);
	return candidates.reduce((best, axis) => merit(axis) > merit(best) ? axis : best);
}

/** The label of a row, if it has a tick. */
export function tickAt({top, step, rowsPerTick}: PercentAxis, row: number): string | undefined {
	return row % rowsPerTick === 0 ? `${top - (step * row / rowsPerTick)}%` : undefined;
}

/** A count on the x axis. */
export type Tick = {count: number; column: number; ink: 'frame' | 'cursor'};

/** Each count under its column. One that would touch an earlier one is left out. */
export function countsLine(ticks: readonly Tick[], width: number): Stroke[] {
	const grid = new CharacterGrid(width, 1);
	for (const {count, column, ink} of ticks) {
		const text = grouped(count);
		const centered = Math.min(column - Math.floor((text.length - 1) / 2), width - text.length);
		// A count that reached under the next tick would be read as that tick's, so it ends at its own column instead.
		const reachesNext = ticks.some(other => other.column > column && other.column < centered + text.length);
		const start = reachesNext && ink === 'cursor' ? Math.max(0, column + 1 - text.length) : centered;
		if (grid.isFree({column: start - 1, row: 0}, Math.min(text.length + 2, width - start + 1))) {
			grid.write({column: start, row: 0}, text, ink);
		}
	}

	return grid.line(0);
}
