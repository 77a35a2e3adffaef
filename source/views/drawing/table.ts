import {widthOf} from '../../reports/width.ts';
import {
	fit, joined, styled, type Line, type Span,
} from './text.ts';

export type Column = {
	head: string;
	/** A shorter head, for when room is short. */
	short?: string;
	/** Of its widest possible cell, so that the table keeps its shape through the run. */
	width: number;
	align?: 'left' | 'right';
	/** Shown only if there is room. */
	optional?: boolean;
	cell(row: number): Span;
};

/** A table of any length. Only the rows on screen are ever asked for. */
export type Table = {
	columns: Column[];
	rows: number;
	/** The row that the present event or step is about, or -1. */
	current: number;
	changed(row: number): boolean;
};

/** A marker before the row, and a space after each column. */
function widthWith(columns: readonly Column[], headOf: (column: Column) => string): number {
	return columns.reduce((sum, column) => sum + Math.max(column.width, widthOf(headOf(column))) + 1, 1);
}

const long = (column: Column): string => column.head;
const short = (column: Column): string => column.short ?? column.head;

/** The widths that a table can use: the least, enough for its full heads, and enough for every column. */
export function tableWidths({columns}: Table): number[] {
	const needed = columns.filter(column => !column.optional);
	return [widthWith(needed, short), widthWith(needed, long), widthWith(columns, long)];
}

/** The head, then so many rows from `top` on. */
export function tableLines(table: Table, width: number, top: number, count: number): Line[] {
	let columns = table.columns.filter(column => !column.optional);
	const headOf = widthWith(columns, long) <= width ? long : short;
	for (const extra of table.columns.filter(column => column.optional)) {
		const kept = new Set([...columns, extra]);
		const more = table.columns.filter(column => kept.has(column));
		columns = widthWith(more, headOf) <= width ? more : columns;
	}

	const air = Math.min(2, Math.floor(Math.max(0, width - widthWith(columns, headOf)) / columns.length));
	const row = (marker: Span, cell: (column: Column) => Span): Line => [
		marker,
		' '.repeat(Math.min(1, air)),
		...joined(columns.map(column => fit([cell(column)], Math.max(column.width, widthOf(headOf(column))), column.align ?? 'right')), ' '.repeat(1 + air)),
	];
	const markerOf = (index: number): Span => index === table.current ? styled('accent', '▶') : (table.changed(index) ? '•' : ' ');
	return [
		row(' ', column => styled('dim', headOf(column))),
		...Array.from({length: Math.max(0, Math.min(count, table.rows - top))}, (_, index) => row(markerOf(top + index), column => column.cell(top + index))),
	];
}
