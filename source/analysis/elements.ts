// Which element of an array or a matrix each access of its loop is to.
import {elementAt, type Loop} from '../traces/loop.ts';

/** An array is a matrix of one row. */
export type Element = {row: number; column: number};

export function dimensionsOf({shape}: Loop): {rows: number; columns: number} {
	return {rows: shape.length > 1 ? shape[0] : 1, columns: shape.at(-1)!};
}

/** Steps count from 1. */
export function elementOfStep(loop: Loop, step: number): Element {
	const {columns} = dimensionsOf(loop);
	const element = elementAt(loop, step - 1);
	return {row: Math.floor(element / columns), column: element % columns};
}

export function stepOfElement(loop: Loop, {row, column}: Element): number {
	const {rows, columns} = dimensionsOf(loop);
	return 1 + (loop.order === 'rows' ? (row * columns) + column : (column * rows) + row);
}
