import {padEnd, padStart, widthOf} from '../width.ts';

/** A table of plain text, to be written in some format. The first `labels` columns name the rows, and the rest are values. */
export type Sheet = {heads: string[]; rows: string[][]; labels: number};

export function columnWidths(rows: ReadonlyArray<readonly string[]>): number[] {
	return rows[0].map((_, column) => rows.reduce((width, row) => Math.max(width, widthOf(row[column])), 0));
}

export function * sheetText({heads, rows, labels}: Sheet): Generator<string> {
	const widths = columnWidths([heads, ...rows]);
	for (const row of [heads, ...rows]) {
		yield `${row.map((cell, column) => (column < labels ? padEnd : padStart)(cell, widths[column])).join('  ').trimEnd()}\n`;
	}
}
