// A line of text being edited, with the keys of GNU Readline.
import {widthOf} from '../../text/width.ts';
import {styled, type Line} from '../drawing/text.ts';

/** The text on each side of the cursor, and what was last cut from it. */
export type Field = {before: string; after: string; cut: string};

/** How far a key reaches from the cursor: backwards if negative. */
type Reach = (field: Field) => number;

function forwards(pattern: RegExp): Reach {
	return ({after}) => pattern.exec(after)?.[0].length ?? 0;
}

/** The pattern looks behind from the cursor. One that ended in `$` would be tried from every place in a long text. */
function backwards(pattern: RegExp): Reach {
	return ({before}) => {
		pattern.lastIndex = before.length;
		return -(pattern.exec(before)?.[1].length ?? 0);
	};
}

// A character goes with its combining marks. A word is letters and digits, except to Ctrl-W, which stops at a space.
const nextCharacter = forwards(/^.\p{M}*/su);
const previousCharacter = backwards(/(?<=(\P{M}?\p{M}*))/uy);
const nextWord = forwards(/^[^\p{L}\p{M}\p{N}]*[\p{L}\p{M}\p{N}]*/u);
const previousWord = backwards(/(?<=([\p{L}\p{M}\p{N}]*[^\p{L}\p{M}\p{N}]*))/uy);
const previousSpace = backwards(/(?<=(\S*\s*))/y);
const start: Reach = ({before}) => -before.length;
const end: Reach = ({after}) => after.length;

function move(field: Field, by: number): Field {
	const text = field.before + field.after;
	const cursor = field.before.length + by;
	return {...field, before: text.slice(0, cursor), after: text.slice(cursor)};
}

function erase(field: Field, by: number): Field {
	return by < 0 ? {...field, before: field.before.slice(0, by)} : {...field, after: field.after.slice(by)};
}

function cutOut(field: Field, by: number): Field {
	const cut = by < 0 ? field.before.slice(by) : field.after.slice(0, by);
	return {...erase(field, by), cut: cut === '' ? field.cut : cut};
}

const bindings: Array<[keys: string[], action: typeof move, reach: Reach]> = [
	[['←', 'Ctrl-B'], move, previousCharacter],
	[['→', 'Ctrl-F'], move, nextCharacter],
	[['Alt-b', 'Alt-←', 'Ctrl-←'], move, previousWord],
	[['Alt-f', 'Alt-→', 'Ctrl-→'], move, nextWord],
	[['Home', 'Ctrl-A'], move, start],
	[['End', 'Ctrl-E'], move, end],
	[['Backspace'], erase, previousCharacter],
	[['Delete', 'Ctrl-D'], erase, nextCharacter],
	[['Alt-Backspace'], cutOut, previousWord],
	[['Alt-d'], cutOut, nextWord],
	[['Ctrl-W'], cutOut, previousSpace],
	[['Ctrl-U'], cutOut, start],
	[['Ctrl-K'], cutOut, end],
];

export function withText(field: Field, text: string): Field {
	return {...field, before: field.before + text};
}

/** The field after a key that types no text. A key that has no meaning here changes nothing. */
export function afterKey(field: Field, name: string): Field {
	if (name === 'Ctrl-Y') {
		return withText(field, field.cut);
	}

	const [, action, reach] = bindings.find(([keys]) => keys.includes(name)) ?? [];
	return action && reach ? action(field, reach(field)) : field;
}

/** Breaks a text after spaces, or within a word that is wider than a row. No character is dropped. */
function rowsOf(text: string, width: number): string[] {
	const words = text.split(/(?<= )/);
	const rows = [''];
	for (const piece of words.flatMap(word => widthOf(word) > width ? [...word] : word)) {
		if (widthOf(rows.at(-1)! + piece) > width) {
			rows.push('');
		}

		rows[rows.length - 1] += piece;
	}

	return rows;
}

/** The field's rows with the cursor drawn in, and the number of the cursor's row. */
export function fieldLines(field: Field, width: number): {lines: Line[]; cursorRow: number} {
	// The space gives the cursor a place at the end.
	const after = `${field.after} `;
	const rows = rowsOf(field.before + after, width);
	let cursorRow = 0;
	let column = field.before.length;
	while (column >= rows[cursorRow].length) {
		column -= rows[cursorRow++].length;
	}

	const row = rows[cursorRow];
	const next = column + nextCharacter({...field, after});
	const marked = [row.slice(0, column), styled('cursor', row.slice(column, next)), row.slice(next)];
	return {lines: rows.map((text, index) => index === cursorRow ? marked : [text]), cursorRow};
}
