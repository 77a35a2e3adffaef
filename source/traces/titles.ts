import {quote} from '../options/errors.ts';
import {Pattern} from '../options/pattern.ts';
import type {Note} from './trace.ts';

/** Two letters, or one ideograph, before any digit. */
const wordStart = new Pattern(String.raw`^[^\p{N}]*(?:[\p{L}]{2}|[\p{Lo}])`);
const markedLetterOrHex = new Pattern(String.raw`^(?:[\p{L}][rw]|[\da-f]{4,})$`, 'i');

/**
A comment to the end of the line, a line of `*` as between the phases of the LIRS traces, or a Markdown fence.
A spreadsheet's `#N/A` stands where a page should, so it is no comment.
*/
export const comment = String.raw`(?:#(?!DIV/0!|N/A|VALUE!|REF!|NAME\?|NUM!|NULL!)|//|^\s*\*[\s*]*$|^\s*\x60{3}\w*\s*$).*`;

const commentPattern = new RegExp(comment, 's');

/** A line with no comment, byte-order mark or space around it. */
export function content(line: string): string {
	return line.replace(commentPattern, '').trim();
}

/** Spreadsheets save an empty row as its separators. */
export function isBlank(line: string): boolean {
	return /^[\s,;|"]*$/.test(content(line));
}

/**
Whether a line that is not data reads like a heading. A row of numbers with a slip in it must not,
or the slip would cost the whole row and give a wrong result.
*/
export function readsAsTitle(line: string): boolean {
	const items = content(line).split(/[\s,;|"]+/).filter(Boolean);
	const words = items.filter(item => wordStart.test(item) && !markedLetterOrHex.test(item));
	const numbers = items.filter(item => /^\d/.test(item));
	const isRule = /^[=_~-]{3,}$/.test(items.join(''));
	return isRule || (words.length > 0 && numbers.length <= words.length + 1 && !items.slice(0, 2).every(item => /^\d/.test(item)));
}

export const mostTitleLines = 20;

export type NumberedLine = {text: string; number: number};

/** The lines that are not blank, numbered from 1. */
export function filledLines(lines: readonly string[]): NumberedLine[] {
	return lines.map((text, index) => ({text, number: index + 1})).filter(({text}) => !isBlank(text));
}

export function noteTitles(titles: readonly NumberedLine[], note: Note): void {
	if (titles.length > 0) {
		const [{number, text}] = titles;
		note(`Skipped ${titles.length === 1 ? `line ${number}` : `lines ${number} to ${titles.at(-1)!.number}`} as a title: ${quote(content(text))}.`);
	}
}
