// Ways to make a table fit a page.
import {columnWidths, headsAndRows, type Sheet} from './sheet.ts';

/** A page's width in characters, and how many of them stand between two cells. */
export type Paper = {width: number; gap: number};

/** A sentence or a table. A report is a series of these, in any format. */
export type Section = {text?: string; sheet?: Sheet};

export function widthOn({gap}: Paper, sheet: Sheet): number {
	return columnWidths(headsAndRows(sheet)).reduce((sum, width) => sum + width + gap, -gap);
}

export function withColumns({heads, rows, labels}: Sheet, columns: readonly number[]): Sheet {
	const pick = (row: readonly string[]): string[] => columns.map(column => row[column]);
	return {heads: pick(heads), rows: rows.map(row => pick(row)), labels};
}

const longestUnfolded = 8;

/** A narrow table in parts side by side, as a book prints a page table. An empty column stands between two parts. */
export function folded(sheet: Sheet, paper: Paper): Sheet {
	const {heads, rows} = sheet;
	const between = 2 * paper.gap;
	const fitting = Math.floor((paper.width + between) / (widthOn(paper, sheet) + between));
	const height = Math.max(longestUnfolded, Math.ceil(rows.length / Math.max(1, fitting)));
	const length = Math.ceil(rows.length / height);
	if (length <= 1) {
		return sheet;
	}

	const evenHeight = Math.ceil(rows.length / length);
	const across = (cellsOf: (part: number) => string[] | undefined): string[] =>
		Array.from({length}, (_, part) => ['', ...cellsOf(part) ?? heads.map(() => '')]).flat().slice(1);
	return {
		heads: across(() => heads),
		rows: Array.from({length: evenHeight}, (_, row) => across(part => rows.at((part * evenHeight) + row))),
		labels: 0,
	};
}

/**
About `most` of the items, in order, with every one that is needed. The others are spread evenly among those, so that
a worksheet does not show which are its answers.
*/
export function abridged<T>(items: readonly T[], most: number, isNeeded: (item: T) => boolean): T[] {
	const needed = items.filter(item => isNeeded(item)).length;
	const every = Math.ceil((items.length - needed) / Math.max(most - needed, most / 2));
	let others = 0;
	return items.filter(item => items.length <= most || isNeeded(item) || others++ % every === 0);
}
