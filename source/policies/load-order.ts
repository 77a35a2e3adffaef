import {none, type Page} from '../log/events.ts';
import type {PolicyContext} from './policy.ts';

/** A node has 16 children. A search mispredicts about one branch on each level, so a wide tree is the quicker. */
const widthBits = 4;
const width = 2 ** widthBits;

const firstChildOf = (node: number): number => (node << widthBits) + 1;
const parentOf = (node: number): number => (node - 1) >> widthBits;

/**
Pages in order of loading, where the one at any place is found in logarithmic time. A new page takes the next slot,
and one that leaves makes a gap. The slots are the leaves of an order statistic tree, in which each node counts the
pages below it. Like a heap, the tree lies in one array, level by level.
*/
export class LoadOrder {
	/** The page in each slot. */
	private readonly pages: Int32Array;
	/** The slot of each page that has one. */
	private readonly slots: Int32Array;
	private readonly counts: Int32Array;
	private readonly firstLeaf: number;
	private readonly next: {slot: number};

	constructor({scratch, scratchColumn, size}: PolicyContext) {
		this.slots = scratchColumn('load order');
		// With twice the slots that are needed, gaps are closed so seldom that it takes constant amortized time.
		const length = 2 * Math.min(size, this.slots.length);
		let firstLeaf = 1;
		for (let leaves = width; leaves < length; leaves *= width) {
			firstLeaf = firstChildOf(firstLeaf);
		}

		this.firstLeaf = firstLeaf;
		this.pages = scratch.add(new Int32Array(length));
		this.counts = scratch.add(new Int32Array(firstLeaf + length));
		this.next = scratch.keepNumbers({slot: 0});
	}

	add(page: Page): void {
		if (this.next.slot === this.pages.length) {
			this.closeGaps();
		}

		this.put(page);
	}

	remove(page: Page): void {
		const slot = this.slots[page];
		this.count(slot, -1);
		this.pages[slot] = none;
		this.slots[page] = 0;
	}

	/** The page that has so many before it. */
	at(place: number): Page {
		const {counts, firstLeaf} = this;
		let node = 0;
		// V8 subtracts faster from a number that it knows to be an integer.
		let left = place | 0;
		while (node < firstLeaf) {
			for (node = firstChildOf(node); counts[node] <= left; node++) {
				left -= counts[node];
			}
		}

		return this.pages[node - firstLeaf];
	}

	private put(page: Page): void {
		const slot = this.next.slot++;
		this.pages[slot] = page;
		this.slots[page] = slot;
		this.count(slot, 1);
	}

	private count(slot: number, by: 1 | -1): void {
		for (let node = this.firstLeaf + slot; node > 0; node = parentOf(node)) {
			this.counts[node] += by;
		}
	}

	private closeGaps(): void {
		this.counts.fill(0);
		this.next.slot = 0;
		for (const page of this.pages) {
			if (page !== none) {
				this.put(page);
			}
		}
	}
}
