import {padEnd, padStart, widthOf} from '../../text/width.ts';

/**
A table of plain text, in no format yet. The first `labels` columns name the rows, and the rest are values.
One that `isForm` is to be filled in by hand.
*/
export type Sheet = {heads: string[]; rows: string[][]; labels: number; isForm?: boolean};

/** A sheet whose rows need not all be in memory. They are read twice: to measure the columns, and to write them. */
export type LongSheet = Omit<Sheet, 'rows'> & {rows: Iterable<string[]>};

export function * headsAndRows({heads, rows}: LongSheet): Generator<string[]> {
	yield heads;
	yield * rows;
}

export function columnWidths(rows: Iterable<readonly string[]>): number[] {
	let widths: number[] | undefined;
	for (const row of rows) {
		widths = (widths ?? row.map(() => 0)).map((width, column) => Math.max(width, widthOf(row[column])));
	}

	return widths ?? [];
}

/** A row's cells at the widths of their columns: labels on the left, and values on the right. */
export function aligned(row: readonly string[], widths: readonly number[], labels: number): string[] {
	return row.map((cell, column) => (column < labels ? padEnd : padStart)(cell, widths[column]));
}

export function * sheetText(sheet: LongSheet): Generator<string> {
	const widths = columnWidths(headsAndRows(sheet));
	for (const row of headsAndRows(sheet)) {
		yield `${aligned(row, widths, sheet.labels).join('  ').trimEnd()}\n`;
	}
}
