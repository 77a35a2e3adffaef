import {wordWrites} from '../operations.ts';
import {nameCharacter} from '../pages.ts';
import {wholly} from '../patterns.ts';
import {withAsciiDigits} from '../references/words.ts';

/** What a cell looks like. `other` cannot be a page: a fraction, a date, or several words. */
export type CellKind = 'empty' | 'number' | 'hex' | 'operation' | 'name' | 'other';

// A spreadsheet may have added `.0` or thousands' separators to a number.
const wholeNumber = wholly(String.raw`(\d+)(?:[.,]0{1,2})?`, String.raw`(\d{1,3}(?:[,'’ \u00A0\u202F]\d{3})+)`);

const hasDigit = String.raw`(?=[a-f]*\d)`;
/** `1e5` is a number that a spreadsheet has shortened. */
const hasDigitAndLetter = String.raw`${hasDigit}(?=\d*[a-f])(?!\d+e\d\d?$)`;
const mixedHex = wholly(String.raw`${hasDigitAndLetter}[\da-f]+`);
const hex = wholly(
	String.raw`0x[\da-f]+`,
	String.raw`${hasDigit}[\da-f]+h`,
	// Without `0x` or `H`, hex shows by letters among its digits, by being long, or by zeros in front.
	String.raw`${hasDigitAndLetter}[\da-f]{4,}`,
	'[a-f]{7,}',
	String.raw`0\d{5,}`,
);

/** A page as a reference string has it, such as `A:x(w)`, or a label such as `P1:`. */
const word = `${nameCharacter}+`;
const name = wholly(String.raw`(?:${word}:)?${word}(?:\([rw]\))?`, `${word}:`);

export const mixesHexDigits = (cell: string): boolean => mixedHex.test(cell);

/** A number in a list, such as `3`, `3)`, `#3` or `t3`. */
const counter = /^[#([]?(?:t|step ?)?(\d+)[.):\]]?$/i;

/** The digits of a whole number, however it is written. */
export function digitsOf(cell: string): string | undefined {
	const [, plain, grouped] = wholeNumber.exec(withAsciiDigits(cell)) as Array<string | undefined> | undefined ?? [];
	return plain ?? grouped?.replaceAll(/\D/g, '');
}

export function kindOf(cell: string): CellKind {
	if (cell === '') {
		return 'empty';
	}

	if (hex.test(cell)) {
		return 'hex';
	}

	if (digitsOf(cell) !== undefined || /^\d+(?:[rw]|\([rw]\))$/i.test(cell)) {
		return 'number';
	}

	if (wordWrites(cell) !== undefined) {
		return 'operation';
	}

	return name.test(cell) ? 'name' : 'other';
}

export const isNumeric = (kind: CellKind): boolean => kind === 'number' || kind === 'hex';

/** The kind of a column. Most of its cells decide, so that a bad cell is refused and does not hide the column. */
export function kindOfColumn(cells: readonly string[]): CellKind {
	const kinds = cells.map(cell => kindOf(cell)).filter(kind => kind !== 'empty');
	const count = (wanted: CellKind[]): number => kinds.filter(kind => wanted.includes(kind)).length;
	const isMostly = (...wanted: CellKind[]): boolean => 2 * count(wanted) >= kinds.length;
	if (kinds.length === 0) {
		return 'empty';
	}

	if (isMostly('number', 'hex')) {
		return kinds.includes('hex') ? 'hex' : 'number';
	}

	if (isMostly('operation')) {
		return 'operation';
	}

	return isMostly('name', 'operation') ? 'name' : 'other';
}

/** The number in a cell of an index, or NaN. */
export function counterIn(cell: string): number {
	return Number(counter.exec(cell)?.[1] ?? digitsOf(cell));
}

/** Whether the cells go up by one. Two plain numbers do that by chance too often, so it takes three. */
export function countsUp(cells: readonly string[]): boolean {
	const isPlain = cells.every(cell => /^\d+$/.test(cell));
	const first = counterIn(cells[0] ?? '');
	return cells.length >= (isPlain ? 3 : 2) && cells.every((cell, index) => counterIn(cell) === first + index);
}

/** Whether the cells only ever rise, as time stamps do, for longer than pages would by chance. */
export function rises(cells: readonly string[]): boolean {
	const times = cells.map(cell => counterIn(cell));
	return times.length >= 6 && times.every((time, index) => index === 0 || time > times[index - 1]);
}

/** A space stands for any run of spaces and tabs. */
export const delimiters = [',', ';', '\t', '|', ' '];

function cellPattern(delimiter: string): RegExp {
	const quoted = ` *"(?:[^"]|"")*"(?= *(?:[${delimiter}]|$))`;
	const bare = `[^${delimiter}]*`;
	return new RegExp(`(?:^|[${delimiter}])(${quoted}|${bare})`, 'g');
}

const cellPatterns = new Map(delimiters.map(delimiter => [delimiter, cellPattern(delimiter)]));

/** Splits one line of a sample. A delimiter between quotes does not count. */
export function splitCells(line: string, delimiter: string): string[] {
	const cell = cellPatterns.get(delimiter)!;
	const text = delimiter === ' ' ? line.trim().replaceAll(/\s+/g, ' ') : line;
	// An empty first cell would otherwise swallow the delimiter after it.
	const cells = [...(text.startsWith(delimiter) ? ` ${text}` : text).matchAll(cell)];
	return cells.map(([, cell]) => cell.trim().replace(/^"(.*)"$/s, '$1').trim());
}

/** How many cells a row has, less the empty ones at its end. */
export function filledWidth(cells: readonly string[]): number {
	return cells.findLastIndex(cell => cell !== '') + 1;
}
