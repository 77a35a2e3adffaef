import type {Page} from '../log/events.ts';
import type {PolicyContext} from './policy.ts';

/** A node has 16 children. A search mispredicts about one branch on each level, so a wide tree is the quicker. */
const widthBits = 4;
const width = 2 ** widthBits;
const gap = -1;

function firstChildOf(node: number): number {
	return (node << widthBits) + 1;
}

function parentOf(node: number): number {
	return (node - 1) >> widthBits;
}

/** The position of the set bit that has so many set bits below it. */
function findSetBit(word: number, below: number): number {
	let bits = word;
	for (let left = below; left > 0; left--) {
		// This clears the lowest set bit.
		bits &= (bits - 1) | 0;
	}

	return 31 - Math.clz32(bits & -bits);
}

/**
Pages in order of loading, where the one at any place is found in logarithmic time. A new page takes the next slot,
and one that leaves makes a gap. A bitmap says which slots are filled. Its words are the leaves of an order statistic
tree, in which each node counts the pages below it. Like a heap, the tree lies in one array, level by level.
*/
export class LoadOrder {
	/** The page in each slot. */
	private readonly pages: Int32Array;
	/** The slot of each page that has one. */
	private readonly slots: Int32Array;
	private readonly filled: Int32Array;
	private readonly counts: Int32Array;
	private readonly firstLeaf: number;
	private readonly next: {slot: number};

	constructor({scratch, scratchColumn, size}: PolicyContext) {
		this.slots = scratchColumn('load order');
		// With twice the slots that are needed, gaps are closed so seldom that it takes constant amortized time.
		const length = 2 * Math.min(size, this.slots.length);
		const words = Math.ceil(length / 32);
		let firstLeaf = 1;
		for (let leaves = width; leaves < words; leaves *= width) {
			firstLeaf = firstChildOf(firstLeaf);
		}

		this.firstLeaf = firstLeaf;
		this.pages = scratch.add(new Int32Array(length));
		this.filled = scratch.add(new Int32Array(words));
		this.counts = scratch.add(new Int32Array(firstLeaf + words));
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
		this.pages[slot] = gap;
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

		const word = node - firstLeaf;
		return this.pages[(32 * word) + findSetBit(this.filled[word], left)];
	}

	private put(page: Page): void {
		const slot = this.next.slot++;
		this.pages[slot] = page;
		this.slots[page] = slot;
		this.count(slot, 1);
	}

	private count(slot: number, by: 1 | -1): void {
		this.filled[slot >> 5] ^= 1 << slot;
		for (let node = this.firstLeaf + (slot >> 5); node > 0; node = parentOf(node)) {
			this.counts[node] += by;
		}
	}

	private closeGaps(): void {
		this.filled.fill(0);
		this.counts.fill(0);
		this.next.slot = 0;
		for (const page of this.pages) {
			if (page !== gap) {
				this.put(page);
			}
		}
	}
}
