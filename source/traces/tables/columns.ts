// A table as its sample shows it, and what can be seen of each column.
import {bitWrites} from '../operations.ts';
import {
	countsUp, kindOfColumn, rises, type CellKind,
} from './cells.ts';
import {likelyMeaningOf, type Meaning} from './heads.ts';

/** In a table on its side, this is a row. */
export type Column = {
	head: string;
	cells: readonly string[];
	kind: CellKind;
	meaning: Meaning | undefined;
	/** How many different cells it has. */
	distinct: number;
};

export type Table = {
	columns: readonly Column[];
	/** What a message calls one of them. */
	noun: 'column' | 'row';
	/** Words with only spaces between them may as well be a title, unless each is a usual head. */
	headsAreSure: boolean;
};

export function describeColumn(head: string, cells: readonly string[]): Column {
	return {
		head, cells, kind: kindOfColumn(cells), meaning: likelyMeaningOf(head), distinct: new Set(cells).size,
	};
}

export const isBits = ({cells}: Column): boolean => cells.every(cell => cell === '' || bitWrites(cell) !== undefined);

/** The same word in every row, such as "Step" or "page". */
export const isOneWord = ({kind, distinct}: Column): boolean => kind === 'name' && distinct === 1;

/** Time stamps come first. Anywhere else, only a count from 0 or 1 is an index, since pages may rise too. */
export function isIndex(column: Column, {columns}: Table): boolean {
	const {cells} = column;
	const before = columns.slice(0, columns.indexOf(column));
	if (before.every(other => other.kind === 'empty' || isOneWord(other))) {
		return countsUp(cells) || rises(cells);
	}

	const countsFromStart = /^[01]$/.test(cells[0]) && countsUp(cells);
	const othersVary = columns.some(other => other !== column && other.kind !== 'operation' && other.distinct > 2);
	return countsFromStart && othersVary && !before.some(other => countsUp(other.cells));
}
