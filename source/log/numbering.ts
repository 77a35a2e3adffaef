import {lowerBound} from '../text/lists.ts';
import {none} from './events/terms.ts';

/**
The numbers of frames, or of blocks. Inside the machine they count from 0 with no gaps, so that they can index arrays.
A given machine may name any numbers, such as 4, 5 and 64. Those are for input and output only, as a page's name is.
Both rise together: the machine's frame 0 has the lowest number.
*/
export class Numbering {
	/** Every number below this one is in use, so it is its own index. */
	private readonly unbroken: number;
	/** The numbers above that, in order. */
	private readonly scattered: number[];

	/** It has the `named` numbers, and as many of the lowest others as make `count`. `hex` is how they are shown. */
	constructor(readonly count: number, named: Iterable<number> = [], private readonly hex = false) {
		const rising = [...new Set(named)].toSorted((a, b) => a - b);
		const unnamed = count - rising.length;
		// Below the named number at place n there are n other named ones, and the rest are unnamed.
		this.scattered = rising.filter((number, place) => number - place > unnamed);
		this.unbroken = count - this.scattered.length;
	}

	get isScattered(): boolean {
		return this.scattered.length > 0;
	}

	/** The length of the longest label. */
	get width(): number {
		return this.label(Math.max(0, this.count - 1)).length;
	}

	numberOf(index: number): number {
		return index < this.unbroken ? index : this.scattered[index - this.unbroken];
	}

	/** `none` for a number that is not in use. */
	indexOf(number: number): number {
		const {unbroken, scattered} = this;
		const low = lowerBound(0, scattered.length, place => scattered[place] < number);
		const index = scattered[low] === number ? unbroken + low : none;
		return number >= 0 && number < unbroken ? number : index;
	}

	/** The number at this index, as the screen shows it. */
	label(index: number): string {
		return this.spell(this.numberOf(index));
	}

	spell(number: number): string {
		return this.hex ? `0x${number.toString(16)}` : String(number);
	}
}

/** Which block each page has, where every page has one of its own for the whole run. */
export class Blocks {
	readonly numbers: Numbering;
	/** From a page to the index of its block, and back. They are left out if that is the page's id. */
	private readonly indexes: Int32Array | undefined;
	private readonly pages: Int32Array | undefined;

	/** The pages that are not `given` a number take the lowest others, in order of their ids. */
	constructor(pageCount: number, given: ReadonlyMap<number, number> = new Map(), hex = false) {
		this.numbers = new Numbering(pageCount, given.values(), hex);
		if (given.size > 0) {
			const pages = new Int32Array(pageCount).fill(none);
			for (const [page, number] of given) {
				pages[this.numbers.indexOf(number)] = page;
			}

			let free = 0;
			this.pages = pages;
			this.indexes = new Int32Array(pageCount).map((_, page) => {
				if (given.has(page)) {
					return this.numbers.indexOf(given.get(page)!);
				}

				free = pages.indexOf(none, free);
				pages[free] = page;
				return free;
			});
		}
	}

	indexOf(page: number): number {
		return this.indexes?.[page] ?? page;
	}

	pageAt(index: number): number {
		return this.pages?.[index] ?? index;
	}

	numberOf(page: number): number {
		return this.numbers.numberOf(this.indexOf(page));
	}
}
