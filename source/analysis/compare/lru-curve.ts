import {none} from '../../log/events.ts';
import type {Task} from '../../timeline/task.ts';
import type {Trace} from '../../traces/trace.ts';
import {curveTotals, type Curve} from './curve-totals.ts';

/**
LRU's stack, kept so that a page's depth takes logarithmic time (Bennett and Kruskal, 1975).
Each use takes the next slot of an array and empties the page's previous slot. A Fenwick tree counts the full slots.
A page's depth, or stack distance, is the number of full slots from its own to the end.
*/
class Stack {
	size = 0;
	private used = 0;
	private readonly slotOf: Int32Array;
	private readonly pageIn: Int32Array;
	private readonly tree: Int32Array;

	constructor(pageCount: number) {
		this.slotOf = new Int32Array(pageCount);
		this.pageIn = new Int32Array((2 * pageCount) + 1024);
		this.tree = new Int32Array(this.pageIn.length);
	}

	/** 1 for the page used last, or `none` for one never used. */
	depthOf(page: number): number {
		let before = 0;
		for (let node = this.slotOf[page] - 1; node > 0; node &= node - 1) {
			before += this.tree[node];
		}

		return this.slotOf[page] === 0 ? none : this.size - before;
	}

	use(page: number): void {
		if (this.used === this.tree.length - 1) {
			this.closeGaps();
		}

		if (this.slotOf[page] === 0) {
			this.size++;
		} else {
			this.add(this.slotOf[page], -1);
		}

		this.place(page);
	}

	private place(page: number): void {
		this.slotOf[page] = ++this.used;
		this.pageIn[this.used] = page;
		this.add(this.used, 1);
	}

	private add(slot: number, change: number): void {
		for (let node = slot; node < this.tree.length; node += node & -node) {
			this.tree[node] += change;
		}
	}

	private closeGaps(): void {
		const pages = this.pageIn.filter((page, slot) => slot > 0 && this.slotOf[page] === slot);
		this.tree.fill(0);
		this.used = 0;
		for (const page of pages) {
			this.place(page);
		}
	}
}

/**
LRU's totals for every number of frames, from one pass (Mattson et al., 1970): an access at depth d is a hit exactly
when there are d frames or more. Write-backs are counted likewise (Thompson and Smith, 1989): a page is dirty exactly
when there are `dirtyFrom[page]` frames or more.
*/
export function * lruCurve({accessed, writes, length, pages}: Trace): Task<Curve> {
	const stack = new Stack(pages.count);
	const clean = pages.count + 1;
	const dirtyFrom = new Int32Array(pages.count).fill(clean);
	// Each holds, at n, how many more there are with n frames than with n - 1.
	const hits = new Float64Array(pages.count + 2);
	const writeBacks = new Float64Array(pages.count + 2);
	// A page that has sunk to a depth was evicted from every smaller memory, and written back where it was dirty.
	const countWriteBacks = (page: number, depth: number): void => {
		if (dirtyFrom[page] < depth) {
			writeBacks[dirtyFrom[page]]++;
			writeBacks[depth]--;
			dirtyFrom[page] = depth;
		}
	};

	const pass = (from: number, to: number): void => {
		for (let index = from; index < to; index++) {
			const page = accessed[index];
			const depth = stack.depthOf(page);
			if (depth !== none) {
				hits[depth]++;
				countWriteBacks(page, depth);
			}

			dirtyFrom[page] = writes?.[index] === 1 ? 1 : dirtyFrom[page];
			stack.use(page);
		}
	};

	for (let from = 0; from < length; from += 8192) {
		pass(from, Math.min(length, from + 8192));
		yield from / length;
	}

	for (let page = 0; page < pages.count; page++) {
		countWriteBacks(page, stack.depthOf(page));
	}

	for (let frames = 1; frames <= pages.count; frames++) {
		hits[frames] += hits[frames - 1];
		writeBacks[frames] += writeBacks[frames - 1];
	}

	return frames => {
		const filled = Math.min(frames, stack.size);
		return curveTotals({
			accesses: length, pages: stack.size, frames, hits: hits[filled], writeBacks: writeBacks[filled],
		});
	};
}
