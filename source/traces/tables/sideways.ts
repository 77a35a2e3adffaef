// Finds a table that lies on its side, as the textbooks print it: a row of times, a row of pages, and perhaps more.
import {
	filledLines, isLoneNumber, readsAsTitle, type NumberedLine,
} from '../lines.ts';
import {isReadOrWrite} from '../operations.ts';
import type {Sample} from '../sample.ts';
import {
	countsUp, filledWidth, isNumeric, kindOf, kindOfColumn, splitCells,
} from './cells.ts';
import {holdsPages, likelyMeaningOf, meaningOf} from './heads.ts';

export type Row = {line: NumberedLine; label: string; cells: string[]};

/** A table that is printed in several blocks has its rows joined. */
export type Sideways = {
	rows: Row[];
	/** The lines around the table. */
	others: NumberedLine[];
	/** Whether the text itself shows that it lies on its side. If not, only the length of `--columns` does. */
	certain: boolean;
};

const mostLines = 200;
const mostUnlabelledRows = 4;
const mostLabelWords = 3;
const leastCells = 3;
/** Many reference strings open with 1 2 3 4, so a row with no label must count further than that to be an index. */
const leastIndex = 5;

/** With spaces between the cells, the label is all the words up to a colon, or before the first number or letter. */
function splitAtSpaces(text: string): string[] {
	const words = splitCells(text, ' ');
	const isTime = /^t$/i.test(words[0]);
	const isLabelWord = (word: string, index: number): boolean => /\p{L}{2}/u.test(word) || (isTime && index === 0);
	const colon = words.slice(0, mostLabelWords).findIndex(word => /[:=]$/.test(word) && /\p{L}/u.test(word));
	const firstCell = words.findIndex((word, index) => !isLabelWord(word, index));
	const length = colon === -1 ? Math.min(firstCell, mostLabelWords) : colon + 1;
	return length <= 0 ? words : [words.slice(0, length).join(' '), ...words.slice(length)];
}

/** Whether the first cell of a row is its label, and not one more cell like the rest. */
function isLabel(first: string, rest: readonly string[]): boolean {
	const isLetter = first.length === 1 && !/[t#]/i.test(first);
	const isTime = /^t\d+$/i.test(first);
	const isMark = kindOf(first) === 'operation' && kindOfColumn(rest) === 'operation';
	return !isNumeric(kindOf(first)) && !isLetter && !isTime && !isMark;
}

function rowOf(line: NumberedLine): Row {
	const text = line.text.replace(/^\s*\|/, '').replace(/\s(?:#|\/\/).*/, '');
	const delimiter = ['|', '\t', ';', ','].find(delimiter => text.includes(delimiter));
	const [first, ...rest] = delimiter === undefined ? splitAtSpaces(text) : splitCells(text, delimiter);
	// In "Page: 7, 0, 1" the label shares a cell with the first page.
	const [label, ...shared] = /[:=]\s+\S/.test(first) ? first.split(/[:=]\s+/) : [first];
	const hasLabel = isLabel(label, rest);
	const cells = hasLabel ? [...shared, ...rest] : [first, ...rest];
	return {line, label: hasLabel ? label.replace(/[:=]$/, '').trim() : '', cells: cells.slice(0, filledWidth(cells))};
}

const isMarks = ({cells}: Row): boolean => cells.every(cell => isReadOrWrite(cell));
const isIndex = ({cells}: Row): boolean => cells.length >= leastCells && countsUp(cells);
const isNumbers = ({cells}: Row): boolean => cells.every(cell => isNumeric(kindOf(cell)));
const isTimes = (row: Row): boolean => meaningOf(row.label) === 'index' && isIndex(row);
const namesPages = ({label, cells}: Row): boolean => holdsPages(likelyMeaningOf(label)) && cells.length >= leastCells;

/** The rows without the text around the table and the settings above it. */
function withoutSurroundings(all: readonly Row[]): Row[] {
	const firstData = all.findIndex(({line, cells}) => cells.length >= leastCells && !readsAsTitle(line.text));
	return all.filter((row, index) => {
		const isSetting = (firstData === -1 || index < firstData) && isLoneNumber(row.line.text);
		return isMarks(row) ? row.cells.length > 1 : !readsAsTitle(row.line.text) && !isSetting;
	});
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

/** The row of pages by its label. Failing that, it is the row under a row of times, whatever its label says. */
function rowOfPages(all: readonly Row[]): Row | undefined {
	const isHeader = ({cells}: Row): boolean => cells.some(cell => cell.length > 1 && meaningOf(cell));
	const isUnderTimes = ({label, cells}: Row, above: Row): boolean =>
		label !== '' && meaningOf(label) === undefined && isTimes(above) && cells.length === above.cells.length;
	return all.find(row => namesPages(row) && !isHeader(row))
		?? all.find((row, index) => index > 0 && isUnderTimes(row, all[index - 1]));
}

/** The rows of a table whose labels say what they hold. */
function labelledRows(all: readonly Row[], data: readonly Row[]): Row[] | undefined {
	const pages = rowOfPages(all);
	if (!pages) {
		return undefined;
	}

	const isPages = (row: Row): boolean => row.label === pages.label || namesPages(row);
	const isKnown = (row: Row): boolean => isIndex(row) || isMarks(row) || meaningOf(row.label) !== undefined;
	const rows = all.filter(row => row.cells.length > 0 && (isPages(row) || isKnown(row)));
	const hasSecond = rows.some(row => !isPages(row) && row.cells.length >= leastCells);
	// A row with no label is more of a wrapped string, unless it plainly belongs to the table.
	const isWrapped = data.some(row => row.label === '' && !(isKnown(row) && row.cells.length === pages.cells.length));
	// Alone, a label with a colon opens a reference string, which may have ranges and repeats.
	const standsAlone = rows.length === 1 && !/[:=]/.test(pages.line.text) && isNumbers(pages);
	return !isWrapped && (hasSecond || (standsAlone && meaningOf(pages.label))) ? rows : undefined;
}

/** Whether the cells of even rows show that they are not all one string. */
function differInKind(rows: readonly Row[]): boolean {
	const startsLow = ({cells}: Row): boolean => !(Number(cells[0]) > 1);
	const isLongIndex = (row: Row): boolean => isIndex(row) && row.cells.length >= leastIndex && startsLow(row);
	const marks = rows.filter(row => isMarks(row));
	const pages = rows.filter(row => !isMarks(row) && !isLongIndex(row));
	if (marks.length > 0) {
		// Above marks, even a row that counts up is the pages.
		return marks.length === 1;
	}

	// No string has both numbers and letters. Below an index, a row that counts on is more of one string.
	const isLetters = ({cells}: Row): boolean => cells.every(cell => /^\p{L}$/u.test(cell));
	const hasBoth = rows.some(row => isNumbers(row)) && rows.some(row => isLetters(row));
	return hasBoth || (pages.length === 1 && !isIndex(pages[0]));
}

/** The rows of a table that shows by its cells alone. */
function unlabelledRows(rows: Row[]): Row[] | undefined {
	const width = rows.at(0)?.cells.length ?? 0;
	// A label such as "(a)" numbers a question, so its row is a string of its own.
	const isQuestion = ({label}: Row): boolean => /[).]$/.test(label);
	const fits = ({cells}: Row): boolean => cells.length === width && cells.every(cell => kindOf(cell) !== 'other');
	const hasSize = rows.length > 1 && rows.length <= mostUnlabelledRows && width >= leastCells;
	return hasSize && rows.every(row => fits(row) && !isQuestion(row)) && differInKind(rows) ? rows : undefined;
}

/** A row that is labelled # counts the accesses, and is no comment. */
const hashLabel = /^([\s|]*)#(?=[\s,;|]+[01][\s,;|]+[12]\b)/;

/** `rowCount` is how many rows `--columns` has named, if it is the rows that it names. */
export function findSideways({head, complete}: Sample, rowCount?: number): Sideways | undefined {
	if (!complete || head.length > 10 * mostLines) {
		return undefined;
	}

	const lines = filledLines(head.map(line => line.replace(hashLabel, '$1no')), mostLines + 1);
	if (lines.length === 0 || lines.length > mostLines) {
		return undefined;
	}

	const all = lines.map(line => rowOf(line));
	const data = withoutSurroundings(all);
	const shown = labelledRows(all, data) ?? unlabelledRows(data);
	const long = data.filter(row => row.cells.length > (rowCount ?? 0));
	const rows = shown ?? (long.length === rowCount ? long : undefined);
	const others = lines.filter(line => !rows?.some(row => row.line === line));
	return rows && {rows: joinBlocks(rows), others, certain: shown !== undefined};
}
