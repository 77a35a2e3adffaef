import {Buffer} from 'node:buffer';

export type Point = {x: number; y: number};

export type Series = {name: string; points: Point[]};

/** Shares, from 0 to 1, against a count. */
export type Chart = {
	xLabel: string;
	yLabel: string;
	series: Series[];
	/** Points to draw attention to, and what they are. */
	flagged: {label: string; points: Point[]};
	/** Counts to mark with an upright line. */
	cursors?: readonly number[];
};

/** How often each whole number came up. */
export type Histogram = {title: string; xLabel: string; counts: ReadonlyMap<number, number>};

export type Axis = {
	logarithmic: boolean;
	highest: number;
	/** Where a count lies along the axis, from 0 to 1. */
	place(x: number): number;
	/** Round counts, at most so many. */
	ticks(most: number): number[];
};

/** The least of 1, 2, 5, 10, 20 and so on that is at least this much. */
export function roundStep(least: number): number {
	const power = 10 ** Math.floor(Math.log10(Math.max(1, least)));
	return power * [1, 2, 5, 10].find(factor => factor * power >= least)!;
}

function logarithmicTicks(low: number, high: number, most: number): number[] {
	const first = Math.ceil(Math.log2(low));
	const every = Math.ceil(Math.log2(high / low) / Math.max(1, most - 1));
	return Array.from({length: 25}, (_, index) => 2 ** (first + (index * every))).filter(x => x <= high);
}

function linearTicks(low: number, high: number, most: number): number[] {
	const step = roundStep((high - low) / Math.max(1, most - 1));
	const first = Math.ceil(low / step);
	const round = Array.from({length: most + 1}, (_, index) => (first + index) * step).filter(x => x <= high);
	return round.length === 0 || round[0] - low > step / 2 ? [low, ...round] : round;
}

/** Counts that grow by factors get a logarithmic axis, or the small ones would all fall in one place. */
export function xAxis({series}: Chart): Axis {
	const all = Int32Array.from(series.flatMap(({points}) => points.map(({x}) => x))).toSorted();
	const counts = all.filter((count, index) => count !== all[index - 1]);
	const [low, high] = [counts[0], counts.at(-1)!];
	const logarithmic = counts.length > 3 && high >= 16 * low && counts[Math.floor(counts.length / 2)] < high / 5;
	const scale = logarithmic ? Math.log : Number;
	return {
		logarithmic,
		highest: high,
		place: x => high === low ? 0.5 : (scale(x) - scale(low)) / (scale(high) - scale(low)),
		ticks: most => (logarithmic ? logarithmicTicks : linearTicks)(low, high, most),
	};
}

/** Series with the very same points as one: `lru = fifo`. Otherwise the last drawn would hide the rest. */
export function mergeEqual(series: readonly Series[]): Series[] {
	const merged = new Map<string, Series>();
	for (const {name, points} of series) {
		const key = bytesOf(points);
		const same = merged.get(key);
		merged.set(key, {name: same ? `${same.name} = ${name}` : name, points});
	}

	return [...merged.values()];
}

/** A string that is equal for equal points, and only for them. */
function bytesOf(points: readonly Point[]): string {
	const numbers = new Float64Array(2 * points.length);
	for (const [index, {x, y}] of points.entries()) {
		numbers[2 * index] = x;
		numbers[(2 * index) + 1] = y;
	}

	return Buffer.from(numbers.buffer).toString('latin1');
}

/** The least and the greatest number that came up in any of the histograms. */
export function rangeOf(histograms: readonly Histogram[]): [number, number] {
	const values = Float64Array.from(histograms.flatMap(({counts}) => [...counts.keys()])).toSorted();
	return [values[0], values.at(-1)!];
}

type Bar = {label: string; count: number};

/** The counts in at most so many bars of equal width, which cover a range. */
export function bars(histogram: Histogram, most: number, [low, high] = rangeOf([histogram])): Bar[] {
	const width = roundStep((high - low + 1) / (most - 1));
	const first = Math.floor(low / width);
	const all = Array.from({length: Math.floor(high / width) - first + 1}, (_, index) => {
		const start = (first + index) * width;
		return {label: width === 1 ? String(start) : `${start}-${start + width - 1}`, count: 0};
	});
	for (const [value, count] of histogram.counts) {
		all[Math.floor(value / width) - first].count += count;
	}

	return all;
}
