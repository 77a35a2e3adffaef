import type {Pages} from './pages.ts';

/** The rows of a page table: by process, then by number or name. */
export type PageOrder = {pageAt: Int32Array; rowOf: Int32Array};

const digitBits = 11;
const digitValues = 2 ** digitBits;

/** A radix sort, least significant digit first. A million pages take some hundredths of a second. */
export function orderPages(pages: Pages): PageOrder {
	const {index, count} = pages;
	const nameRanks = rankNames(pages.names.spellings);
	const keys = [
		(page: number): number => pages.named ? nameRanks[index.low(page)] : index.low(page),
		(page: number): number => index.high(page),
		(page: number): number => index.owner(page),
	];

	let pageAt: Int32Array = new Int32Array(count).map((_, page) => page);
	for (const key of keys) {
		const values = new Uint32Array(count).map((_, page) => key(page));
		const bitsUsed = 32 - Math.clz32(values.reduce((all, value) => all | value, 0));
		for (let shift = 0; shift < bitsUsed; shift += digitBits) {
			pageAt = sortByDigit(pageAt, values, shift);
		}
	}

	return {pageAt, rowOf: invert(pageAt)};
}

function sortByDigit(pages: Int32Array, values: Uint32Array, shift: number): Int32Array {
	const starts = new Int32Array(digitValues + 1);
	for (const value of values) {
		starts[((value >>> shift) % digitValues) + 1]++;
	}

	for (let digit = 1; digit < digitValues; digit++) {
		starts[digit] += starts[digit - 1];
	}

	const sorted = new Int32Array(pages.length);
	for (const page of pages) {
		sorted[starts[(values[page] >>> shift) % digitValues]++] = page;
	}

	return sorted;
}

/** Alphabetical, except that `p2` comes before `p10`. */
function rankNames(names: readonly string[]): Int32Array {
	const keys = names.map(name => name.toLowerCase().replaceAll(/\d+/g, digits => digits.padStart(20, '0')));
	return invert(Int32Array.from(keys.keys()).toSorted((a, b) => keys[a] < keys[b] ? -1 : 1));
}

function invert(order: Int32Array): Int32Array {
	const inverse = new Int32Array(order.length);
	for (let place = 0; place < order.length; place++) {
		inverse[order[place]] = place;
	}

	return inverse;
}

const orders = new WeakMap<Pages, PageOrder>();

/** The same, worked out once for all who show these pages. */
export function pageOrderOf(pages: Pages): PageOrder {
	const order = orders.get(pages) ?? orderPages(pages);
	orders.set(pages, order);
	return order;
}
