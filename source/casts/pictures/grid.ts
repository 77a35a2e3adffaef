// Reads a frame, which is lines of text with SGR codes, as a terminal would: into a grid of colored cells.
import {widthOf} from '../../text/width.ts';
import {
	legible, mixed, numberedColor, type Color, type Theme,
} from './theme.ts';

export type Size = {columns: number; rows: number};

/** How a cell looks once dim and inverse have been turned into colors. */
export type Look = {foreground: Color; background: Color; isBold: boolean; isUnderlined: boolean};

/** A character with its accents. A wide one has a `width` of 2. */
export type Cell = {text: string; column: number; width: number; look: Look};

/** Each row's cells, from edge to edge. */
export type Grid = Cell[][];

/** The same for two cells that differ at most in their place and their colors. */
export function glyphOf({text, width, look}: Cell): string {
	return `${text} ${width} ${look.isBold} ${look.isUnderlined}`;
}

type Attributes = {
	foreground?: number; background?: number; bold?: boolean; dim?: boolean; underline?: boolean; inverse?: boolean;
};

const effects: Partial<Record<string, Attributes>> = {
	1: {bold: true},
	2: {dim: true},
	4: {underline: true},
	7: {inverse: true},
	22: {bold: false, dim: false},
	24: {underline: false},
	27: {inverse: false},
	39: {foreground: undefined},
	49: {background: undefined},
};

function withCode(attributes: Attributes, code: string): Attributes {
	const [, layer, number] = /^([34])(?:8;5;|(?=[0-7]$))(\d+)$/.exec(code) ?? [];
	if (layer !== undefined) {
		return {...attributes, [layer === '3' ? 'foreground' : 'background']: Number(number)};
	}

	return code === '0' ? {} : {...attributes, ...effects[code]};
}

/** Terminals dim by about half, which a projector washes out. */
const dimming = 0.32;

function lookOf(attributes: Attributes, theme: Theme): Look {
	const colors = (['foreground', 'background'] as const).map(layer => {
		const number = attributes[layer];
		return number === undefined ? theme[layer] : numberedColor(number, theme);
	});
	const [full, background] = attributes.inverse ? colors.toReversed() : colors;
	const foreground = legible(attributes.dim ? mixed(full, background, dimming) : full, background);
	return {
		foreground, background, isBold: attributes.bold ?? false, isUnderlined: attributes.underline ?? false,
	};
}

function rowOf(line: string, columns: number, theme: Theme): Cell[] {
	const cells: Cell[] = [];
	let column = 0;
	const put = (text: string, look: Look): void => {
		for (const character of text) {
			const width = widthOf(character);
			if (width === 0 && cells.length > 0) {
				cells.at(-1)!.text += character;
			} else if (width > 0 && column + width <= columns) {
				cells.push({
					text: character, column, width, look,
				});
				column += width;
			}
		}
	};

	let attributes: Attributes = {};
	for (const [index, part] of line.split(/\u001B\[([\d;]*)m/).entries()) {
		if (index % 2 === 1) {
			const codes = part.match(/[34]8;5;\d+|\d+/g) ?? ['0'];
			attributes = codes.reduce<Attributes>((sum, code) => withCode(sum, code), attributes);
		} else if (part !== '') {
			put(part, lookOf(attributes, theme));
		}
	}

	put(' '.repeat(columns - column), lookOf({}, theme));
	return cells;
}

export function gridOf(frame: string, {columns, rows}: Size, theme: Theme): Grid {
	const lines = frame.split('\n');
	return Array.from({length: rows}, (_, row) => rowOf(lines[row] ?? '', columns, theme));
}
