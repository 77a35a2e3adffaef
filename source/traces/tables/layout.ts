// The lines and rows of a table that stands the usual way up. headed.ts and headless.ts find its layout from them.
import {
	isBlank, isEndMarker, mostTitleLines, readsAsSentence, type NumberedLine,
} from '../lines.ts';
import type {Sample} from '../sample.ts';
import {splitCells} from './cells.ts';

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

const mostRecords = 200;
const longestRecord = 4096;

/** A row of dashes under the header. */
export const isRule = (cells: readonly string[]): boolean => cells.every(cell => /^(?::?[-=]{3,}:?)?$/.test(cell));

/** Whether a line is blank or a comment. `#3,7` is a numbered row. */
export const isComment = (line: string): boolean => isBlank(line) && !/^\s*#\d+[,;\t|]/.test(line);

const unclosedCell = /(?:^|[,;\t])"(?:[^"]|"")*$/;

/** Whether a line ends inside a quoted cell, given whether it started in one. */
export function endsInQuotes(line: string, startsInQuotes: boolean): boolean {
	const hasOddQuotes = line.includes('"') && line.split('"').length % 2 === 0;
	return startsInQuotes ? !hasOddQuotes : hasOddQuotes && unclosedCell.test(line);
}

/** A comment has no quote after it, or it could be inside a cell. */
export function withoutComment(line: string): string {
	const afterQuotes = line.lastIndexOf('"') + 1;
	const start = line.slice(afterQuotes).search(/\s(?:#|\/\/)/);
	return start === -1 ? line : line.slice(0, afterQuotes + start);
}

export function cellsOf({text}: NumberedLine, delimiter: string): string[] {
	return splitCells(withoutComment(text), delimiter);
}

export function columnOf(rows: readonly string[][], column: number): string[] {
	return rows.map(row => row[column] ?? '');
}

/** Excel's `sep=;` names the delimiter, and is no title. */
export function titlesAmong(lines: readonly NumberedLine[]): NumberedLine[] {
	return lines.filter(({text}) => !isComment(text) && !/^\W*sep=/i.test(text));
}

function isData({text}: NumberedLine): boolean {
	const hasCells = /[,;\t|]\S/.test(text);
	return !isEndMarker(text) && (hasCells || !readsAsSentence(text));
}

/**
The first records of the sample. A record is a line, or several if a quoted cell holds line ends.
A long run of comments is cut short. Its last is kept, as that may be the header.
*/
export function recordsOf({head, complete}: Sample): NumberedLine[] {
	const records: NumberedLine[] = [];
	let inQuotes = false;
	for (const [index, text] of head.entries()) {
		if (records.length === mostRecords || text.length >= longestRecord) {
			break;
		}

		if (inQuotes) {
			records.at(-1)!.text += ` ${text}`;
		} else if (/[^\s,;|"]/.test(text)) {
			const followsComment = records.length > mostTitleLines && isComment(records.at(-1)!.text);
			const place = followsComment && isComment(text) ? records.length - 1 : records.length;
			records[place] = {text, number: index + 1};
		}

		inQuotes = (inQuotes || !isComment(text)) && endsInQuotes(text, inQuotes);
	}

	// What follows the data is left to the reader, which notes it.
	const lastData = complete ? records.findLastIndex(record => isData(record)) : -1;
	return lastData === -1 ? records : records.slice(0, lastData + 1);
}
