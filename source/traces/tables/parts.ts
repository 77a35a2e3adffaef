// Decides which part each column of a table plays: what `--columns` says, or what is plain to see.
import {holdsReferences, type Part} from '../../options/column-parts.ts';
import type {Options} from '../../options/table.ts';
import {InputError} from '../../text/errors.ts';
import {nearest} from '../../text/nearest.ts';
import {printable, quote} from '../../text/quoting.ts';
import {asReferences, UnclearInput, type Alternative} from '../alternatives.ts';
import {isReadOrWrite} from '../operations.ts';
import {isNumeric, kindOf, mixesHexDigits} from './cells.ts';
import {
	isBits, isIndex, isOneWord, type Column, type Table,
} from './columns.ts';
import {
	holdsPages, likelyMeaningOf, meaningOf, type Meaning,
} from './heads.ts';

/** A message lists at most this many columns. */
const mostListed = 12;

function listHeads({columns}: Table): string {
	const names = columns.map(({head}, index) => head === '' ? String(index + 1) : printable(head.slice(0, 20)));
	return names.slice(0, mostListed).join(', ') + (names.length > mostListed ? ', ...' : '');
}

/** The column that `--column` names, by its head or its number. */
function columnCalled(wanted: string, table: Table): Column {
	const {columns, noun} = table;
	const named = columns.filter(({head}) => head !== '' && head.toLowerCase() === wanted.toLowerCase());
	const numbered = /^[1-9]\d*$/.test(wanted) ? columns.at(Number(wanted) - 1) : undefined;
	const found = named.length === 1 ? named[0] : numbered;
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
	const exact = wanted.map(meaning => columns.filter(({head}) => meaningOf(head) === meaning));
	const likely = wanted.map(meaning => columns.filter(({head}) => likelyMeaningOf(head) === meaning));
	return headsAreSure ? [...exact, ...likely].find(group => group.length === 1)?.[0] : undefined;
}

/** The column that marks reads and writes. Under a head that says something else, only R and W are believed. */
function operationColumn(columns: readonly Column[]): Column | undefined {
	const named = columns.filter(({meaning}) => meaning === 'op' || meaning === 'dirty');
	const ofWords = columns.filter(({kind}) => kind === 'operation');
	const hasMarks = ({cells}: Column): boolean => cells.some(cell => isReadOrWrite(cell));
	// The M of a row of hits and misses is no "modify".
	const hasNames = ({cells}: Column): boolean => cells.some(cell => kindOf(cell) === 'name');
	return named.find(column => column.kind !== 'empty' && (column.kind === 'operation' || isBits(column)))
		?? ofWords.find(column => hasMarks(column) || (column.head === '' && !hasNames(column)))
		// Where reads are left blank, the first write may come after the sample.
		?? named.find(({kind}) => kind === 'empty');
}

/** Whether a column is a label in each row, or has a head that names something other than pages. */
function hasOtherJob(column: Column): boolean {
	const {meaning, cells} = column;
	if (meaning === 'index' || isOneWord(column)) {
		return cells.length > 2;
	}

	return meaning !== undefined && !holdsPages(meaning);
}

/** The columns that could hold the pages, going by their cells. */
function candidates(table: Table): Column[] {
	const {columns} = table;
	const marks = operationColumn(columns);
	const possible = columns.filter(column => column !== marks && column.kind !== 'empty' && column.kind !== 'other');
	const likely = possible.filter(column => !hasOtherJob(column));
	const likeliest = likely.filter(column => !isIndex(column, table));
	// Beside an index, a column of bad cells is still the pages, and is refused for its first bad cell.
	const unreadable = columns.filter(({kind}) => kind === 'other').slice(-1);
	const choices = [likeliest, unreadable, likely, possible, marks ? [marks] : []];
	return choices.find(choice => choice.length > 0) ?? [];
}

function partOfPages({kind, meaning, cells}: Column, isMarked: boolean): Part {
	const showsHex = kind === 'hex' && cells.some(cell => /\D/.test(cell));
	const isHexAddress = meaning === 'address' && cells.some(cell => mixesHexDigits(cell));
	const isPaddedAddress = isMarked && cells.some(cell => /^0\d{3,}$/.test(cell));
	if (showsHex || isHexAddress || isPaddedAddress) {
		return 'hex';
	}

	return meaning === 'address' ? 'address' : 'page';
}

/** The parts that follow once the pages are known to be in this column. */
function partsAround(pages: Column, {columns}: Table): Part[] {
	const others = columns.filter(column => column !== pages);
	const marks = operationColumn(others);
	const process = others.find(({meaning, kind}) => meaning === 'process' && kind !== 'empty');
	const known = new Map<Column | undefined, Part>([
		[marks, 'op'],
		[process, 'process'],
		[pages, partOfPages(pages, marks !== undefined)],
	]);
	return columns.map(column => known.get(column) ?? '_');
}

const roles = {op: 'marks the writes', process: 'is the process', size: 'is the size of a request'};
type Role = keyof typeof roles;

/** The parts that a column which is not read could play. */
function rolesOf(column: Column, parts: readonly Part[], {columns, headsAreSure}: Table): Role[] {
	const {head, kind, cells, meaning, distinct} = column;
	const pagesAt = parts.findIndex(part => holdsReferences(part));
	const isUnnamed = head === '' || !headsAreSure;
	const variesLess = distinct <= Math.max(2, columns[pagesAt].distinct) && (distinct > 1 || columns.length === 2);
	const holdsSizes = kind === 'number' && cells.every(cell => cell === '1' || Number(cell) % 2 === 0);
	const followsPages = columns.indexOf(column) > pagesAt;
	const fits = {
		op: isUnnamed && isBits(column),
		process: isUnnamed && variesLess && kind !== 'hex',
		size: parts[pagesAt] !== 'page' && (meaning === 'size' || (holdsSizes && followsPages)),
	};
	return (['op', 'process', 'size'] as const).filter(role => fits[role] && !parts.includes(role));
}

/** The readings that give a part to one more column. */
export function richerReadings(parts: readonly Part[], table: Table): Alternative[] {
	return table.columns.slice(0, mostListed).flatMap((column, index) => {
		const isFree = parts[index] === '_' && column.kind !== 'empty' && !isIndex(column, table);
		return (isFree ? rolesOf(column, parts, table) : []).map(role => ({
			condition: `If ${table.noun} ${index + 1} ${roles[role]}`,
			options: {columns: parts.with(index, role).join(',')},
		}));
	});
}

/** Likeliest first: hex, then numbers, then what varies most, then the later column, as in "process page". */
function rankedAsPages(columns: readonly Column[]): Column[] {
	const kindRank = ({kind}: Column): number => Number(isNumeric(kind)) + Number(kind === 'hex');
	return columns.toReversed().toSorted((a, b) => kindRank(b) - kindRank(a) || b.distinct - a.distinct);
}

function readingAlone(column: Column, table: Table): Alternative {
	const number = table.columns.indexOf(column) + 1;
	const isWide = table.columns.length > mostListed;
	return {
		condition: `If only ${table.noun} ${number} holds pages`,
		options: isWide ? {column: String(number)} : {columns: partsAround(column, table).join(',')},
	};
}

/** The refusal of a table in which several columns, or none, could hold the pages. */
function unclear(possible: readonly Column[], table: Table): UnclearInput {
	const {columns, noun, headsAreSure} = table;
	const likeliest = rankedAsPages(possible).slice(0, 2);
	const alone = likeliest.map(column => readingAlone(column, table));
	const richer = likeliest.length === 0 ? [] : richerReadings(partsAround(likeliest[0], table), table).slice(0, 2);
	if (columns.some(({head}) => head !== '')) {
		const request = `Say which ${noun} holds the pages, with --column NAME.`;
		const readings = [...headsAreSure ? [] : richer, ...alone.slice(0, 1), asReferences];
		return new UnclearInput(`${request} The ${noun}s are: ${listHeads(table)}.`, readings);
	}

	const firstRow = quote(columns.map(({cells}) => cells[0]).join(' ').trim());
	const shape = `The rows, such as ${firstRow}, make a table with no header`;
	const readings = [...[...richer, ...alone].slice(0, 3), asReferences];
	return new UnclearInput(`${shape}, and it is not clear what each column holds.`, readings);
}

function givenParts(list: string, {columns, noun}: Table): Part[] {
	const named = list.split(',') as Part[];
	// A bar at the left edge of each row makes an empty column, which nobody counts.
	const firstFilled = columns.findIndex(({kind}) => kind !== 'empty');
	const counted = named.length === columns.length ? columns : columns.slice(firstFilled);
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
