import {none} from '../log/events.ts';
import type {RunIndex} from '../timeline/run-index.ts';
import type {Task} from '../timeline/task.ts';
import {pageOrderOf} from '../traces/page-order.ts';
import type {Trace} from '../traces/trace.ts';

type Counts = Uint16Array | Uint32Array;

/** A stretch of a run as dots, row by row: pages go down in order of address, and time goes across. */
export type Plot = {
	width: number;
	height: number;
	/** How many accesses fall on each dot, and how many of them fault. */
	accesses: Counts;
	faults: Counts;
};

/** The steps after `start`, up to and including `end`. */
export type Stretch = {start: number; end: number};

/** The summary takes 8 MiB however long the run is. Even in the longest, a column's steps can be counted in 16 bits. */
const summary = {width: 8192, height: 256};
/** Up to so many steps are plotted one by one, in a few milliseconds. Longer stretches come from the summary. */
const mostPlotted = 2 ** 20;

function emptyPlot(width: number, height: number, counts: (length: number) => Counts): Plot {
	return {
		width, height, accesses: counts(width * height), faults: counts(width * height),
	};
}

const maps = new WeakMap<RunIndex, AccessMap>();

/** The map of pages against time. It reads only what the indexing pass has noted, so a saved log has one too. */
export class AccessMap {
	static of(index: RunIndex, trace: Trace): AccessMap {
		const map = maps.get(index) ?? new AccessMap(index, trace);
		maps.set(index, map);
		return map;
	}

	private summary: Plot | undefined;
	/** How many steps are in the summary. */
	private summarized = 0;
	private latest: {key: string; plot: Plot; known: number} | undefined;

	private constructor(private readonly index: RunIndex, private readonly trace: Trace) {}

	/** Carries the indexing pass on to a step or to its end, and keeps the summary up with it. */
	* build(step?: number): Task {
		for (const share of this.index.cover(step)) {
			yield * this.summarize(share);
			yield share;
		}

		yield * this.summarize(1);
	}

	/** As much of a stretch as has been indexed. */
	plot(stretch: Stretch, width: number, height: number): Plot {
		const isShort = stretch.end - stretch.start <= mostPlotted;
		const known = isShort ? Math.min(stretch.end, this.index.covered) : this.summarized;
		const key = [stretch.start, stretch.end, width, height].join(' ');
		if (this.latest?.key !== key) {
			const plot = emptyPlot(width, height, length => new Uint32Array(length));
			this.latest = {key, plot, known: stretch.start};
		}

		// Only what is new is added, so a frame costs little more while the run is being indexed.
		const part = {start: this.latest.known, end: known};
		if (part.end > part.start) {
			this.latest.known = known;
			if (isShort) {
				this.addSteps(this.latest.plot, stretch, part);
			} else {
				this.addSummary(this.latest.plot, stretch, part);
			}
		}

		return this.latest.plot;
	}

	private * summarize(share: number): Task {
		const {index, trace} = this;
		while (trace.length > mostPlotted && this.summarized < index.covered) {
			const height = Math.min(summary.height, trace.pages.count);
			this.summary ??= emptyPlot(summary.width, height, length => new Uint16Array(length));
			const end = Math.min(index.covered, this.summarized + (2 ** 16));
			this.addSteps(this.summary, {start: 0, end: trace.length}, {start: this.summarized, end});
			this.summarized = end;
			yield share;
		}
	}

	/** Plots the steps of `part` on a plot that shows `whole`. */
	private addSteps({width, height, accesses, faults}: Plot, whole: Stretch, part: Stretch): void {
		const {index: {record}, trace} = this;
		const uses = record.uses ?? trace.accessed;
		const {rowOf} = pageOrderOf(trace.pages);
		const across = width / (whole.end - whole.start);
		const down = height / trace.pages.count;
		for (let step = part.start; step < part.end; step++) {
			const page = uses[step];
			if (page !== none) {
				const x = Math.floor((step - whole.start + 0.5) * across);
				const dot = (Math.floor((rowOf[page] + 0.5) * down) * width) + x;
				accesses[dot]++;
				faults[dot] += record.faulted(step + 1) ? 1 : 0;
			}
		}
	}

	/** Plots the summary's columns that the steps of `part` complete. */
	private addSummary({width, height, accesses, faults}: Plot, {start, end}: Stretch, part: Stretch): void {
		const {summary: source, trace: {length}} = this;
		if (source === undefined) {
			return;
		}

		const columnOf = (step: number): number => Math.floor(source.width * step / length);
		const first = columnOf(start);
		const count = Math.min(source.width, Math.ceil(source.width * end / length)) - first;
		const firstNew = columnOf(part.start) - first;
		const complete = part.end === this.index.length ? count : Math.min(count, columnOf(part.end) - first);
		const columns = Int32Array.from({length: count}, (_, column) => Math.floor(width * column / count));
		for (let row = 0; row < source.height; row++) {
			const from = (row * source.width) + first;
			const to = width * Math.floor((row + 0.5) * height / source.height);
			for (let column = firstNew; column < complete; column++) {
				accesses[to + columns[column]] += source.accesses[from + column];
				faults[to + columns[column]] += source.faults[from + column];
			}
		}
	}
}
