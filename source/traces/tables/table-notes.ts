import {holdsReferences, type Part} from '../../options/column-parts.ts';
import {quote} from '../../text/quoting.ts';
import {listed} from '../../text/wording.ts';
import {asReferences} from '../alternatives.ts';
import type {Reading} from '../formats/format.ts';
import {isIndex, type Column, type Table} from './columns.ts';
import {richerReadings} from './parts.ts';

const mostNamed = 6;

function nameOf(column: Column, {columns}: Table): string {
	const number = columns.indexOf(column) + 1;
	return column.head === '' ? String(number) : `${number} (${quote(column.head, 20)})`;
}

function noteDropped(table: Table, parts: readonly Part[], {options, note}: Reading): void {
	const {columns, noun} = table;
	// A column that `--columns` passes over was dropped on purpose, unless the list stops short of it.
	const filled = columns.filter(({kind}) => kind !== 'empty');
	const unnamed = filled.slice(options.columns?.split(',').length ?? 0);
	const dropped = unnamed.filter(column => parts[columns.indexOf(column)] === '_');
	if (dropped.length === 0) {
		return;
	}

	const more = dropped.length > mostNamed ? [`${dropped.length - mostNamed} more`] : [];
	const names = listed([...dropped.slice(0, mostNamed).map(column => nameOf(column, table)), ...more]);
	const isOneIndex = dropped.length === 1 && isIndex(dropped[0], table);
	const what = `${noun}${dropped.length > 1 ? 's' : ''} ${names}${isOneIndex ? ', which only counts up' : ''}`;
	const pages = columns[parts.findIndex(part => holdsReferences(part))];
	const isGuess = (options.column ?? options.columns) === undefined && columns.every(({head}) => head === '');
	const alternatives = [...richerReadings(parts, table).slice(0, 2), ...isGuess ? [asReferences] : []];
	note(`Read the pages from ${noun} ${nameOf(pages, table)}, and left out ${what}.`, ...alternatives);
}

/** The value of `--columns` with one part in place of another. */
function replacing(parts: readonly Part[], part: Part, other: Part): {columns: string} {
	return {columns: parts.with(parts.indexOf(part), other).join(',')};
}

/** R, W and whole words say what they mean. A bit under a vague head, or another letter, is a guess. */
function noteGuessedMarks(table: Table, parts: readonly Part[], {note}: Reading): void {
	const marks = table.columns[parts.indexOf('op')] as Column | undefined;
	const isSpelledOut = (cell: string): boolean => /^(?:[rw]|\p{L}{3,}):?$/iu.test(cell);
	if (marks && marks.kind !== 'empty' && marks.meaning !== 'dirty' && !marks.cells.some(cell => isSpelledOut(cell))) {
		const writes = marks.kind === 'operation' ? 'S and M' : '1';
		const ignoring = {condition: 'If it means something else', options: replacing(parts, 'op', '_')};
		note(`Read ${writes} in ${table.noun} ${nameOf(marks, table)} as a write.`, ignoring);
	}
}

function noteGuessedAddresses(table: Table, parts: readonly Part[], {options, note}: Reading): void {
	const pages = table.columns[parts.findIndex(part => holdsReferences(part))];
	const isHex = parts.includes('hex');
	const hasPageSize = options.pageSize !== undefined;
	if (isHex && pages.cells.every(cell => /^\d*$/.test(cell))) {
		const decimal = {condition: 'If they are decimal', options: replacing(parts, 'hex', 'address')};
		note('The addresses are padded with zeros, so they were read as hex.', decimal);
	} else if (!hasPageSize && isHex && pages.meaning === 'page') {
		const numbers = {condition: 'If they are page numbers', options: {pageSize: 1}};
		note(`The cells of ${table.noun} ${nameOf(pages, table)} are hex, so they were read as addresses.`, numbers);
	} else if (!hasPageSize && pages.head === '' && pages.cells.every(cell => /^\d{7}/.test(cell))) {
		const addresses = {condition: 'If they are addresses', options: {pageSize: 4096}};
		note('These large numbers were read as pages.', addresses);
	}
}

/** Notes each column that was dropped, and each part that was only a guess. */
export function noteParts(table: Table, parts: readonly Part[], reading: Reading): void {
	noteDropped(table, parts, reading);
	if (reading.options.columns === undefined) {
		noteGuessedMarks(table, parts, reading);
		noteGuessedAddresses(table, parts, reading);
	}
}
