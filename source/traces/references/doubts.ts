// Some texts read as a reference string though they are likely something else.
import type {Part} from '../../options/column-parts.ts';
import {quote} from '../../text/quoting.ts';
import {asReferences, UnclearInput, type Alternative} from '../alternatives.ts';
import {everyLine, type Reading} from '../formats/format.ts';
import {content, filledLines} from '../lines.ts';
import {isReadOrWrite} from '../operations.ts';
import {wholly} from '../patterns.ts';
import {countsUp} from '../tables/cells.ts';
import {soundsLikeProse} from './question.ts';

type Row = string[];

/** Rows this long are a wrapped string, however even they are. */
const longRow = 8;
const mostSidewaysRows = 4;
const leastEvenShare = 0.8;

const groupedNumber = /^[1-9]\d{0,2}(?:[, \u00A0\u202F]\d{3})+$/;
const plainCell = wholly(String.raw`0x[\da-f]+`, String.raw`\d+`, String.raw`\p{L}[\p{L}\d]*`);
const pair = String.raw`[([]\s*(\d+)\s*,\s*(\d+)\s*[)\]]`;
const twoPairs = new RegExp(String.raw`${pair}[\s,;]*${pair}`);

/** Refuses a column of numbers that a spreadsheet has written with thousands' separators. */
export function refuseGroupedNumbers({sample}: Reading): void {
	const written = filledLines(sample.head, 5000).map(({text}) => content(text)).filter(line => /^"*\d/.test(line));
	const lines = written.map(line => line.replaceAll('"', ''));
	const grouped = lines.filter(line => groupedNumber.test(line));
	const allNumbers = lines.every(line => groupedNumber.test(line) || /^\d{1,3}$/.test(line));
	// Rows of three-digit pages look the same, but for a short number, a group such as 083, or a spreadsheet's quotes.
	const showsGrouping = grouped.length < lines.length || written.some(line => /\D0\d\d|^"[^"]*"$/.test(line));
	if (grouped.length > 0 && lines.length > 1 && allNumbers && showsGrouping) {
		const doubt = `${quote(grouped[0])} may be one number or several.`;
		throw new UnclearInput(`${doubt} If it is one number, write it without separators.`, [asReferences]);
	}
}

function commonestWidth(rows: readonly Row[]): number {
	const counts = new Map<number, number>();
	for (const {length} of rows) {
		counts.set(length, (counts.get(length) ?? 0) + 1);
	}

	return [...counts].toSorted(([, a], [, b]) => b - a).at(0)?.[0] ?? 0;
}

function partOfRow(row: Row): Part {
	if (countsUp(row)) {
		return '_';
	}

	return row.every(cell => /^[01]$/.test(cell)) ? 'op' : 'page';
}

/** The reading as a table on its side, if an index or a row of bits stands beside the pages. */
function sidewaysReading(rows: readonly Row[]): Alternative | undefined {
	const parts = rows.map(row => partOfRow(row));
	const pages = parts.lastIndexOf('page');
	const hasOthers = parts.some(part => part !== 'page') && parts.indexOf('op') === parts.lastIndexOf('op');
	if (rows.length > mostSidewaysRows || pages === -1 || !hasOthers) {
		return undefined;
	}

	const columns = parts.map((part, index) => part === 'page' && index !== pages ? '_' : part).join(',');
	return {condition: `If only row ${pages + 1} holds pages`, options: {columns}};
}

function uprightReading(width: number): Alternative {
	const columns = `${'_,'.repeat(width - 1)}page`;
	return {condition: 'If they are a table with the pages last', options: {columns}};
}

/** Notes rows that are nearly all as long as each other, not counting a mark. */
function noteEvenRows(marked: readonly Row[], {note}: Reading): void {
	const rows = marked.map(row => row.filter(cell => !isReadOrWrite(cell)));
	const width = commonestWidth(rows);
	const even = rows.filter(row => row.length === width && row.every(cell => plainCell.test(cell)));
	// A row of a table is one access, so it has at most one mark.
	const hasSeveralMarks = marked.some((row, index) => row.length - rows[index].length > 1);
	if (even.length < Math.max(2, leastEvenShare * rows.length) || width < 2 || hasSeveralMarks) {
		return;
	}

	const sideways = sidewaysReading(rows);
	if (width < longRow || sideways) {
		const asTable = sideways && rows.length < width ? sideways : uprightReading(width);
		note(`Read the rows of ${width} as one reference string, row by row.`, asTable);
	}
}

/** Where each line is a mark and a page, a further number is rather the value that is written, or a size. */
function rowWithExtraNumber(rows: readonly Row[]): Row | undefined {
	const isAccess = ([mark, ...rest]: Row): boolean => isReadOrWrite(mark) && rest.every(cell => /^\d+$/.test(cell));
	return rows.length > 1 && rows.every(row => isAccess(row)) ? rows.find(row => row.length > 2) : undefined;
}

/** Called once the text has been read as a reference string. */
export function noteDoubts(reading: Reading): void {
	const {sample, builder, note} = reading;
	const names = builder.pages.names.spellings;
	const rows = sample.lines.map(line => line.split(' '));
	const pairs = twoPairs.exec(sample.head.slice(0, 20).join(' '));
	const extra = rowWithExtraNumber(rows);
	if (everyLine(sample, /^\d+ \d+ 0 \d+$/)) {
		const condition = 'If these lines are an ARC trace of starts and counts';
		note('Every number was read as a page.', {condition, options: {inputFormat: 'lis'}});
	} else if (pairs) {
		const advice = `For a process and its page, write ${pairs[1].slice(0, 20)}:${pairs[2].slice(0, 20)}.`;
		note(`Both numbers of each pair were read as pages. ${advice}`);
	} else if (soundsLikeProse(names)) {
		note(`Every word was read as a page, starting with ${quote(names[0])}. Take out any that are not pages.`);
	} else if (extra) {
		const firstOnly = {condition: 'If only the first is a page', options: {columns: 'op,page,_'}};
		note(`Every number of a line such as ${quote(extra.join(' '))} was read as a page.`, firstOnly);
	} else if (rows.length > 1) {
		noteEvenRows(rows, reading);
	}

	if (names.length > 0 && names.every(name => /^[rw]\d+$/i.test(name))) {
		note(`Read ${quote(names[0])} as a page's name. For reads and writes of numbered pages, write R:1 and W:1.`);
	}
}
