import type {Page} from '../log/events.ts';
import type {PolicyContext} from './policy.ts';

/**
Pages in order of loading, where the one at any place is found in logarithmic time. A new page takes the next slot,
and one that leaves makes a gap. A binary indexed tree (Fenwick, 1994) counts the pages up to each slot.
*/
export class LoadOrder {
	/** The page in each slot. Slots count from 1. */
	private readonly pages: Int32Array;
	/** Each page's slot, or 0. */
	private readonly slots: Int32Array;
	/** Entry n counts the pages in the `n & -n` slots that end with slot n. */
	private readonly counts: Int32Array;
	private readonly end: {slot: number};

	constructor({scratch, scratchColumn, size}: PolicyContext) {
		this.slots = scratchColumn('load order');
		// With twice the slots that are needed, gaps are closed so seldom that it takes constant amortized time.
		const length = (2 * Math.min(size, this.slots.length)) + 1;
		this.pages = scratch.add(new Int32Array(length));
		this.counts = scratch.add(new Int32Array(length));
		this.end = scratch.keepNumbers({slot: 0});
	}

	add(page: Page): void {
		if (this.end.slot === this.pages.length - 1) {
			this.closeGaps();
		}

		const slot = ++this.end.slot;
		this.pages[slot] = page;
		this.slots[page] = slot;
		this.count(slot, 1);
	}

	remove(page: Page): void {
		this.count(this.slots[page], -1);
		this.slots[page] = 0;
	}

	/** The page that has so many before it. */
	at(place: number): Page {
		const {counts} = this;
		let slot = 0;
		let left = place;
		for (let step = 1 << (31 - Math.clz32(counts.length)); step > 0; step >>= 1) {
			if (slot + step < counts.length && counts[slot + step] <= left) {
				slot += step;
				left -= counts[slot];
			}
		}

		return this.pages[slot + 1];
	}

	private count(slot: number, by: 1 | -1): void {
		for (let entry = slot; entry < this.counts.length; entry += entry & -entry) {
			this.counts[entry] += by;
		}
	}

	private closeGaps(): void {
		const {pages, slots, counts, end} = this;
		counts.fill(0);
		end.slot = 0;
		for (let slot = 1; slot < pages.length; slot++) {
			if (slots[pages[slot]] === slot) {
				this.add(pages[slot]);
			}
		}
	}
}
