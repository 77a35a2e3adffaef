import {none, type Page, type Tie} from '../log/events.ts';
import type {PolicyContext, TieRule} from './policy.ts';

/** Listing every tied page would mean looking at every frame on a fault. */
const mostTiesListed = 16;

/** The position of a locked page. It is never a victim, so it stays out of the heap. */
const outside = -2;

/** How each `--tie` rule completes "Tied with page 3: ...". */
export const tieClauses: Record<TieRule, string> = {
	oldest: 'the one loaded first goes',
	newest: 'the one loaded last goes',
	lru: 'the one used longest ago goes',
	frame: 'the one in the lowest frame goes',
};

/**
Keeps pages in order of a rank, lowest first, and settles equal ranks by `--tie`.
It is a binary heap: the children of position i are at 2i + 1 and 2i + 2, and neither goes before it.
*/
export class Ranking {
	private readonly tie: TieRule;
	/** An `add` usually follows a `remove`, so the position is left `vacant` for it: one sift then serves both. */
	private readonly counters: {length: number; vacant: number; clock: number; locked: number};
	// By position in the heap.
	private readonly pages: Int32Array;
	private readonly ranks: Int32Array;
	private readonly tieBreakers: Int32Array;
	// By page.
	private readonly positions: Int32Array;

	constructor(private readonly context: PolicyContext, defaultTie: TieRule = 'oldest') {
		const {scratch} = context;
		this.tie = context.options.tie ?? defaultTie;
		this.counters = scratch.keepNumbers({
			length: 0, vacant: none, clock: 0, locked: 0,
		});
		this.positions = context.scratchColumn('heap position');
		const capacity = Math.min(context.size, this.positions.length);
		this.pages = scratch.add(new Int32Array(capacity));
		this.ranks = scratch.add(new Int32Array(capacity));
		this.tieBreakers = scratch.add(new Int32Array(capacity));
	}

	get size(): number {
		const {length, vacant, locked} = this.counters;
		return length - (vacant === none ? 0 : 1) + locked;
	}

	has(page: Page): boolean {
		const position = this.positions[page];
		const {length, vacant} = this.counters;
		return position === outside || (position < length && position !== vacant && this.pages[position] === page);
	}

	add(page: Page, rank: number): void {
		const {counters} = this;
		if (this.context.locks?.has(page)) {
			this.positions[page] = outside;
			counters.locked++;
			return;
		}

		const time = ++counters.clock;
		const tieBreaker = this.tie === 'frame' ? this.context.frames.frameOf(page) : time;
		const position = counters.vacant === none ? counters.length++ : counters.vacant;
		counters.vacant = none;
		this.sift(position, page, rank, this.tie === 'newest' ? -time : tieBreaker);
	}

	/** Gives a page that was just used its new rank. */
	touch(page: Page, rank: number): void {
		this.fillVacancy();
		const position = this.positions[page];
		if (position !== outside) {
			this.sift(position, page, rank, this.tie === 'lru' ? ++this.counters.clock : this.tieBreakers[position]);
		}
	}

	/** The same for a page that was not used. */
	rerank(page: Page, rank: number): void {
		this.fillVacancy();
		const position = this.positions[page];
		if (position !== outside && rank !== this.ranks[position]) {
			this.sift(position, page, rank, this.tieBreakers[position]);
		}
	}

	remove(page: Page): void {
		this.fillVacancy();
		if (this.positions[page] === outside) {
			this.positions[page] = 0;
			this.counters.locked--;
		} else {
			this.counters.vacant = this.positions[page];
		}
	}

	/** The first page that may be evicted. */
	first(): Page {
		this.fillVacancy();
		const first = this.firstUnder(0);
		const preferred = this.context.prefer?.() ?? none;
		const isCandidate = this.context.mayEvict(preferred) && this.has(preferred);
		const ties = isCandidate && this.ranks[this.positions[preferred]] === this.ranks[first];
		return ties ? preferred : this.pages[first];
	}

	/** The other pages that could as well have been the victim that `first` gave. */
	tieWith(victim: Page): Tie {
		const rank = this.ranks[this.positions[victim]];
		const tied: Page[] = [];
		const waiting = [0];
		while (waiting.length > 0 && tied.length <= mostTiesListed) {
			const position = waiting.pop()!;
			if (position < this.counters.length && this.ranks[position] <= rank) {
				waiting.push((2 * position) + 2, (2 * position) + 1);
				if (this.pages[position] !== victim && this.context.mayEvict(this.pages[position])) {
					tied.push(this.pages[position]);
				}
			}
		}

		const {frames} = this.context;
		const listed = tied.slice(0, mostTiesListed).toSorted((a, b) => frames.frameOf(a) - frames.frameOf(b));
		const moreTied = tied.length > mostTiesListed || undefined;
		return tied.length === 0 ? {} : {tied: listed, moreTied, tie: this.tie};
	}

	/** Moves the last page into the vacant position, if there is one. */
	private fillVacancy(): void {
		const {counters} = this;
		const {vacant} = counters;
		if (vacant === none) {
			return;
		}

		counters.vacant = none;
		const last = --counters.length;
		if (last !== vacant) {
			this.sift(vacant, this.pages[last], this.ranks[last], this.tieBreakers[last]);
		}
	}

	/** The position of the first page that may be evicted in the subtree at a position, or `none`. */
	private firstUnder(position: number): number {
		if (position >= this.counters.length) {
			return none;
		}

		if (this.context.mayEvict(this.pages[position])) {
			return position;
		}

		const left = this.firstUnder((2 * position) + 1);
		const right = this.firstUnder((2 * position) + 2);
		if (left === none || right === none) {
			return left === none ? right : left;
		}

		return this.precedes(right, this.ranks[left], this.tieBreakers[left]) ? right : left;
	}

	/** Negative if the page at a position goes before one with this rank and tie breaker. */
	private compare(position: number, rank: number, tieBreaker: number): number {
		return this.ranks[position] === rank ? this.tieBreakers[position] - tieBreaker : this.ranks[position] - rank;
	}

	private precedes(position: number, rank: number, tieBreaker: number): boolean {
		return this.compare(position, rank, tieBreaker) < 0;
	}

	/** Moves a hole up or down the heap until the page belongs in it. */
	private sift(start: number, page: Page, rank: number, tieBreaker: number): void {
		const {length} = this.counters;
		let hole = start;
		while (hole > 0 && !this.precedes((hole - 1) >> 1, rank, tieBreaker)) {
			hole = this.fill(hole, (hole - 1) >> 1);
		}

		for (let child = (2 * hole) + 1; child < length; child = (2 * hole) + 1) {
			if (child + 1 < length) {
				// The sign bit picks the child: the CPU would mispredict a branch here half the time.
				child += this.compare(child + 1, this.ranks[child], this.tieBreakers[child]) >>> 31;
			}

			if (!this.precedes(child, rank, tieBreaker)) {
				break;
			}

			hole = this.fill(hole, child);
		}

		this.put(hole, page, rank, tieBreaker);
	}

	private fill(hole: number, from: number): number {
		this.put(hole, this.pages[from], this.ranks[from], this.tieBreakers[from]);
		return from;
	}

	private put(position: number, page: Page, rank: number, tieBreaker: number): void {
		this.pages[position] = page;
		this.ranks[position] = rank;
		this.tieBreakers[position] = tieBreaker;
		this.positions[page] = position;
	}
}
