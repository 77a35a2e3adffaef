import type {Cell, CharacterGrid} from './strokes.ts';

/** A label in full, and its last word, which will do where room is short. */
export function formsOf(label: string): [string, string] {
	return [label, label.split(' ').at(-1)!];
}

type Placement = {start: Cell; text: string};

/** Where a cell's label may go, the best first. Below is best, as a flagged point is a dip in its curve. */
function placementsFor({column, row}: Cell, label: string, arrow: string): Placement[] {
	const leftColumn = column - label.length - 1;
	const below = (rows: number): Placement[] => [
		{start: {column, row: row + rows}, text: `${arrow} ${label}`},
		{start: {column: leftColumn, row: row + rows}, text: `${label} ${arrow}`},
	];
	return [
		...below(1),
		{start: {column: column + 2, row}, text: label},
		{start: {column: leftColumn, row}, text: label},
		...[2, 3, 4].flatMap(rows => below(rows)),
	];
}

type FlagSigns = {flag: string; up: string};

/** Marks the flagged cells and writes their label beside one of them. Returns whether there was room for that. */
export function drawFlags(plot: CharacterGrid, cells: readonly Cell[], label: string, {flag, up}: FlagSigns): boolean {
	for (const cell of cells) {
		plot.write(cell, flag, 'flag');
	}

	const placements = formsOf(label).flatMap(form => cells.flatMap(cell => placementsFor(cell, form, up)));
	const withMargin = (margin: number): Placement | undefined => placements.find(({start: {column, row}, text}) =>
		plot.isFree({column: column - margin, row}, text.length + (2 * margin)));
	const placement = withMargin(1) ?? withMargin(0);
	if (placement) {
		plot.write(placement.start, placement.text, 'flag');
	}

	return placement !== undefined;
}
