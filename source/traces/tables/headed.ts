// Finds the header of a table, and with it the delimiter and the first row.
import {isLoneNumber, mostTitleLines, type NumberedLine} from '../lines.ts';
import type {Sample} from '../sample.ts';
import {
	delimiters, digitsOf, filledWidth, isNumeric, kindOf, kindOfColumn, splitCells,
} from './cells.ts';
import {holdsPages, meaningOf} from './heads.ts';
import {
	cellsOf, columnOf, isComment, isRule, recordsOf, titlesAmong, type Layout,
} from './layout.ts';

type Rows = readonly string[][];
type Candidate = Pick<Layout, 'heads' | 'rows' | 'delimiter'>;

/** Below a number by itself, a header is believed only this near the top. */
const mostSettingsLines = 4;

const namesPages = (heads: readonly string[]): boolean => heads.some(head => holdsPages(meaningOf(head)));

/** A comment is a header only if there can be no doubt: `#,Page,R/W` or `# pid page`, above rows of numbers. */
function commentHeads(line: string, delimiter: string, rows: Rows): string[] | undefined {
	const areUsual = (heads: string[]): boolean => heads.every(head => head === '' || meaningOf(head));
	const readings = [line, line.replace(/^\s*#\s*/, '')].map(text => splitCells(text, delimiter));
	const heads = readings.find(heads => heads.length === rows[0]?.length && areUsual(heads)) ?? [];
	const pages = heads.findIndex(head => holdsPages(meaningOf(head)));
	return pages !== -1 && heads.length > 1 && isNumeric(kindOfColumn(columnOf(rows, pages))) ? heads : undefined;
}

/** Whether a supposed head is rather one more cell of its column. */
function isData(head: string, cells: readonly string[], delimiter: string): boolean {
	const isNumber = /^[-+]?\d/.test(head) || isNumeric(kindOf(head));
	const isPunctuated = delimiter === ' ' && /[,;:]/.test(head);
	const recurs = meaningOf(head) === undefined ? cells.includes(head) : cells.every(cell => cell === head);
	return isNumber || isPunctuated || (head !== '' && recurs);
}

/** A spreadsheet pads a title with empty cells, but an index column with no head comes first. */
function hasSeveralHeads(heads: readonly string[]): boolean {
	return heads.filter(head => head !== '').length > 1 || (heads.length === 2 && heads[0] === '');
}

function rowsThatFit({heads, rows}: Candidate): string[][] {
	return rows.filter(cells => cells.length >= filledWidth(heads) && filledWidth(cells) <= heads.length);
}

function mayBeHeader(candidate: Candidate): boolean {
	const {heads, rows, delimiter} = candidate;
	const fitting = rowsThatFit(candidate);
	if (!fitting.includes(rows[0]) || 2 * fitting.length < rows.length) {
		return false;
	}

	const isAboveNumber = (head: string, column: number): boolean =>
		head !== '' && /^[-+]?\d|^[\da-f]{5,}$/i.test(rows[0][column] ?? '');
	const headsNumbers = hasSeveralHeads(heads) && heads.some((head, column) => isAboveNumber(head, column));
	const hasData = heads.some((head, column) => isData(head, columnOf(rows, column), delimiter));
	return !hasData && (namesPages(heads) || headsNumbers);
}

/** Whether most rows hold one value, and none holds a list of them. */
function isOneColumn({rows, delimiter}: Candidate): boolean {
	// Where commas split the cells, a comma inside one was in quotes, as in "16,916".
	const isGrouped = (text: string): boolean => delimiter === ',' && !/\s/.test(text) && digitsOf(text) !== undefined;
	const isOneValue = (text: string): boolean => !/[\s,;]/.test(text) || isGrouped(text);
	const single = rows.filter(cells => cells.filter(Boolean).length <= 1 && isOneValue(cells.join('')));
	const hasList = rows.some(cells => /^\d+[\s,;]+\d{1,2}\b/.test(cells.join(',')));
	return 2 * single.length > rows.length && !hasList;
}

/** Words over rows of numbers may be a title over a reference string, unless the rows are all alike. */
function isCertain(candidate: Candidate): boolean {
	const {heads, rows, delimiter} = candidate;
	if (delimiter === ' ' && (rows.length < 2 || /[,;]/.test(rows[0].join('')))) {
		return false;
	}

	const allFit = rowsThatFit(candidate).length === rows.length;
	return hasSeveralHeads(heads) ? allFit || namesPages(heads) : isOneColumn(candidate);
}

/** Takes line `at` for the header, if the lines below it are then rows of as many cells. */
function layoutUnder(lines: readonly NumberedLine[], at: number, delimiter: string): Layout | undefined {
	const {text, number} = lines[at];
	const below = lines.slice(at + 1).filter(({text}) => !isComment(text));
	const rows = below.map(line => cellsOf(line, delimiter)).filter(cells => !isRule(cells));
	const heads = isComment(text) ? commentHeads(text, delimiter, rows) : splitCells(text, delimiter);
	const candidate = heads && {heads, rows, delimiter};
	if (!candidate || !mayBeHeader(candidate)) {
		return undefined;
	}

	return {
		...candidate, titles: titlesAmong(lines.slice(0, at)), linesAbove: number, certain: isCertain(candidate),
	};
}

/** The layouts that have line `at` as their header, one for each delimiter that works. */
function layoutsUnder(lines: readonly NumberedLine[], at: number): Layout[] {
	if (isLoneNumber(lines[at].text)) {
		return [];
	}

	const layouts = delimiters.flatMap(delimiter => layoutUnder(lines, at, delimiter) ?? []);
	const isBelowNumber = lines.slice(0, at).some(({text}) => isLoneNumber(text));
	return layouts.filter(({heads}) => !isBelowNumber || (at <= mostSettingsLines && namesPages(heads)));
}

/** A header with nothing below it. */
function loneHeader({text, number}: NumberedLine): Layout | undefined {
	const delimiter = delimiters.find(delimiter => text.includes(delimiter)) ?? ',';
	const heads = splitCells(text, delimiter);
	const layout = {
		delimiter, titles: [], linesAbove: number, heads, rows: [], certain: true,
	};
	return namesPages(heads) ? layout : undefined;
}

const startsWithNumbers = ({text}: NumberedLine): boolean => /^[\s"]*\d+[\s,;"]+\d/.test(text);

/** A table under a header, which may itself be under titles. */
export function headedLayout(sample: Sample): Layout | undefined {
	const lines = recordsOf(sample);
	if (lines.length === 1 && /\.[ct]sv$/.test(sample.fileName)) {
		return loneHeader(lines[0]);
	}

	let doubtful: Layout | undefined;
	const end = Math.min(2 * mostTitleLines, lines.length - 1);
	for (let at = 0; at < end && !startsWithNumbers(lines[at]); at++) {
		const layouts = layoutsUnder(lines, at);
		const certain = layouts.filter(({certain}) => certain);
		if (certain.length > 0) {
			// A comma that splits nothing finds a table of one column, where a semicolon may find the real one.
			return certain.find(({heads}) => heads.length > 1) ?? certain[0];
		}

		doubtful ??= layouts.at(0);
	}

	return doubtful;
}
