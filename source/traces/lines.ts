// What a line of text can be besides data: blank, a comment, a title, or the mark of the end.
import {anyOf} from './patterns.ts';

export const lineEnd = /\r\n?|\n/;

/** Two letters, or one ideograph, before any digit. */
const wordStart = /^\P{N}*(?:\p{L}{2}|\p{Lo})/u;
const markedLetterOrHex = /^(?:\p{L}[rw]|[\da-f]{4,})$/iu;

/** A spreadsheet's `#N/A` stands where a page should, so it is no comment. */
const hashSign = String.raw`#(?!DIV/0!|N/A|VALUE!|REF!|NAME\?|NUM!|NULL!)`;
/** The LIRS traces have these between their phases. */
const lineOfStars = String.raw`^\s*\*[\s*]*$`;
const markdownFence = String.raw`^\s*\x60{3}\w*\s*$`;

/** Matches a comment, to the end of its line. */
export const comment = `${anyOf(hashSign, '//', lineOfStars, markdownFence)}.*`;
const commentPattern = new RegExp(comment, 's');

/** A line with no comment, byte-order mark or space around it. */
export function content(line: string): string {
	return line.replace(commentPattern, '').trim();
}

/** Spreadsheets save an empty row as its separators. */
export function isBlank(line: string): boolean {
	return /^[\s,;|"]*$/.test(content(line));
}

/** A line's fields with one space between them, however a spreadsheet or a word processor left them. */
export function tidy(line: string): string {
	return content(line).replaceAll(/[\s,;|"\u200B\u001A]+/g, ' ').trim();
}

/** Programs that read until a sentinel have their input end in one. */
export function isEndMarker(line: string): boolean {
	return line.length < 100 && /^(?:end|eof|-1(?: -1)*)$/i.test(tidy(line));
}

function wordsAndNumbers(line: string): {items: string[]; words: number; numbers: number} {
	const items = content(line.slice(0, 4096)).split(/[\s,;|"]+/).filter(Boolean);
	const words = items.filter(item => !/^\d+$/.test(item) && wordStart.test(item) && !markedLetterOrHex.test(item));
	return {items, words: words.length, numbers: items.filter(item => /^\d/.test(item)).length};
}

/**
Whether a line that is not data reads like a heading. A row of numbers with a typo in it must not,
or the typo would cost the whole row and give a wrong result.
*/
export function readsAsTitle(line: string): boolean {
	const {items, words, numbers} = wordsAndNumbers(line);
	const isRule = /^[=_~-]{3,}$/.test(items.join(''));
	return isRule || (words > 0 && numbers <= words + 1 && !items.slice(0, 2).every(item => /^\d/.test(item)));
}

/** Whether a line is a sentence. This is stricter than a title, since it is asked of lines that follow data. */
export function readsAsSentence(line: string): boolean {
	const {words, numbers} = wordsAndNumbers(line);
	const isAboutPaging = /\b(?:frames?|faults?)\b/i.test(line) && words >= numbers;
	return isAboutPaging || (words >= 3 && words > 2 * numbers);
}

/** Above a table, a number by itself is a setting, such as the count of frames. */
export const isLoneNumber = (line: string): boolean => /^\s*\d+[\s,;]*$/.test(line);

export const mostTitleLines = 20;

export type NumberedLine = {text: string; number: number};

/** The first so many lines that are not blank, numbered from 1. */
export function filledLines(lines: readonly string[], most = 200): NumberedLine[] {
	const filled: NumberedLine[] = [];
	for (let index = 0; index < lines.length && filled.length < most; index++) {
		if (!isBlank(lines[index])) {
			filled.push({text: lines[index], number: index + 1});
		}
	}

	return filled;
}
