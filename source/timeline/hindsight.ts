import {none, type Page} from '../log/events.ts';
import type {State} from '../log/state.ts';
import type {Trace} from '../traces/trace.ts';

/** The pages that OPT would take instead, and when the first of them is next used. Only pages never used again can tie. */
export type Better = {pages: Page[]; more: boolean; next: number};

// Hindsight is worked out on a key press, so its effort is bounded. Past these it has no verdict on OPT.
const mostFrames = 2 ** 16;
const horizon = 2 ** 18;
const mostListed = 3;

const hindsights = new WeakMap<Trace, Hindsight>();

/** Judges an eviction by what the trace goes on to do. */
export class Hindsight {
	static of(trace: Trace): Hindsight {
		const hindsight = hindsights.get(trace) ?? new Hindsight(trace);
		hindsights.set(trace, hindsight);
		return hindsight;
	}

	/** For each page, the number of its last access. */
	private readonly lastUse: Int32Array;
	/** Holds the number of the latest search for each page that the search still waits to see. */
	private readonly awaited: Int32Array;
	private searches = 0;

	private constructor(private readonly trace: Trace) {
		const {accessed, length, pages} = trace;
		this.lastUse = new Int32Array(pages.count);
		this.awaited = new Int32Array(pages.count);
		for (let index = 0; index < length; index++) {
			this.lastUse[accessed[index]] = index + 1;
		}
	}

	/** The number of a page's first access after access `now`, or `none`. */
	nextUse(page: Page, now: number): number {
		return this.lastUse[page] <= now ? none : this.trace.accessed.indexOf(page, now) + 1;
	}

	/** What OPT would evict from this memory, if that can be told quickly. */
	optimal(state: State, now: number): Better | undefined {
		const {frames, present, lock} = state;
		const search = ++this.searches;
		const unneeded: Page[] = [];
		let waiting = 0;
		for (let frame = 0; frame < Math.min(frames.count, mostFrames) && unneeded.length <= mostListed; frame++) {
			const page = frames.pageIn(frame);
			if (page !== none && present.get(page) === 1 && lock.get(page) === 0) {
				this.awaited[page] = search;
				waiting++;
				if (this.lastUse[page] <= now) {
					unneeded.push(page);
				}
			}
		}

		if (unneeded.length > 0) {
			return {pages: unneeded.slice(0, mostListed), more: unneeded.length > mostListed || frames.count > mostFrames, next: none};
		}

		return frames.count > mostFrames ? undefined : this.lastToReturn(search, waiting, now);
	}

	private lastToReturn(search: number, count: number, now: number): Better | undefined {
		const {accessed, length} = this.trace;
		let waiting = count;
		for (let index = now; index < Math.min(length, now + horizon); index++) {
			const page = accessed[index];
			if (this.awaited[page] === search) {
				this.awaited[page] = 0;
				if (--waiting === 0) {
					return {pages: [page], more: false, next: index + 1};
				}
			}
		}

		return undefined;
	}
}
