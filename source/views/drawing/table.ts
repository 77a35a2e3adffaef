import type {Page} from '../../log/events.ts';
import {widthOf} from '../../text/width.ts';
import {
	fit, joined, range, styled, type Line, type Span,
} from './text.ts';

export type Column = {
	head: string;
	/** A shorter head, for when room is short. */
	short?: string;
	/** Of its widest possible cell, so that the table keeps its shape through the run. */
	width: number;
	align?: 'left' | 'center' | 'right';
	/** Shown only if there is room. */
	optional?: boolean;
	cell(row: number): Span;
};

/** A table of any length. Only the rows on screen are ever asked for. */
export type Table = {
	columns: Column[];
	rows: number;
	/** If it grows as the run goes on: the rows to keep room for. */
	mostRows?: number;
	/** The rows that the step is about, the most important first. They are kept in sight. */
	subjects: number[];
	/** The row that is about a page, or `none`. */
	rowOf(page: Page): number;
};

/** Stands in a list of rows for those that are left out. */
export const gap = -1;

/** The same table with only some of its rows, given in order. */
export function withRows(table: Table, kept: readonly number[]): Table {
	return {
		columns: table.columns.map(column => ({...column, cell: row => column.cell(kept[row])})),
		rows: kept.length,
		mostRows: table.rows,
		subjects: table.subjects.map(row => kept.indexOf(row)).filter(row => row !== -1),
		rowOf: page => kept.indexOf(table.rowOf(page)),
	};
}

/** How heads are written: all short, short only for the numbers of the rows, or in full. */
const headings = ['short', 'words', 'full'] as const;
type Heading = typeof headings[number];

function headOf({head, short = head}: Column, heading: Heading): string {
	return heading === 'short' || (heading === 'words' && short === '#') ? short : head;
}

function columnWidth(column: Column, heading: Heading): number {
	return Math.max(column.width, widthOf(headOf(column, heading)));
}

/** With a space between each two columns. */
function widthWith(columns: readonly Column[], heading: Heading): number {
	return columns.reduce((sum, column) => sum + columnWidth(column, heading) + 1, -1);
}

/** The widths that a table can use: the least, enough for better and better heads, and enough for every column. */
export function tableWidths({columns}: Table): number[] {
	const needed = columns.filter(column => !column.optional);
	return [...headings.map(heading => widthWith(needed, heading)), widthWith(columns, 'full')];
}

/** The first row of the screenful that holds a row. The list then stands still while that row moves within it. */
export function screenfulOf(row: number, visible: number, rows: number): number {
	return Math.max(0, Math.min(Math.floor(row / Math.max(1, visible)) * visible, rows - visible));
}

/** The rows to show. If the first two subjects are far apart, the rows between them are left out. */
export function rowsInSight({rows, subjects}: Pick<Table, 'rows' | 'subjects'>, visible: number): number[] {
	const [first = 0, second = first] = new Set(subjects);
	const [low, high] = [Math.min(first, second), Math.max(first, second)];
	if (high - low < visible || visible < 2) {
		const usual = screenfulOf(first, visible, rows);
		const top = visible < 2 ? usual : Math.max(Math.min(usual, low), high - visible + 1);
		return range(Math.min(visible, rows), top);
	}

	const gaps = visible > 2 ? [gap] : [];
	const upper = Math.ceil((visible - gaps.length) / 2);
	const lower = visible - gaps.length - upper;
	const top = Math.max(0, low - upper + 1);
	return [...range(upper, top), ...gaps, ...range(lower, Math.min(high, rows - lower))];
}

/** The head, then these rows. */
export function tableLines(table: Table, width: number, rows: readonly number[]): Line[] {
	let columns = table.columns.filter(column => !column.optional);
	const heading = headings.findLast(heading => widthWith(columns, heading) <= width) ?? 'short';
	for (const extra of table.columns.filter(column => column.optional)) {
		const kept = new Set([...columns, extra]);
		const more = table.columns.filter(column => kept.has(column));
		columns = widthWith(more, heading) <= width ? more : columns;
	}

	const air = Math.min(3, Math.floor(Math.max(0, width - widthWith(columns, heading)) / columns.length));
	const line = (cell: (column: Column) => Span): Line => {
		const cells = columns.map(column => fit([cell(column)], columnWidth(column, heading), column.align ?? 'right'));
		return [' '.repeat(Math.floor(air / 2)), ...joined(cells, ' '.repeat(1 + air))];
	};

	const cellIn = (row: number, column: Column): Span =>
		row === gap ? styled('dim', column === columns[0] ? '⋮' : '') : column.cell(row);
	const heads = line(column => styled('dim', headOf(column, heading)));
	return [heads, ...rows.map(row => line(column => cellIn(row, column)))];
}
