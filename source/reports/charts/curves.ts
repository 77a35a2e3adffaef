import {BrailleCanvas, dotsPerCell} from './braille.ts';
import type {Cell, CharacterGrid, Dots} from './strokes.ts';

/** A place in the plot, in columns and rows that need not be whole. A whole number is the middle of its cell. */
export type Place = {column: number; row: number};

export function cellAt({column, row}: Place): Cell {
	return {column: Math.round(column), row: Math.round(row)};
}

type Dot = {x: number; y: number};

type Resolution = {across: number; down: number};

/** The dots of the straight lines from each place to the next. */
function * dotsAlong(places: readonly Place[], {across, down}: Resolution): Generator<Dot> {
	const corners = places.map(({column, row}) => ({x: (column + 0.5) * across, y: (row + 0.5) * down}));
	for (const [index, to] of corners.entries()) {
		const from = corners[Math.max(0, index - 1)];
		const spans = [Math.floor(to.x) - Math.floor(from.x), Math.floor(to.y) - Math.floor(from.y)];
		const steps = Math.max(index === 0 ? 1 : 0, ...spans.map(span => Math.abs(span)));
		for (let step = 1; step <= steps; step++) {
			const between = (start: number, end: number): number => end - ((end - start) * (steps - step) / steps);
			yield {x: Math.floor(between(from.x, to.x)), y: Math.floor(between(from.y, to.y))};
		}
	}
}

/** A curve has its letter once in so many columns. */
const letterSpacing = {braille: 30, ascii: 20};

/** A cell has one color, so curves that run together take turns of so many columns. */
const turnLength = {braille: 2, ascii: 1};

/** Curves on a grid, each given by the places of its points. A curve's ink is its index. */
export class Curves {
	private readonly canvas: BrailleCanvas;
	/** The inks of the curves that pass through each cell, by row and column. */
	private readonly inks: number[][][];

	constructor(private readonly grid: CharacterGrid, private readonly curves: Place[][], private readonly dots: Dots) {
		const {columns, rows} = grid;
		const resolution = dots === 'braille' ? dotsPerCell : {across: 1, down: 1};
		this.canvas = new BrailleCanvas(columns, rows);
		this.inks = Array.from({length: rows}, () => Array.from({length: columns}, () => []));
		for (const [ink, places] of curves.entries()) {
			for (const {x, y} of dotsAlong(places, resolution)) {
				const inks = this.inks[Math.floor(y / resolution.down)][Math.floor(x / resolution.across)];
				this.canvas.set(x, y);
				if (inks.at(-1) !== ink) {
					inks.push(ink);
				}
			}
		}
	}

	/** `letters` are those of the first curves, or of all. The `reserved` cells will be written over. */
	draw(letters: readonly string[], reserved: readonly Cell[]): void {
		const inked = [...this.inkedCells()];
		for (const cell of inked) {
			const sign = this.dots === 'braille' ? this.canvas.cell(cell.column, cell.row) : '.';
			this.grid.write(cell, sign, this.inkShown(cell));
		}

		if (this.dots === 'ascii') {
			this.letterPoints(letters);
		}

		if (this.curves.length > 1) {
			this.letterCurves(letters, inked, reserved);
		}
	}

	private * inkedCells(): Generator<Cell> {
		for (let column = 0; column < this.grid.columns; column++) {
			for (let row = 0; row < this.grid.rows; row++) {
				if (this.inks[row][column].length > 0) {
					yield {column, row};
				}
			}
		}
	}

	private inksIn({column, row}: Cell): number[] {
		return this.inks[row]?.[column] ?? [];
	}

	private inkShown(cell: Cell): number {
		const inks = this.inksIn(cell);
		return inks[Math.floor(cell.column / turnLength[this.dots]) % inks.length];
	}

	/** Puts a letter at every point, since full stops alone show a curve's shape poorly. */
	private letterPoints(letters: readonly string[]): void {
		for (const cell of this.curves.flat().map(place => cellAt(place))) {
			const ink = this.inkShown(cell);
			this.grid.write(cell, letters[ink] ?? '*', ink);
		}
	}

	/** How much other curves are in the way at a cell: most if they pass through it, and less if above or below. */
	private crowding({column, row}: Cell, ink: number): number {
		const others = (at: number): number => this.inksIn({column, row: at}).filter(other => other !== ink).length;
		return (4 * others(row)) + others(row - 1) + others(row + 1);
	}

	/** Puts each curve's letter on it at intervals, where it is furthest from the other curves. */
	private letterCurves(letters: readonly string[], inked: readonly Cell[], reserved: readonly Cell[]): void {
		const parts = Math.ceil(this.grid.columns / letterSpacing[this.dots]);
		const partWidth = this.grid.columns / parts;
		const taken = [...reserved];
		const touchesTaken = ({column, row}: Cell): boolean =>
			taken.some(other => other.row === row && Math.abs(other.column - column) < 2);
		for (const ink of letters.keys()) {
			const own = inked.filter(cell => this.inksIn(cell).includes(ink));
			for (let part = 0; part < parts; part++) {
				// Each curve prefers another column, so that the letters of curves that run together are spread out.
				const preferred = (part + ((ink + 1) / (letters.length + 1))) * partWidth;
				const cost = (cell: Cell): number =>
					this.crowding(cell, ink) + (3 * Math.abs(cell.column - preferred) / partWidth);
				const free = own.filter(cell => Math.floor(cell.column / partWidth) === part && !touchesTaken(cell));
				const costs = free.map(cell => cost(cell));
				const best = free.at(costs.indexOf(Math.min(...costs)));
				if (best) {
					this.grid.write(best, letters[ink], ink);
					taken.push(best);
				}
			}
		}
	}
}
