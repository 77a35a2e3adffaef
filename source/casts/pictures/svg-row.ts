// Draws one row of cells as SVG elements, with its top at y = 0.
import {xmlText} from '../../text/quoting.ts';
import type {Cell} from './grid.ts';
import {
	cellSize, shapesOf, stretches, type Pen, type Shape,
} from './shapes.ts';
import {hexOf, type Theme} from './theme.ts';

const baseline = 15.5;

/** At this size a letter of the usual monospaced fonts is as wide as a cell. */
export const fontAttributes = [
	'font-family="DejaVu Sans Mono,Menlo,Consolas,Liberation Mono,monospace"',
	'font-size="16.6"',
	'style="font-variant-ligatures:none"',
].join(' ');

/** Square caps make lines overlap, and crisp edges keep blocks whole, so no seam shows at any zoom. */
const pens: Record<Pen, (color: string) => string> = {
	line: color => `fill="none" stroke="${color}" stroke-width="2" stroke-linecap="square"`,
	heavy: color => `fill="none" stroke="${color}" stroke-width="5"`,
	dots: color => `fill="none" stroke="${color}" stroke-width="4" stroke-linecap="round"`,
	solid: color => `fill="${color}"`,
	block: color => `fill="${color}" shape-rendering="crispEdges"`,
	shade: color => `fill="${color}" fill-opacity=".25" shape-rendering="crispEdges"`,
};

const leftOf = ({column}: Cell): number => column * cellSize.width;

/** Splits the cells wherever one does not continue the one before it. */
function runsOf(cells: readonly Cell[], continues: (cell: Cell, before: Cell) => boolean): Cell[][] {
	const runs: Cell[][] = [];
	for (const [index, cell] of cells.entries()) {
		if (index > 0 && continues(cell, cells[index - 1])) {
			runs.at(-1)!.push(cell);
		} else {
			runs.push([cell]);
		}
	}

	return runs;
}

type Mark = Shape & {left: number; color: string};

/** All that is drawn with one pen and color makes one element. */
function pathElements(marks: readonly Mark[]): string {
	const paths = new Map<string, string>();
	for (const {pen, color, left, path} of marks) {
		const attributes = pens[pen](color);
		paths.set(attributes, `${paths.get(attributes) ?? ''}M${left} 0${path}`);
	}

	return [...paths].map(([attributes, data]) => `<path ${attributes} d="${data}"/>`).join('');
}

function marksOf(run: readonly Cell[], text: string, color: string): Mark[] {
	const count = run.reduce((sum, {width}) => sum + width, 0);
	return (shapesOf(text, count) ?? []).map(shape => ({...shape, left: leftOf(run[0]), color}));
}

function backgrounds(runs: readonly Cell[][], theme: Theme): Mark[] {
	const blocks = runs.flatMap(run => marksOf(run, '█', hexOf(run[0].look.background)));
	return blocks.filter(({color}) => color !== hexOf(theme.background));
}

function signs(run: readonly Cell[]): Mark[] {
	const {foreground, isUnderlined} = run[0].look;
	const repeats = runsOf(run, ({text}, before) => text === before.text && stretches(text));
	const underline = isUnderlined ? marksOf(run, '▁', hexOf(foreground)) : [];
	return [...repeats.flatMap(cells => marksOf(cells, cells[0].text, hexOf(foreground))), ...underline];
}

/** Latin, Greek and Cyrillic letters and punctuation, which a viewer neither joins nor reorders. */
const isPlain = ({text}: Cell): boolean => /^[ -~\u00A1-\u02FF\u0391-\u045F\u2010-\u2027]$/.test(text);

/** Every character is given its place, so the text keeps to the grid in any font. */
function textElement(cells: readonly Cell[]): string {
	const [first] = cells;
	const place = isPlain(first)
		? `x="${cells.map(cell => leftOf(cell)).join(' ')}"`
		: `x="${leftOf(first) + (first.width * cellSize.width / 2)}" text-anchor="middle"`;
	const style = `fill="${hexOf(first.look.foreground)}"${first.look.isBold ? ' font-weight="bold"' : ''}`;
	return `<text ${place} y="${baseline}" ${style}>${xmlText(cells.map(({text}) => text).join(''))}</text>`;
}

/** SVG drops spaces at the ends of a text and collapses the others. So a text keeps only those between two words. */
function phrases(run: readonly Cell[]): Cell[][] {
	const isLetter = (cell: Cell | undefined): boolean => cell !== undefined && cell.text !== ' ' && isPlain(cell);
	const isShown = ({text}: Cell, index: number): boolean =>
		text === ' ' ? isLetter(run[index - 1]) && isLetter(run[index + 1]) : shapesOf(text) === undefined;
	const shown = run.filter((cell, index) => isShown(cell, index));
	return runsOf(shown, (cell, before) => cell.column === before.column + 1 && isPlain(cell) && isPlain(before));
}

export function rowElements(cells: readonly Cell[], theme: Theme): string {
	const runs = runsOf(cells, (cell, before) => cell.look === before.look);
	const texts = runs.flatMap(run => phrases(run)).map(phrase => textElement(phrase));
	return pathElements(backgrounds(runs, theme)) + pathElements(runs.flatMap(run => signs(run))) + texts.join('');
}
