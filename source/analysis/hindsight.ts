import {none, type Page} from '../log/events.ts';
import type {State} from '../log/state.ts';

/** The pages that OPT would take instead, and when the first of them is next used. Only pages never used again can tie. */
export type Better = {pages: Page[]; more: boolean; next: number};

// Hindsight is worked out on a key press, so its effort is bounded. Past these it has no verdict on OPT.
const mostFrames = 2 ** 16;
const horizon = 2 ** 18;
const mostListed = 3;

const hindsights = new WeakMap<Int32Array, Hindsight>();

/** Judges an eviction by what the run goes on to do. */
export class Hindsight {
	/** `uses` has the page of each step, or `none`. */
	static of(uses: Int32Array, pageCount: number): Hindsight {
		const known = hindsights.get(uses);
		const hindsight = known?.lastUse.length === pageCount ? known : new Hindsight(uses, pageCount);
		hindsights.set(uses, hindsight);
		return hindsight;
	}

	/** For each page, the number of its last access. */
	private readonly lastUse: Int32Array;
	/** Holds the number of the latest search for each page that the search still waits to see. */
	private readonly awaited: Int32Array;
	private searches = 0;

	private constructor(private readonly uses: Int32Array, pageCount: number) {
		this.lastUse = new Int32Array(pageCount);
		this.awaited = new Int32Array(pageCount);
		for (let index = 0; index < uses.length; index++) {
			if (uses[index] !== none) {
				this.lastUse[uses[index]] = index + 1;
			}
		}
	}

	/** The number of a page's first access after access `now`, or `none`. */
	nextUse(page: Page, now: number): number {
		return this.lastUse[page] <= now ? none : this.uses.indexOf(page, now) + 1;
	}

	/** What OPT would evict from this memory, or from one process's part of it, if that can be told quickly. */
	optimal(state: State, now: number, owner?: number): Better | undefined {
		const {frames, present, lock} = state;
		const search = ++this.searches;
		const unneeded: Page[] = [];
		let waiting = 0;
		for (let frame = 0; frame < Math.min(frames.count, mostFrames) && unneeded.length <= mostListed; frame++) {
			const page = frames.pageIn(frame);
			if (page !== none && present.get(page) === 1 && lock.get(page) === 0 && (owner === undefined || state.processes.ownerOf(page) === owner)) {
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
		const {uses} = this;
		let waiting = count;
		for (let index = now; index < Math.min(uses.length, now + horizon); index++) {
			const page = uses[index];
			if (page !== none && this.awaited[page] === search) {
				this.awaited[page] = 0;
				if (--waiting === 0) {
					return {pages: [page], more: false, next: index + 1};
				}
			}
		}

		return undefined;
	}
}
