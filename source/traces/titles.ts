import {quote} from '../options/errors.ts';
import {Pattern} from '../options/pattern.ts';

/** Two letters, or one ideograph, before any digit. */
const wordStart = new Pattern(String.raw`^[^\p{N}]*(?:[\p{L}]{2}|[\p{Lo}])`);
const markedLetterOrHex = new Pattern(String.raw`^(?:[\p{L}][rw]|[\da-f]{4,})$`, 'i');

/** A line with no comment, byte-order mark or space around it. Lines of `*` separate phases in the LIRS traces. */
export function content(line: string): string {
	return line.replace(/(?:#|\/\/|^\s*\*[\s*]*$).*/s, '').trim();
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

export function titleNote(lineNumber: number, line: string): string {
	return `Skipped line ${lineNumber} as a title: ${quote(content(line))}.`;
}
