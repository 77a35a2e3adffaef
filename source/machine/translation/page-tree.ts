import {none, type Page} from '../../log/events.ts';
import {lowerBound, sum} from '../../text/lists.ts';
import {pageOrderOf} from '../../traces/page-order.ts';
import type {Pages} from '../../traces/pages.ts';
import {fitsAddress, indicesOf, type Geometry} from './geometry.ts';

const latest = new WeakMap<Pages, PageTree>();

/**
The shape of a multi-level page table: every table that one of the run's pages is under, whether or not it exists yet.
Each process has a root. Levels count from 0 at the root, and tables have ids in the order of their addresses.
*/
export class PageTree {
	/** All runs over one trace share it. */
	static of(pages: Pages, geometry: Geometry): PageTree {
		if (JSON.stringify(latest.get(pages)?.geometry) !== JSON.stringify(geometry)) {
			latest.set(pages, new PageTree(pages, geometry));
		}

		return latest.get(pages)!;
	}

	/** For each table, the one above it, or `none`. */
	private readonly parents: number[] = [];
	/** For each page, the table of the last level, which holds its entry. */
	private readonly leaves: Int32Array;
	/** For each level, how many bits of a page number lie below its index. */
	private readonly shifts: bigint[];

	private constructor(private readonly pages: Pages, private readonly geometry: Geometry) {
		const {indexBits} = geometry;
		this.shifts = indexBits.map((_, level) => BigInt(sum(indexBits.slice(level + 1))));
		this.leaves = new Int32Array(pages.count);
		// In order of address, a page shares its tables with the page before it down to the first index that differs.
		const path: number[] = [];
		let previous: Page = none;
		for (const page of pageOrderOf(pages).pageAt) {
			for (let level = this.sharedLevels(previous, page); level < indexBits.length; level++) {
				path[level] = this.parents.push(path[level - 1] ?? none) - 1;
			}

			this.leaves[page] = path.at(-1)!;
			previous = page;
		}
	}

	get count(): number {
		return this.parents.length;
	}

	leafOf(page: Page): number {
		return this.leaves[page];
	}

	/** The table of this level that a walk for the page reads. */
	tableOf(page: Page, level: number): number {
		let table = this.leaves[page];
		for (let at = this.shifts.length - 1; at > level; at--) {
			table = this.parents[table];
		}

		return table;
	}

	/** The lowest page under another entry of the table that a walk for `page` reads at this level, or `none`. */
	pageUnder(page: Page, level: number, index: number): Page {
		const {pages, geometry} = this;
		const {pageAt} = pageOrderOf(pages);
		const table = this.tableOf(page, level);
		const indexOf = (number: bigint): number =>
			fitsAddress(number, geometry) ? indicesOf(number, geometry)[level] : Number.POSITIVE_INFINITY;
		const compare = (other: Page): number =>
			(this.tableOf(other, level) - table) || (indexOf(pages.number(other)) - index);
		const low = lowerBound(0, pageAt.length, row => compare(pageAt[row]) < 0);
		return low < pageAt.length && compare(pageAt[low]) === 0 ? pageAt[low] : none;
	}

	/** The lowest page under the table that these indices lead to from the first root, or `none`. */
	pageAtPath(path: readonly number[]): Page {
		const [first] = pageOrderOf(this.pages).pageAt;
		return path.reduce((page, index, level) => page === none ? none : this.pageUnder(page, level, index), first);
	}

	/** How many tables two pages have in common, from the root down. */
	private sharedLevels(one: Page, other: Page): number {
		const {pages, shifts} = this;
		if (one === none || pages.index.owner(one) !== pages.index.owner(other)) {
			return 0;
		}

		const difference = pages.number(one) ^ pages.number(other);
		return 1 + shifts.findIndex(shift => difference >> shift !== 0n);
	}
}
