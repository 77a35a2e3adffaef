// The signs that are drawn as shapes. A font's own would leave gaps between cells, or be missing altogether.
import type {Cell, Grid} from './grid.ts';

/** In the units of an SVG. The paths below are written for this size. */
export const cellSize = {width: 10, height: 20};

export type Pen = 'line' | 'heavy' | 'dots' | 'solid' | 'block' | 'shade';

/** `path` is SVG path data that starts at the cell's top left corner, and uses only relative commands. */
export type Shape = {pen: Pen; path: string};

/** The box lines that reach each edge of their cell. */
const reaching = {
	left: '─┐┘┤┬┴┼╮╯╴', right: '─┌└├┬┴┼╭╰╶', up: '│└┘├┤┴┼╯╰╵', down: '│┌┐├┤┬┼╭╮╷',
};

const lines = {
	'│': 'm5 0v20',
	'┌': 'm10 10h-5v10',
	'┐': 'm0 10h5v10',
	'└': 'm5 0v10h5',
	'┘': 'm5 0v10h-5',
	'├': 'm5 0v20m0-10h5',
	'┤': 'm5 0v20m0-10h-5',
	'┬': 'm0 10h10m-5 0v10',
	'┴': 'm0 10h10m-5 0v-10',
	'┼': 'm0 10h10m-5-10v20',
	'╭': 'm10 10q-5 0-5 5v5',
	'╮': 'm0 10q5 0 5 5v5',
	'╰': 'm5 0v5q0 5 5 5',
	'╯': 'm5 0v5q0 5-5 5',
	'╴': 'm0 10h5',
	'╶': 'm5 10h5',
	'╵': 'm5 0v10',
	'╷': 'm5 10v10',
	'║': 'm3 0v20m4 0v-20',
};

const solids = {
	'▶': 'm0 5l10 5-10 5z',
	'◀': 'm10 5v10l-10-5z',
	'▲': 'm5 4l5 10h-10z',
	'▼': 'm0 7h10l-5 10z',
	'◆': 'm5 5l5 5-5 5-5-5z',
	'●': 'm.5 10a4.5 4.5 0 0 1 9 0a4.5 4.5 0 0 1-9 0',
	'⋮': 'm4 4h2v2h-2zm0 5h2v2h-2zm0 5h2v2h-2z',
	'→': 'm.5 9.25h4.5v-3.25l4.5 4-4.5 4v-3.25h-4.5z',
	'←': 'm9.5 9.25h-4.5v-3.25l-4.5 4 4.5 4v-3.25h4.5z',
	'↑': 'm4.25 16v-7h-3.25l4-5 4 5h-3.25v7z',
	'↓': 'm4.25 4v7h-3.25l4 5 4-5h-3.25v-7z',
	'↗': 'm9.5 5.5v6l-2.5-2.5-5.5 5.5-1-1 5.5-5.5-2.5-2.5z',
	'↖': 'm.5 5.5v6l2.5-2.5 5.5 5.5 1-1-5.5-5.5 2.5-2.5z',
	'↘': 'm9.5 14.5v-6l-2.5 2.5-5.5-5.5-1 1 5.5 5.5-2.5 2.5z',
	'↙': 'm.5 14.5v-6l2.5 2.5 5.5-5.5 1 1-5.5 5.5 2.5 2.5z',
};

function withPen(pen: Pen, paths: Record<string, string>): Array<[string, Shape]> {
	return Object.entries(paths).map(([sign, path]) => [sign, {pen, path}]);
}

/** Bit n of a braille pattern is the dot in this column and row. */
const brailleDots = [[0, 0], [0, 1], [0, 2], [1, 0], [1, 1], [1, 2], [0, 3], [1, 3]];

function braille(bits: number): [string, Shape] {
	const dots = brailleDots.filter((_, bit) => bits & (1 << bit));
	const moves = dots.map(([column, row], index) => {
		const [fromColumn, fromRow] = dots[index - 1] ?? [-0.5, -0.5];
		return `m${5 * (column - fromColumn)} ${5 * (row - fromRow)}h0`;
	});
	return [String.fromCodePoint(0x28_00 + bits), {pen: 'dots', path: moves.join('')}];
}

const leftBlocks = [...'▏▎▍▌▋▊▉'].map((sign, index) => [sign, `h${1.25 * (index + 1)}v20h-${1.25 * (index + 1)}z`]);

const fixedShapes = new Map([
	...withPen('line', lines),
	...withPen('heavy', {'┃': lines['│']}),
	...withPen('solid', solids),
	...withPen('block', Object.fromEntries(leftBlocks) as Record<string, string>),
	...Array.from({length: 256}, (_, bits) => braille(bits)),
]);

function band(pen: Pen, top: number, bottom: number): (length: number) => Shape {
	return length => ({pen, path: `m0 ${top}h${length}v${bottom - top}h-${length}z`});
}

/** Signs that look the same all the way across, so that a row of them is one shape of that length. */
const stretchingShapes = new Map<string, (length: number) => Shape>([
	['─', length => ({pen: 'line', path: `m0 10h${length}`})],
	['━', length => ({pen: 'heavy', path: `m0 10h${length}`})],
	['▀', band('block', 0, 10)],
	['░', band('shade', 0, 20)],
	...[...'▁▂▃▄▅▆▇█'].map((sign, index) => [sign, band('block', 17.5 - (2.5 * index), 20)] as const),
]);

export const stretches = (text: string): boolean => stretchingShapes.has(text);

/** What draws `count` cells of this text. There is nothing for letters, which a font draws. */
export function shapesOf(text: string, count = 1): Shape[] | undefined {
	const shapes = [...text].map(sign => stretchingShapes.get(sign)?.(count * cellSize.width) ?? fixedShapes.get(sign));
	return shapes.every(shape => shape !== undefined) ? shapes : undefined;
}

/** A side of a cell: the way to its neighbor, the lines that join from there, and the head that points there. */
type Side = [across: number, down: number, joining: string, tip: string, stem: string];

const sides: Side[] = [
	[-1, 0, reaching.right, '◀', '╴'],
	[1, 0, reaching.left, '▶', '╶'],
	[0, -1, reaching.down, '▲', '╵'],
	[0, 1, reaching.up, '▼', '╷'],
];

/** An arrowhead is smaller than its cell, so a half line is added to its text for each line that comes up to it. */
export function withStems(grid: Grid): Grid {
	const textAt = (column: number, row: number): string =>
		grid[row]?.find(cell => cell.column === column)?.text ?? ' ';
	const stemmed = (cell: Cell, row: number): Cell => {
		const stems = sides.map(([across, down, joining, tip, stem]) =>
			cell.text !== tip && joining.includes(textAt(cell.column + across, row + down)) ? stem : '');
		return {...cell, text: cell.text + stems.join('')};
	};

	return grid.map((cells, row) => cells.map(cell => /^[◀▶▲▼]$/.test(cell.text) ? stemmed(cell, row) : cell));
}
