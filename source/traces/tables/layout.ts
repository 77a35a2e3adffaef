// Finds the delimiter, the header and the first row of a table that stands the usual way up.
import {
	content, isBlank, isEndMarker, isLoneNumber, mostTitleLines, readsAsSentence, readsAsTitle, type NumberedLine,
} from '../lines.ts';
import type {Sample} from '../sample.ts';
import {
	countsUp, delimiters, filledWidth, isNumeric, kindOf, kindOfColumn, splitCells,
} from './cells.ts';
import {holdsPages, meaningOf} from './heads.ts';

export type Layout = {
	delimiter: string;
	/** The lines above the table. */
	titles: NumberedLine[];
	/** How many lines come before the first row. */
	linesAbove: number;
	/** All are empty if there is no header. */
	heads: string[];
	/** The rows in the sample. */
	rows: string[][];
	/** Whether this is a table even if nobody says so. */
	certain: boolean;
};

/** A row of dashes under the header. */
export const isRule = (cells: readonly string[]): boolean => cells.every(cell => /^(?::?[-=]{3,}:?)?$/.test(cell));

/** Whether a line that starts with `#` is a comment. `#3,7` is a numbered row. */
export const isComment = (line: string): boolean => isBlank(line) && !/^\s*#\d+[,;\t|]/.test(line);

/** Whether a line ends inside a quoted cell, given whether it started in one. */
export function endsInQuotes(line: string, startsInQuotes: boolean): boolean {
	const isOdd = line.includes('"') && line.split('"').length % 2 === 0;
	return startsInQuotes ? !isOdd : isOdd && /(?:^|[,;\t])"(?:[^"]|"")*$/.test(line);
}

export const withoutComment = (line: string): string => line.replace(/\s(?:#|\/\/)[^"]*$/, '');

/** The first records of the sample, comments too. A quoted cell may hold line ends. */
function recordsOf({head, complete}: Sample): NumberedLine[] {
	const records: NumberedLine[] = [];
	let inQuotes = false;
	for (let index = 0; index < head.length && records.length < 200 && head[index].length < 4096; index++) {
		const text = head[index];
		if (inQuotes) {
			records.at(-1)!.text += ` ${text}`;
		} else if (/[^\s,;|"]/.test(text)) {
			records.push({text, number: index + 1});
		}

		inQuotes = (inQuotes || !isComment(text)) && endsInQuotes(text, inQuotes);
	}

	// What follows the data is left to the reader, which notes it.
	const isData = ({text}: NumberedLine): boolean => !isEndMarker(text) && (!readsAsSentence(text) || /[,;\t|]\S/.test(text));
	const lastData = complete ? records.findLastIndex(record => isData(record)) : -1;
	return lastData === -1 ? records : records.slice(0, lastData + 1);
}

function rowsOf(lines: readonly NumberedLine[], delimiter: string): string[][] {
	return lines.filter(({text}) => !isComment(text))
		.map(({text}) => splitCells(withoutComment(text), delimiter))
		.filter(cells => !isRule(cells));
}

export function columnOf(rows: readonly string[][], column: number): string[] {
	return rows.map(row => row[column] ?? '');
}

const titlesAmong = (lines: readonly NumberedLine[]): NumberedLine[] =>
	lines.filter(({text}) => !isComment(text) && !/^\W*sep=/i.test(text));

/** A comment is a header only if there can be no doubt: `#,Page,R/W` or `# pid page`, above rows of numbers. */
function commentHeads(line: string, delimiter: string, rows: readonly string[][]): string[] | undefined {
	const heads = [line, line.replace(/^\s*#\s*/, '')].map(text => splitCells(text, delimiter))
		.find(heads => heads.length === rows[0]?.length && heads.every(head => head === '' || meaningOf(head)));
	const pages = heads?.findIndex(head => holdsPages(meaningOf(head))) ?? -1;
	return pages !== -1 && heads!.length > 1 && isNumeric(kindOfColumn(columnOf(rows, pages))) ? heads : undefined;
}

/** Whether the words of a line could head these rows, and are not one more row like them. */
function canHead(heads: readonly string[], rows: readonly string[][], delimiter: string): boolean {
	const isData = (head: string, column: number): boolean => /^[-+]?\d/.test(head)
		|| isNumeric(kindOf(head))
		|| (delimiter === ' ' && /[,;:]/.test(head))
		|| (head !== '' && meaningOf(head) === undefined && columnOf(rows, column).includes(head));
	const sameWords = rows.length > 0 && heads.some((head, column) => head !== '' && rows.every(row => row[column] === head));
	return !sameWords && !heads.some((head, column) => isData(head, column));
}

/** Takes line `at` for the header, if the lines below it are then rows of as many cells. */
function layoutUnder(lines: readonly NumberedLine[], at: number, delimiter: string): Layout | undefined {
	const {text, number} = lines[at];
	const rows = rowsOf(lines.slice(at + 1), delimiter);
	const heads = isComment(text) ? commentHeads(text, delimiter, rows) : splitCells(text, delimiter);
	if (heads === undefined || !canHead(heads, rows, delimiter)) {
		return undefined;
	}

	const even = rows.filter(cells => cells.length >= filledWidth(heads) && filledWidth(cells) <= heads.length);
	const named = heads.some(head => holdsPages(meaningOf(head)));
	const overNumbers = heads.some((head, column) => head !== '' && /^[-+]?\d|^[\da-f]{5,}$/i.test(rows[0]?.[column] ?? ''));
	// A spreadsheet pads a title with empty cells, but an index column with no head comes first.
	const isWide = heads.filter(head => head !== '').length > 1 || (heads.length === 2 && heads[0] === '');
	if (2 * even.length < rows.length || !even.includes(rows[0]) || !(named || (overNumbers && isWide))) {
		return undefined;
	}

	// Words over rows of numbers may be a title over a reference string, unless the rows are all alike.
	const isList = (cells: string[]): boolean => /^\d+[\s,;]+\d{1,2}\b/.test(cells.join(','));
	const single = rows.filter(cells => cells.filter(Boolean).length <= 1 && !/[\s,;]/.test(cells.join('')));
	const alike = isWide ? even.length === rows.length || named : 2 * single.length > rows.length && !rows.some(isList);
	const certain = alike && (delimiter !== ' ' || (rows.length > 1 && !/[,;]/.test(rows[0].join(''))));
	return {
		delimiter, titles: titlesAmong(lines.slice(0, at)), linesAbove: number, heads, rows, certain,
	};
}

/** A header with nothing below it. */
function loneHeader({text, number}: NumberedLine): Layout | undefined {
	const delimiter = delimiters.find(delimiter => text.includes(delimiter)) ?? ',';
	const heads = splitCells(text, delimiter);
	const layout = {
		delimiter, titles: [], linesAbove: number, heads, rows: [], certain: true,
	};
	return heads.some(head => holdsPages(meaningOf(head))) ? layout : undefined;
}

/** A table under a header, which may itself be under titles. */
export function headedLayout(sample: Sample): Layout | undefined {
	const lines = recordsOf(sample);
	const startsWithNumbers = (text: string): boolean => /^[\s"]*\d+[\s,;"]+\d/.test(text);
	if (lines.length === 1 && /\.[ct]sv$/.test(sample.fileName)) {
		return loneHeader(lines[0]);
	}

	let doubtful: Layout | undefined;
	for (let at = 0; at < Math.min(2 * mostTitleLines, lines.length - 1) && !startsWithNumbers(lines[at].text); at++) {
		const isBelowNumber = lines.slice(0, at).some(({text}) => isLoneNumber(text));
		const layouts = (isLoneNumber(lines[at].text) ? [] : delimiters)
			.flatMap(delimiter => layoutUnder(lines, at, delimiter) ?? [])
			.filter(({heads}) => !isBelowNumber || (at <= 4 && heads.some(head => holdsPages(meaningOf(head)))));
		// A comma that splits nothing finds a table of one column, where a semicolon may find the real one.
		const best = layouts.find(({heads, certain}) => heads.length > 1 && certain) ?? layouts.find(({certain}) => certain);
		if (best) {
			return best;
		}

		doubtful ??= layouts.at(0);
	}

	return doubtful;
}

/** Whether even rows are a table, and not a reference string that was wrapped. */
function showsColumns(rows: readonly string[][]): boolean {
	const columns = rows[0].map((_, column) => columnOf(rows, column)).filter(cells => cells.some(Boolean));
	const kinds = columns.map(cells => kindOfColumn(cells));
	const numeric = kinds.filter(kind => isNumeric(kind)).length;
	const operations = kinds.filter(kind => kind === 'operation').length;
	const marked = columns.filter(cells => cells.some(cell => /^\d+\(?[rw]\)?$/i.test(cell))).length;
	if (rows.length < 2 || columns.length < 2 || operations > 1 || marked > 1) {
		return false;
	}

	if (numeric === columns.length) {
		const isNumbered = numeric === 2 && countsUp(columns[0]) && Number(columns[0][0]) <= 1;
		return isNumbered || (rows.length >= 4 && numeric <= 3);
	}

	// No reference string has numbers in one column and words in another. But its separators may look like cells.
	const isNumbered = countsUp(columns[0]) && columns.length <= 3;
	const isBulleted = columns[0].every(cell => /^[-*•]$/.test(cell));
	const isList = (cells: string[]): boolean => cells.some(cell => /\d[\s,;]+\d|\.\.|[\^()[\]{}→>，、]|[.,;]$|^\W+$/.test(cell));
	const hasLists = columns.some((cells, at) => kinds[at] === 'other' && isList(cells) && !(at === 0 && (isNumbered || isBulleted)));
	const hasMarks = columns.some(cells => cells.every(cell => /^(?:[rw]|read|write)$/i.test(cell)));
	return !hasLists && (numeric > 0 || isNumbered || (hasMarks && columns.length <= 3));
}

function evenRows(lines: readonly NumberedLine[], delimiter: string): Layout {
	const all = lines.map(({text}) => splitCells(withoutComment(text), delimiter));
	const typical = all[Math.floor(0.75 * all.length)];
	const shapeOf = (cells: readonly string[]): string => cells.slice(0, filledWidth(cells)).map(cell => /\d/.test(cell) || isNumeric(kindOf(cell))).join(',');
	const isTitle = (index: number): boolean => shapeOf(all[index]) !== shapeOf(typical)
		&& (readsAsTitle(lines[index].text) || (index < 4 && isLoneNumber(lines[index].text)));
	const first = Math.max(0, all.slice(0, mostTitleLines).findIndex((_, index) => !isTitle(index)));
	const rows = all.slice(first).filter(cells => !isRule(cells));
	const even = rows.filter(cells => shapeOf(cells) === shapeOf(typical));
	// One bad row must not turn a long table into something else, but uneven numbers are a reference string.
	const allNumbers = typical.every(cell => cell === '' || isNumeric(kindOf(cell)));
	const isEven = allNumbers ? even.length === rows.length : even.length >= 0.8 * rows.length;
	return {
		delimiter,
		titles: titlesAmong(lines.slice(0, first)),
		linesAbove: lines[first].number - 1,
		heads: typical.map(() => ''),
		rows,
		certain: isEven && even.length > 0 && showsColumns(even),
	};
}

/** Rows with no header, below any titles. */
export function headlessLayout(sample: Sample): Layout | undefined {
	const lines = recordsOf(sample).filter(({text}) => !isComment(text));
	if (lines.length === 0) {
		return undefined;
	}

	const typical = content(lines[Math.floor(0.75 * lines.length)].text) || lines.at(-1)!.text;
	const splitting = delimiters.filter(delimiter => filledWidth(splitCells(typical, delimiter)) > 1);
	const layouts = (splitting.length > 0 ? splitting : [',']).map(delimiter => evenRows(lines, delimiter));
	return layouts.find(({certain}) => certain) ?? layouts[0];
}
