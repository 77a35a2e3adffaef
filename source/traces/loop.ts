// A loop over the elements of an array, and the way between an element's subscripts and its address.
import type {Numeral} from '../options/numerals.ts';

/** It accesses each element once, at its first byte. The array is stored row after row, as in C. */
export type Loop = {
	/** The length of an array, or the rows and columns of a matrix. */
	shape: number[];
	/** By `rows` the last subscript varies fastest, and by `columns` the first. */
	order: 'rows' | 'columns';
	elementSize: number;
	/** The address of the first element. */
	base: Numeral;
};

export function elementCount({shape}: Loop): number {
	return shape.reduce((product, length) => product * length, 1);
}

/** How many elements are stored before the one that the loop accesses at this index. */
export function elementAt({shape, order}: Loop, index: number): number {
	const rows = shape[0];
	const columns = shape.at(1) ?? 1;
	return order === 'rows' ? index : ((index % rows) * columns) + Math.floor(index / rows);
}

/** The subscripts of the element that holds an address, such as `[i, j]`. Undefined if it is outside the array. */
export function subscriptsOf(loop: Loop, address: bigint): number[] | undefined {
	const distance = address - BigInt(loop.base);
	const element = Number(distance / BigInt(loop.elementSize));
	if (distance < 0n || element >= elementCount(loop)) {
		return undefined;
	}

	const columns = loop.shape.at(1);
	return columns === undefined ? [element] : [Math.floor(element / columns), element % columns];
}
