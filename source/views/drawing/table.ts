import {widthOf} from '../../text/width.ts';
import {
	fit, joined, styled, type Line, type Span,
} from './text.ts';

export type Column = {
	head: string;
	/** A shorter head, for when room is short. */
	short?: string;
	/** Of its widest possible cell, so that the table keeps its shape through the run. */
	width: number;
	/** The same in a table with short heads. */
	shortWidth?: number;
	align?: 'left' | 'center' | 'right';
	/** Shown only if there is room. */
	optional?: boolean;
	cell(row: number, short: boolean): Span;
};

/** A table of any length. Only the rows on screen are ever asked for. */
export type Table = {
	columns: Column[];
	rows: number;
	/** If it grows as the run goes on: the rows to keep room for. */
	mostRows?: number;
	/** The row that the present event or step is about, or -1. */
	current: number;
	/** Lines beneath the rows. */
	footer?: {rows: number; lines(width: number): Line[]};
	changed(row: number): boolean;
};

/** The same table with only some of its rows, given in order. */
export function withRows(table: Table, kept: readonly number[]): Table {
	return {
		...table,
		columns: table.columns.map(column => ({...column, cell: (row, short) => column.cell(kept[row], short)})),
		rows: kept.length,
		mostRows: table.rows,
		current: kept.indexOf(table.current),
		changed: row => table.changed(kept[row]),
	};
}

/** A marker before the row, and a space after each column. */
function widthWith(columns: readonly Column[], short: boolean): number {
	return columns.reduce((sum, column) => sum + columnWidth(column, short) + 1, 1);
}

function headOf(column: Column, short: boolean): string {
	return (short ? column.short : undefined) ?? column.head;
}

function columnWidth(column: Column, short: boolean): number {
	return Math.max((short ? column.shortWidth : undefined) ?? column.width, widthOf(headOf(column, short)));
}

/** The widths that a table can use: the least, enough for its full heads, and enough for every column. */
export function tableWidths({columns}: Table): number[] {
	const needed = columns.filter(column => !column.optional);
	return [widthWith(needed, true), widthWith(needed, false), widthWith(columns, false)];
}

/** The head, then so many rows from `top` on. */
export function tableLines(table: Table, width: number, top: number, count: number): Line[] {
	let columns = table.columns.filter(column => !column.optional);
	const short = widthWith(columns, false) > width;
	for (const extra of table.columns.filter(column => column.optional)) {
		const kept = new Set([...columns, extra]);
		const more = table.columns.filter(column => kept.has(column));
		columns = widthWith(more, short) <= width ? more : columns;
	}

	const air = Math.min(2, Math.floor(Math.max(0, width - widthWith(columns, short)) / columns.length));
	const row = (marker: Span, cell: (column: Column) => Span): Line => [
		marker,
		' '.repeat(Math.min(1, air)),
		...joined(columns.map(column => fit([cell(column)], columnWidth(column, short), column.align ?? 'right')), ' '.repeat(1 + air)),
	];
	const markerOf = (index: number): Span => index === table.current ? styled('accent', '▶') : (table.changed(index) ? '•' : ' ');
	return [
		row(' ', column => styled('dim', headOf(column, short))),
		...Array.from({length: Math.max(0, Math.min(count, table.rows - top))}, (_, index) => row(markerOf(top + index), column => column.cell(top + index, short))),
	];
}
