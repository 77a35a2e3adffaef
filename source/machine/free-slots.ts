import {none} from '../log/events.ts';
import type {Store} from '../log/store.ts';

/**
Hands out the lowest free one of a row of numbered slots, such as frames.

It is a tree of bitmaps. At the bottom a set bit is a taken slot; above, a set bit is a word below with all
32 taken. So finding a slot among 16 million takes five steps.
*/
export class FreeSlots {
	/** From the bottom up. */
	private readonly levels: Int32Array[] = [];
	private readonly counters: {free: number};

	constructor(size: number, store: Store) {
		this.counters = store.keepNumbers({free: size});
		let words = size;
		do {
			words = Math.ceil(words / 32);
			this.levels.push(store.add(new Int32Array(words)));
		} while (words > 1);
	}

	get count(): number {
		return this.counters.free;
	}

	/** Takes the lowest free slot, or returns `none`. */
	take(): number {
		if (this.counters.free === 0) {
			return none;
		}

		let slot = 0;
		for (let level = this.levels.length - 1; level >= 0; level--) {
			const word = this.levels[level][slot];
			const lowestClearBit = ~word & (word + 1);
			slot = (32 * slot) + 31 - Math.clz32(lowestClearBit);
		}

		this.counters.free--;
		let index = slot;
		for (const level of this.levels) {
			level[index >> 5] |= 1 << index;
			index >>= 5;
			if (level[index] !== ~0) {
				break;
			}
		}

		return slot;
	}

	release(slot: number): void {
		this.counters.free++;
		let index = slot;
		for (const level of this.levels) {
			level[index >> 5] &= ~(1 << index);
			index >>= 5;
		}
	}
}
