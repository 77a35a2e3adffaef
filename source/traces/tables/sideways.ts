// Finds a table that lies on its side, as the textbooks print it: a row of times, a row of pages, and perhaps more.
import {
	filledLines, isLoneNumber, readsAsTitle, type NumberedLine,
} from '../lines.ts';
import type {Sample} from '../sample.ts';
import {
	countsUp, filledWidth, isNumeric, kindOf, kindOfColumn, splitCells,
} from './cells.ts';
import {holdsPages, likelyMeaningOf, meaningOf} from './heads.ts';

export type Row = {line: NumberedLine; label: string; cells: string[]};

/** `others` are the lines around the table. A table that is printed in several blocks has its rows joined. */
export type Sideways = {rows: Row[]; others: NumberedLine[]};

const mostLines = 200;
const leastCells = 3;
/** Many reference strings open with 1 2 3 4, so a row with no label must count further than that to be an index. */
const leastIndex = 5;

/** With spaces between the cells, the label is all the words before the first number, mark or colon. */
function splitAtSpaces(text: string): string[] {
	const words = splitCells(text, ' ');
	const colon = words.slice(0, 3).findIndex(word => /\p{L}.*[:=]$/u.test(word));
	const data = words.findIndex((word, index) => !/\p{L}{2}/u.test(word) && (index > 0 || !/^t$/i.test(word)));
	const length = colon === -1 ? Math.min(Math.max(0, data), 3) : colon + 1;
	return length === 0 ? words : [words.slice(0, length).join(' '), ...words.slice(length)];
}

function rowOf(line: NumberedLine): Row {
	const text = line.text.replace(/^\s*\|/, '').replace(/\s(?:#|\/\/).*/, '');
	const delimiter = ['|', '\t', ';', ','].find(delimiter => text.includes(delimiter));
	const [first, ...rest] = delimiter === undefined ? splitAtSpaces(text) : splitCells(text, delimiter);
	// In "Page: 7, 0, 1" the label shares a cell with the first page.
	const [label, ...shared] = /[:=]\s+\S/.test(first) ? first.split(/[:=]\s+/) : [first];
	const hasLabel = !isNumeric(kindOf(label)) && (label.length !== 1 || /[t#]/i.test(label)) && !/^t\d+$/i.test(label);
	const isMark = kindOf(label) === 'operation' && kindOfColumn(rest) === 'operation';
	const cells = hasLabel && !isMark ? [...shared, ...rest] : [first, ...rest];
	return {line, label: hasLabel && !isMark ? label.replace(/\s*[:=]$/, '') : '', cells: cells.slice(0, filledWidth(cells))};
}

const isMarks = ({cells}: Row): boolean => cells.every(cell => /^(?:[rw]|read|write)$/i.test(cell));
const isIndex = ({cells}: Row): boolean => cells.length >= leastCells && countsUp(cells);

/** Whether a line is text around the table, or a setting above it. */
function isAside(row: Row, all: readonly Row[]): boolean {
	const isAbove = all.slice(0, all.indexOf(row)).every(({line, cells}) => cells.length < leastCells || readsAsTitle(line.text));
	return isMarks(row) ? row.cells.length < 2 : readsAsTitle(row.line.text) || (isAbove && isLoneNumber(row.line.text));
}

/** Joins each row to the first one with the same label. */
function joinBlocks(rows: readonly Row[]): Row[] {
	const byLabel = new Map<string | Row, Row>();
	for (const row of rows) {
		const key = row.label === '' ? row : row.label;
		const above = byLabel.get(key);
		byLabel.set(key, above ? {...above, cells: [...above.cells, ...row.cells]} : row);
	}

	return [...byLabel.values()];
}

function labelledRows(all: readonly Row[]): Row[] | undefined {
	const namesPages = ({label, cells}: Row): boolean => holdsPages(likelyMeaningOf(label)) && cells.length >= leastCells;
	const isKnown = (row: Row): boolean => isIndex(row) || isMarks(row) || meaningOf(row.label) !== undefined;
	const rows = all.filter(row => row.cells.length > 0 && (namesPages(row) || isKnown(row)));
	const pages = rows.find(row => namesPages(row) && !row.cells.some(cell => cell.length > 1 && meaningOf(cell)));
	const hasSecond = rows.some(row => !namesPages(row) && row.cells.length >= leastCells);
	// A row with no label is more of a wrapped string, unless it plainly belongs to the table.
	const isStray = (row: Row): boolean => row.label === '' && !(isKnown(row) && row.cells.length === pages?.cells.length);
	const isWrapped = all.some(row => isStray(row) && !isAside(row, all));
	// Alone, a label with a colon opens a reference string, which may have ranges and repeats.
	const isLoneRow = rows.length === 1 && !/[:=]/.test(rows[0].line.text) && rows[0].cells.every(cell => isNumeric(kindOf(cell)));
	return pages && (hasSecond || (isLoneRow && meaningOf(pages.label))) && !isWrapped ? rows : undefined;
}

function plainRows(all: readonly Row[]): Row[] | undefined {
	const rows = all.filter(row => !isAside(row, all));
	const width = rows.at(0)?.cells.length ?? 0;
	// A label such as "(a)" numbers a question, so its row is a string of its own.
	const isPlain = ({label, cells}: Row): boolean => !/[).]$/.test(label) && cells.every(cell => kindOf(cell) !== 'other');
	const isEven = rows.every(row => row.cells.length === width && isPlain(row));
	const isLongIndex = (row: Row): boolean => isIndex(row) && width >= leastIndex && !(Number(row.cells[0]) > 1);
	const pages = rows.filter(row => !isMarks(row) && !isLongIndex(row));
	const marks = rows.filter(row => isMarks(row));
	// Above marks, a row that counts up is the pages. Below an index, one that counts on is more of one string.
	const hasPages = marks.length === 1 || (marks.length === 0 && pages.length === 1 && !isIndex(pages[0]));
	return rows.length > 1 && rows.length <= 4 && width >= leastCells && isEven && hasPages ? rows : undefined;
}

/** `rowCount` is how many rows `--columns` has named, if it is the rows that it names. */
export function findSideways({head, complete}: Sample, rowCount?: number): Sideways | undefined {
	// A row that is labelled # counts the accesses, and is no comment.
	const uncommented = complete ? head.slice(0, 10 * mostLines).map(line => line.replace(/^([\s|]*)#(?=[\s,;|]+[01][\s,;|]+[12]\b)/, '$1no')) : [];
	const lines = head.length > 10 * mostLines ? [] : filledLines(uncommented, mostLines + 1);
	if (lines.length === 0 || lines.length > mostLines) {
		return undefined;
	}

	const all = lines.map(line => rowOf(line));
	const long = all.filter(row => row.cells.length > (rowCount ?? 0) && !isAside(row, all));
	const rows = labelledRows(all) ?? plainRows(all) ?? (long.length === rowCount ? long : undefined);
	return rows && {rows: joinBlocks(rows), others: lines.filter(line => !rows.some(row => row.line === line))};
}
