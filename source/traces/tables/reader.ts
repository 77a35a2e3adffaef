import type {Part} from '../../options/column-parts.ts';
import {InputError} from '../../text/errors.ts';
import type {Reader, Reading} from '../formats/format.ts';
import {noteSkipped} from '../surroundings.ts';
import {describeColumn, isIndex, type Table} from './columns.ts';
import {headedLayout} from './headed.ts';
import {headlessLayout} from './headless.ts';
import {meaningOf} from './heads.ts';
import {columnOf, type Layout} from './layout.ts';
import {partsOf} from './parts.ts';
import {RecordReader} from './records.ts';
import {RowReader, type Guesses} from './row-reader.ts';
import {findSideways, type Sideways} from './sideways.ts';
import {noteParts} from './table-notes.ts';

/** Rows shorter than this could as well be the records of a table that stands the usual way up. */
const leastSidewaysLength = 6;

/** A table on its side is wholly in the sample, so the stream has nothing to add. */
function readSideways(reading: Reading, {rows, others, certain}: Sideways): Reader {
	const columns = rows.map(({label, cells}) => describeColumn(label, cells));
	const table: Table = {columns, noun: 'row', headsAreSure: true};
	const parts = partsOf(table, reading.options);
	const used = rows.filter((_, index) => parts[index] !== '_');
	const length = Math.max(...used.map(({cells}) => cells.length));
	const records = new RecordReader(reading, parts);
	for (let at = 0; at < length; at++) {
		const cells = rows.map(row => row.cells[at] ?? '');
		// A column for time 0 shows the frames before the first access.
		if (records.count > 0 || used.some(row => row.cells[at] !== '')) {
			records.take(cells, row => ({line: rows[row].line.number, column: at + 1}));
		}
	}

	noteSkipped(others.filter(({number}) => number < rows[0].line.number), 'a title', reading.note);
	noteSkipped(others.filter(({number}) => number > rows[0].line.number), 'text below the pages', reading.note);
	if (!certain && length < leastSidewaysLength) {
		reading.note(`Took --columns to name the ${rows.length} rows. To name the columns, give a part for each.`);
	}

	noteParts(table, parts, reading);
	return {choseItsLines: true, read: () => undefined, end: () => records.end()};
}

function chooseLayout({sample, options}: Reading): Layout | undefined {
	const [headed, headless] = [headedLayout(sample), headlessLayout(sample)];
	// To a column of hex, a head such as "face" is one more address.
	const hexHead = headed?.heads[options.columns?.split(',').indexOf('hex') ?? -1] ?? '';
	if (/^[\da-f]+$/i.test(hexHead)) {
		return headless;
	}

	return headed && (headed.certain || !headless?.certain) ? headed : headless;
}

function guessesOf(table: Table, parts: readonly Part[], {options}: Reading): Guesses {
	const {columns} = table;
	const dropped = options.columns === undefined ? [...parts.keys()].filter(at => parts[at] === '_') : [];
	const pagesAreGuessed = options.column === undefined && columns.every(({head}) => head === '');
	return {
		index: dropped.find(at => pagesAreGuessed && isIndex(columns[at], table)) ?? -1,
		empty: dropped.filter(at => columns[at].kind === 'empty'),
	};
}

export function openTable(reading: Reading): Reader {
	const {sample, options, note} = reading;
	const layout = chooseLayout(reading);
	const named = options.columns?.split(',').length;
	const sideways = findSideways(sample, named === layout?.heads.length ? undefined : named);
	if (sideways && (named === undefined || named === sideways.rows.length)) {
		return readSideways(reading, sideways);
	}

	if (!layout?.rows.length) {
		throw new InputError('The table is empty: it has no rows.');
	}

	const {heads, rows, delimiter} = layout;
	const columns = heads.map((head, column) => describeColumn(head, columnOf(rows, column)));
	const allNumbers = columns.every(({kind}) => kind === 'number');
	const headsAreSure = delimiter !== ' ' || !allNumbers || heads.every(head => meaningOf(head));
	const table: Table = {columns, noun: 'column', headsAreSure};
	const parts = partsOf(table, options);
	noteSkipped(layout.titles, 'a title', note);
	if (delimiter === ' ' && heads[0] !== '' && !heads.some(head => meaningOf(head))) {
		noteSkipped([{text: heads.join(' '), number: layout.linesAbove}], 'a title or a header', note);
	}

	noteParts(table, parts, reading);
	return new RowReader(reading, layout, parts, guessesOf(table, parts, reading));
}
