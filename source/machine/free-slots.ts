import {none} from '../log/events.ts';
import type {Store} from '../log/store.ts';

/**
Keeps track of which of a row of numbered slots are free: frames, blocks, or entries of the TLB.

It is a tree of bitmaps. At the bottom a set bit is a taken slot; above, a set bit is a word below with all
32 taken. So finding a slot among 16 million takes five steps up and five down.
*/
export class FreeSlots {
	/** From the bottom up. */
	private readonly levels: Int32Array[] = [];
	/** In a full memory each fault frees a frame and takes it again, so a lone free slot stays out of the tree. */
	private readonly counters: {free: number; lone: number};

	constructor(private readonly size: number, store: Store) {
		this.counters = store.keepNumbers({free: size, lone: none});
		let words = size;
		do {
			words = Math.ceil(words / 32);
			this.levels.push(store.add(new Int32Array(words)));
		} while (words > 1);
	}

	get count(): number {
		return this.counters.free;
	}

	/** The lowest free slot from `start` on, or `none`. */
	lowest(start = 0): number {
		const {free, lone} = this.counters;
		if (lone !== none || free === 0) {
			return lone >= start ? lone : none;
		}

		const slot = this.lowestAt(0, start);
		return slot < this.size ? slot : none;
	}

	take(slot: number): number {
		this.counters.free--;
		if (slot === this.counters.lone) {
			this.counters.lone = none;
		} else {
			this.mark(slot);
		}

		return slot;
	}

	release(slot: number): void {
		const {counters} = this;
		if (counters.free++ === 0) {
			counters.lone = slot;
			return;
		}

		if (counters.lone !== none) {
			this.unmark(counters.lone);
			counters.lone = none;
		}

		this.unmark(slot);
	}

	/** The lowest clear bit of a level from `start` on. It may lie past the end. */
	private lowestAt(level: number, start: number): number {
		const words = this.levels[level];
		let word = start >> 5;
		let clear = ~words[word] & (~0 << start);
		if (clear === 0) {
			const hasLater = level + 1 < this.levels.length && word + 1 < words.length;
			word = hasLater ? this.lowestAt(level + 1, word + 1) : words.length;
			clear = word < words.length ? ~words[word] : 1;
		}

		const lowestSetBit = 31 - Math.clz32(clear & -clear);
		return (32 * word) + lowestSetBit;
	}

	private mark(slot: number): void {
		let index = slot;
		for (const level of this.levels) {
			level[index >> 5] |= 1 << index;
			index >>= 5;
			if (level[index] !== ~0) {
				break;
			}
		}
	}

	private unmark(slot: number): void {
		let index = slot;
		for (const level of this.levels) {
			level[index >> 5] &= ~(1 << index);
			index >>= 5;
		}
	}
}
