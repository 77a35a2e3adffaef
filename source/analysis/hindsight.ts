import {none, type Page} from '../log/events.ts';
import type {State} from '../log/state.ts';
import type {Timeline} from '../timeline/timeline.ts';

/**
The pages that OPT would evict, whether there are `more` than those listed, and the access that `next` uses them.
Only pages that are never used again can tie.
*/
export type OptimalVictims = {pages: Page[]; more: boolean; next: number};

// Hindsight is worked out on a key press, so its effort is bounded. Past these limits it says nothing about OPT.
const mostFrames = 2 ** 16;
const mostLookahead = 2 ** 18;
const mostListed = 3;

/** Judges an eviction by what the run goes on to do. */
export class Hindsight {
	/** For each page, the number of its last access. */
	private readonly lastUse: Int32Array;
	/** Holds the number of the latest search for each page that the search still waits to see. */
	private readonly awaited: Int32Array;
	private searches = 0;

	/** `uses` has the page of each step, or `none`. */
	constructor(private readonly uses: Int32Array, readonly pageCount: number) {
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
	optimal(state: State, now: number, owner?: number): OptimalVictims | undefined {
		const {frames, present, lock, processes} = state;
		const isInScope = (page: Page): boolean => owner === undefined || processes.ownerOf(page) === owner;
		const search = ++this.searches;
		const unneeded: Page[] = [];
		let waiting = 0;
		for (let frame = 0; frame < Math.min(frames.count, mostFrames) && unneeded.length <= mostListed; frame++) {
			const page = frames.pageIn(frame);
			if (page !== none && present.get(page) === 1 && lock.get(page) === 0 && isInScope(page)) {
				this.awaited[page] = search;
				waiting++;
				if (this.lastUse[page] <= now) {
					unneeded.push(page);
				}
			}
		}

		const skippedFrames = frames.count > mostFrames;
		if (unneeded.length > 0) {
			const more = unneeded.length > mostListed || skippedFrames;
			return {pages: unneeded.slice(0, mostListed), more, next: none};
		}

		return skippedFrames ? undefined : this.lastToReturn(search, waiting, now);
	}

	private lastToReturn(search: number, count: number, now: number): OptimalVictims | undefined {
		const {uses} = this;
		let waiting = count;
		for (let index = now; index < Math.min(uses.length, now + mostLookahead); index++) {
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

/** Making one takes a pass over the trace, so runs of the same trace share it. */
const cache = new WeakMap<Int32Array, Hindsight>();

/** What a run goes on to do. Where the trace alone does not tell, it is undefined until the index is done. */
export function hindsightOf({index, run, state: {pageCount}}: Timeline): Hindsight | undefined {
	if (index.record.uses && !index.done) {
		return undefined;
	}

	const uses = index.record.uses ?? run.trace.accessed;
	const known = cache.get(uses);
	const hindsight = known?.pageCount === pageCount ? known : new Hindsight(uses, pageCount);
	cache.set(uses, hindsight);
	return hindsight;
}
