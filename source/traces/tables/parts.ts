// Decides which part each column of a table plays: what `--columns` says, or what is plain to see.
import {holdsReferences, type Part} from '../../options/column-parts.ts';
import type {Options} from '../../options/table.ts';
import {InputError} from '../../text/errors.ts';
import {nearest} from '../../text/nearest.ts';
import {printable, quote} from '../../text/quoting.ts';
import {asReferences, UnclearInput, type Alternative} from '../alternatives.ts';
import {bitWrites} from '../operations.ts';
import {
	countsUp, isNumeric, kindOfColumn, rises, type CellKind,
} from './cells.ts';
import {likelyMeaningOf, meaningOf, type Meaning} from './heads.ts';

/** A column as the sample shows it. In a table on its side, it is a row. */
export type Column = {head: string; cells: readonly string[]; kind: CellKind; meaning: Meaning | undefined};

export type Table = {
	columns: readonly Column[];
	/** What a message calls one of them. */
	noun: 'column' | 'row';
	/** Words with only spaces between them may as well be a title, unless each is a usual head. */
	headsAreSure: boolean;
};

export function describeColumn(head: string, cells: readonly string[]): Column {
	return {
		head, cells, kind: kindOfColumn(cells), meaning: likelyMeaningOf(head),
	};
}

const distinct = ({cells}: Column): number => new Set(cells).size;
const isBits = ({cells}: Column): boolean => cells.every(cell => cell === '' || bitWrites(cell) !== undefined);

/** Time stamps come first. Anywhere else, only a count from 0 or 1 is an index, since pages may rise too. */
export function isIndex(column: Column, {columns}: Table): boolean {
	const {cells} = column;
	const before = columns.slice(0, columns.indexOf(column));
	const isFirst = before.every(other => other.kind === 'empty' || (other.kind === 'name' && distinct(other) === 1));
	const othersVary = columns.some(other => other !== column && other.kind !== 'operation' && distinct(other) > 2);
	const hasEarlierIndex = before.some(other => countsUp(other.cells));
	return isFirst ? countsUp(cells) || rises(cells) : countsUp(cells) && /^[01]$/.test(cells[0]) && othersVary && !hasEarlierIndex;
}

function listHeads({columns}: Table): string {
	const names = columns.map(({head}, index) => head === '' ? String(index + 1) : printable(head.slice(0, 20)));
	return names.slice(0, 12).join(', ') + (names.length > 12 ? ', ...' : '');
}

function columnCalled(wanted: string, table: Table): Column {
	const {columns, noun} = table;
	const named = columns.filter(({head}) => head !== '' && head.toLowerCase() === wanted.toLowerCase());
	const found = named.length === 1 ? named[0] : (/^[1-9]\d*$/.test(wanted) ? columns.at(Number(wanted) - 1) : undefined);
	if (found) {
		return found;
	}

	if (named.length > 1) {
		throw new InputError(`--column ${quote(wanted)} names several ${noun}s. Give its number instead.`);
	}

	const near = nearest(wanted, columns.map(({head}) => head.toLowerCase()));
	const hint = near ? `Did you mean ${quote(near)}?` : `The ${noun}s are: ${listHeads(table)}.`;
	throw new InputError(`--column ${quote(wanted)} names no ${noun} of the table. ${hint}`);
}

/** The one column whose head names pages or addresses. With a page size, addresses are looked for first. */
function columnByHead({columns, headsAreSure}: Table, pageSize: number | undefined): Column | undefined {
	const wanted: Meaning[] = pageSize === undefined ? ['page', 'address'] : ['address', 'page'];
	const groups = [meaningOf, likelyMeaningOf]
		.flatMap(reading => wanted.map(meaning => columns.filter(({head}) => reading(head) === meaning)));
	return headsAreSure ? groups.find(group => group.length === 1)?.[0] : undefined;
}

/** The column that marks reads and writes. Under a head that says something else, only R and W are believed. */
function operationColumn(columns: readonly Column[]): Column | undefined {
	const isNamed = ({meaning}: Column): boolean => meaning === 'op' || meaning === 'dirty';
	const hasMarks = ({cells}: Column): boolean => cells.some(cell => /^(?:[rw]|read|write)$/i.test(cell));
	return columns.find(column => isNamed(column) && column.kind !== 'empty' && (column.kind === 'operation' || isBits(column)))
		?? columns.find(column => column.kind === 'operation' && (column.head === '' || hasMarks(column)));
}

/** The columns that could hold the pages, going by their cells. */
function candidates(table: Table): Column[] {
	const {columns} = table;
	const marks = operationColumn(columns);
	const isLabel = (column: Column): boolean => column.kind === 'name' && distinct(column) === 1 && column.cells.length > 2;
	const possible = columns.filter(column => column !== marks && column.kind !== 'empty' && column.kind !== 'other');
	const isTime = ({meaning, cells}: Column): boolean => meaning === 'index' && cells.length > 2;
	const hasOtherJob = (column: Column): boolean => isTime(column) || ![undefined, 'page', 'address', 'index'].includes(column.meaning);
	const likely = possible.filter(column => !isLabel(column) && !hasOtherJob(column));
	// Beside an index, a column of bad cells is still the pages, and is refused for its first bad cell.
	const unreadable = columns.filter(({kind}) => kind === 'other').slice(-1);
	const choices = [likely.filter(column => !isIndex(column, table)), unreadable, likely, possible, marks ? [marks] : []];
	return choices.find(choice => choice.length > 0) ?? [];
}

function partOfPages({kind, meaning, cells}: Column, isMarked: boolean): Part {
	const hasLetters = cells.some(cell => /^(?=.*\d)(?=.*[a-f])(?!\d+e\d\d?$)[\da-f]+$/i.test(cell));
	const isPadded = cells.some(cell => /^0\d{3,}$/.test(cell));
	const onlyPadded = cells.every(cell => /^\d*$/.test(cell));
	if ((kind === 'hex' && !onlyPadded) || (meaning === 'address' && hasLetters) || (isMarked && isPadded)) {
		return 'hex';
	}

	return meaning === 'address' ? 'address' : 'page';
}

/** The parts that follow once the pages are known to be in this column. */
function partsAround(pages: Column, {columns}: Table): Part[] {
	const others = columns.filter(column => column !== pages);
	const marks = operationColumn(others);
	const process = others.find(({meaning, kind}) => meaning === 'process' && kind !== 'empty');
	const known = new Map<Column | undefined, Part>([[marks, 'op'], [process, 'process']]);
	return columns.map(column => column === pages ? partOfPages(pages, marks !== undefined) : known.get(column) ?? '_');
}

/** The readings that give a part to one more column. */
export function richerReadings(parts: readonly Part[], table: Table): Alternative[] {
	const {columns, noun} = table;
	const pages = columns[parts.findIndex(part => holdsReferences(part))];
	return columns.flatMap((column, index) => {
		const isFree = parts[index] === '_' && column.kind !== 'empty' && !isIndex(column, table);
		const isSize = column.kind === 'number' && column.cells.every(cell => cell === '1' || Number(cell) % 2 === 0);
		const variesLess = distinct(column) <= Math.max(2, distinct(pages)) && (distinct(column) > 1 || columns.length === 2);
		const mayBe: Array<[Part, string, boolean]> = [
			['op', 'marks the writes', column.head === '' && isBits(column)],
			['process', 'is the process', column.head === '' && variesLess],
			['size', 'is the size of a request', !parts.includes('page') && (column.meaning === 'size' || (isSize && index > columns.indexOf(pages)))],
		];
		return mayBe.filter(([part, , fits]) => isFree && fits && !parts.includes(part)).map(([part, role]) => ({
			condition: `If ${noun} ${index + 1} ${role}`,
			options: {columns: parts.with(index, part).join(',')},
		}));
	});
}

function unclear(possible: readonly Column[], table: Table): UnclearInput {
	const {columns, noun} = table;
	// Pages vary most. Of two columns that vary alike, the later is likelier, as in "process page".
	const ranked = possible.toReversed().toSorted((a, b) => Number(isNumeric(b.kind)) - Number(isNumeric(a.kind)) || distinct(b) - distinct(a));
	const alone = ranked.slice(0, 2).map(column => ({
		condition: `If only ${noun} ${columns.indexOf(column) + 1} holds pages`,
		options: {columns: partsAround(column, table).join(',')},
	}));
	const richer = ranked.length === 0 ? [] : richerReadings(partsAround(ranked[0], table), table);
	const alternatives = [...[...richer.slice(0, 2), ...alone].slice(0, 3), asReferences];
	if (columns.some(({head}) => head !== '')) {
		const question = `Say which ${noun} holds the pages, with --column NAME. The ${noun}s are: ${listHeads(table)}.`;
		return new UnclearInput(question, [...alone.slice(0, 1), asReferences]);
	}

	const firstRow = quote(columns.map(({cells}) => cells[0]).join(' ').trim());
	const reason = `The rows, such as ${firstRow}, make a table with no header, and its --columns are not plain to see.`;
	return new UnclearInput(reason, alternatives);
}

function givenParts(list: string, {columns, noun}: Table): Part[] {
	const named = list.split(',') as Part[];
	// The bars at the edges of a Markdown table make empty columns, which nobody counts.
	const counted = named.length === columns.length ? columns : columns.slice(columns.findIndex(({kind}) => kind !== 'empty'));
	if (named.findLastIndex(part => part !== '_') >= counted.length) {
		throw new InputError(`--columns names ${named.length} ${noun}s, but the table has only ${counted.length}.`);
	}

	return columns.map(column => named[counted.indexOf(column)] ?? '_');
}

export function partsOf(table: Table, {column, columns, pageSize}: Partial<Options>): Part[] {
	if (columns !== undefined) {
		if (column !== undefined) {
			throw new InputError('--column and --columns both say where the pages are. Give only --columns.');
		}

		return givenParts(columns, table);
	}

	const named = column === undefined ? columnByHead(table, pageSize) : columnCalled(column, table);
	const possible = named ? [named] : candidates(table);
	if (possible.length !== 1) {
		throw unclear(possible, table);
	}

	return partsAround(possible[0], table);
}
