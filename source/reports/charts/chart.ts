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

/** Counts that grow by factors get a logarithmic axis, or the small ones would all fall in one place. */
export function xAxis({series}: Chart): Axis {
	const counts = [...new Set(series.flatMap(({points}) => points.map(({x}) => x)))].toSorted((a, b) => a - b);
	const [low, high] = [counts[0], counts.at(-1)!];
	const logarithmic = counts.length > 3 && high >= 16 * low && counts[Math.floor(counts.length / 2)] < high / 5;
	const scale = logarithmic ? Math.log : Number;
	return {
		logarithmic,
		place: x => high === low ? 0.5 : (scale(x) - scale(low)) / (scale(high) - scale(low)),
		ticks(most) {
			if (logarithmic) {
				const every = Math.ceil(Math.log2(high / low) / Math.max(1, most - 1));
				return Array.from({length: 25}, (_, index) => 2 ** (Math.ceil(Math.log2(low)) + (index * every))).filter(x => x <= high);
			}

			const step = roundStep((high - low) / Math.max(1, most - 1));
			const round = Array.from({length: most + 1}, (_, index) => (Math.ceil(low / step) + index) * step).filter(x => x <= high);
			return round.length === 0 || round[0] - low > step / 2 ? [low, ...round] : round;
		},
	};
}

/** Series with the very same points as one: `lru = fifo`. Otherwise the last drawn would hide the rest. */
export function mergeEqual(series: readonly Series[]): Series[] {
	const merged: Series[] = [];
	for (const {name, points} of series) {
		const same = merged.find(other => other.points.length === points.length && other.points.every(({x, y}, index) => x === points[index].x && y === points[index].y));
		if (same) {
			same.name += ` = ${name}`;
		} else {
			merged.push({name, points});
		}
	}

	return merged;
}

/** The counts in at most so many bars of equal width. */
export function bars({counts}: Histogram, most: number): Array<{label: string; count: number}> {
	const values = [...counts.keys()].toSorted((a, b) => a - b);
	const width = roundStep((values.at(-1)! - values[0] + 1) / (most - 1));
	const first = Math.floor(values[0] / width);
	return Array.from({length: Math.floor(values.at(-1)! / width) - first + 1}, (_, index) => {
		const start = (first + index) * width;
		const count = values.filter(value => value >= start && value < start + width).reduce((sum, value) => sum + counts.get(value)!, 0);
		return {label: width === 1 ? String(start) : `${start}-${start + width - 1}`, count};
	});
}
