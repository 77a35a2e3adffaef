// Finds the delimiter and the first row of a table with no header, and tells such a table from a wrapped string.
import {
	content, isLoneNumber, mostTitleLines, readsAsTitle, type NumberedLine,
} from '../lines.ts';
import {isReadOrWrite} from '../operations.ts';
import {anyOf} from '../patterns.ts';
import type {Sample} from '../sample.ts';
import {
	countsUp, delimiters, filledWidth, isNumeric, kindOf, kindOfColumn, splitCells,
} from './cells.ts';
import {
	cellsOf, columnOf, isComment, isRule, recordsOf, titlesAmong, type Layout,
} from './layout.ts';

type Cells = readonly string[];

/** With only numbers to go by, a table has at least this many rows and at most this many columns. */
const bareTable = {leastRows: 4, mostColumns: 3};
const mostSettingsLines = 4;
/** One bad row must not turn a long table into something else. */
const leastEvenShare = 0.8;

const twoNumbers = String.raw`\d[\s,;]+\d`;
const rangeOrBracket = String.raw`\.\.|[\^()[\]{}→>，、]`;
const punctuation = String.raw`[.,;]$|^\W+$`;
const partOfString = new RegExp(anyOf(twoNumbers, rangeOrBracket, punctuation));
const timeOfDay = /\d:\d\d/;

/** The separators of a reference string may look like cells, and so may a piece of one. */
function holdsPartOfString(cells: Cells): boolean {
	return kindOfColumn(cells) === 'other' && cells.some(cell => partOfString.test(cell) && !timeOfDay.test(cell));
}

/** Rows such as `P1: 7 0 1 2` are a string each, under a label. */
function areLabelledStrings(columns: readonly Cells[]): boolean {
	const label = columns.findIndex(cells => cells.every(cell => cell.endsWith(':')));
	const after = columns.slice(label + 1);
	const allNumbers = after.every(cells => kindOfColumn(cells) === 'number');
	return label !== -1 && after.length > bareTable.mostColumns && allNumbers;
}

function numbersShowColumns(columns: readonly Cells[]): boolean {
	const [first] = columns;
	const isNumbered = columns.length === 2 && countsUp(first) && Number(first[0]) <= 1;
	return isNumbered || (first.length >= bareTable.leastRows && columns.length <= bareTable.mostColumns);
}

/** No reference string has numbers in one column and words in another. */
function wordsShowColumns(columns: readonly Cells[]): boolean {
	const isNarrow = columns.length <= bareTable.mostColumns;
	const isNumbered = isNarrow && countsUp(columns[0]);
	const isBulleted = columns[0].every(cell => /^[-*•]$/.test(cell));
	const body = isNumbered || isBulleted ? columns.slice(1) : columns;
	if (body.some(cells => holdsPartOfString(cells)) || areLabelledStrings(columns)) {
		return false;
	}

	const hasNumbers = columns.some(cells => isNumeric(kindOfColumn(cells)));
	const hasMarks = isNarrow && columns.some(cells => cells.every(cell => isReadOrWrite(cell)));
	return hasNumbers || isNumbered || hasMarks;
}

/** Whether even rows are a table, and not a reference string that was wrapped. */
function showsColumns(rows: readonly string[][]): boolean {
	const columns = rows[0].map((_, column) => columnOf(rows, column)).filter(cells => cells.some(Boolean));
	const kinds = columns.map(cells => kindOfColumn(cells));
	// A row of a table is one access, so it has at most one mark.
	const operations = kinds.filter(kind => kind === 'operation');
	const marked = columns.filter(cells => cells.some(cell => /^\d+\(?[rw]\)?$/i.test(cell)));
	if (rows.length < 2 || columns.length < 2 || operations.length > 1 || marked.length > 1) {
		return false;
	}

	return kinds.every(kind => isNumeric(kind)) ? numbersShowColumns(columns) : wordsShowColumns(columns);
}

/** Which of a row's cells hold digits, in a form that can be compared. */
function shapeOf(cells: Cells): string {
	return cells.slice(0, filledWidth(cells)).map(cell => /\d/.test(cell) || isNumeric(kindOf(cell))).join(',');
}

/** One from far enough down to be below any titles. */
const typicalOf = <T>(items: readonly T[]): T => items[Math.floor(0.75 * items.length)];

function layoutWith(lines: readonly NumberedLine[], delimiter: string): Layout {
	const all = lines.map(line => cellsOf(line, delimiter));
	const typical = typicalOf(all);
	const shape = shapeOf(typical);
	const isTitle = ({text}: NumberedLine, index: number): boolean => {
		const isSetting = index < mostSettingsLines && isLoneNumber(text);
		return shapeOf(all[index]) !== shape && (isSetting || readsAsTitle(text));
	};

	const first = Math.max(0, lines.slice(0, mostTitleLines).findIndex((line, index) => !isTitle(line, index)));
	const rows = all.slice(first).filter(cells => !isRule(cells));
	const even = rows.filter(cells => shapeOf(cells) === shape);
	// Uneven rows of nothing but numbers are a reference string.
	const allNumbers = typical.every(cell => cell === '' || isNumeric(kindOf(cell)));
	const isEven = even.length > 0 && even.length >= (allNumbers ? 1 : leastEvenShare) * rows.length;
	return {
		delimiter,
		titles: titlesAmong(lines.slice(0, first)),
		linesAbove: lines[first].number - 1,
		heads: typical.map(() => ''),
		rows,
		certain: isEven && showsColumns(even),
	};
}

/** Rows with no header, below any titles. */
export function headlessLayout(sample: Sample): Layout | undefined {
	const lines = recordsOf(sample).filter(({text}) => !isComment(text));
	if (lines.length === 0) {
		return undefined;
	}

	const typical = content(typicalOf(lines).text) || lines.at(-1)!.text;
	const splitting = delimiters.filter(delimiter => filledWidth(splitCells(typical, delimiter)) > 1);
	const layouts = (splitting.length > 0 ? splitting : [',']).map(delimiter => layoutWith(lines, delimiter));
	return layouts.find(({certain}) => certain) ?? layouts[0];
}
