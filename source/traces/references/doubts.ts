// Some texts read as a reference string though they are likely something else.
import {quote} from '../../text/quoting.ts';
import {asReferences, UnclearInput} from '../alternatives.ts';
import {everyLine, type Reading} from '../formats/format.ts';
import {content, filledLines} from '../lines.ts';
import {countsUp} from '../tables/cells.ts';
import {soundsLikeProse} from './question.ts';

/** Rows this long are a wrapped string, however even they are. */
const longRow = 8;

/** Refuses a column of numbers that a spreadsheet has written with thousands' separators. */
export function refuseGroupedNumbers({sample}: Reading): void {
	const lines = filledLines(sample.head, 5000).map(({text}) => content(text).replaceAll('"', '')).filter(line => /^\d/.test(line));
	const isGrouped = (line: string): boolean => /^[1-9]\d{0,2}(?:[, \u00A0\u202F]\d{3})+$/.test(line);
	const grouped = lines.filter(line => isGrouped(line));
	const allNumbers = lines.every(line => isGrouped(line) || /^\d{1,3}$/.test(line));
	const showsGrouping = grouped.length < lines.length || lines.some(line => /\D0\d\d/.test(line));
	if (grouped.length > 0 && lines.length > 1 && allNumbers && showsGrouping) {
		const reason = `${quote(grouped[0])} may be one number or several. For one, take the thousands' separators out.`;
		throw new UnclearInput(reason, [asReferences]);
	}
}

function noteEvenRows({sample, note}: Reading): void {
	const rows = sample.lines.map(line => line.split(' '));
	const width = rows.at(Math.floor(rows.length / 2))?.length ?? 0;
	const even = rows.filter(row => row.length === width && row.every(cell => /^(?:0x[\da-f]+|\d+|\p{L}[\p{L}\d]*)$/iu.test(cell)));
	const hasMarks = even.some(row => row.some(cell => /^[rw]$/i.test(cell)));
	if (even.length < 2 || even.length < 0.8 * rows.length || width < 2 || hasMarks) {
		return;
	}

	const isBits = (row: string[]): boolean => row.every(cell => /^[01]$/.test(cell));
	const byRow = rows.map(row => countsUp(row) ? '_' : (isBits(row) ? 'op' : 'page'));
	const maySitSideways = rows.length <= 4 && byRow.includes('page') && byRow.some(part => part !== 'page')
		&& byRow.filter(part => part === 'op').length < 2;
	if (width < longRow || maySitSideways) {
		const lastRow = byRow.map((part, index) => part === 'page' && index < byRow.lastIndexOf('page') ? '_' : part);
		const lastColumn = [...Array.from({length: width - 1}, () => '_'), 'page'];
		const asTable = maySitSideways && rows.length < width
			? {condition: `If only row ${lastRow.indexOf('page') + 1} holds pages`, options: {columns: lastRow.join(',')}}
			: {condition: 'If they are a table with the pages last', options: {columns: lastColumn.join(',')}};
		note(`Read the rows of ${width} as one reference string, row by row.`, asTable);
	}
}

/** Called once the text has been read as a reference string. */
export function noteDoubts(reading: Reading): void {
	const {sample, builder, note} = reading;
	const names = builder.pages.names.spellings;
	const pair = /[([]\s*(\d+)\s*,\s*(\d+)\s*[)\]][\s,;]*[([]\s*\d+\s*,\s*\d+\s*[)\]]/.exec(sample.head.slice(0, 20).join(' '));
	if (everyLine(sample, /^\d+ \d+ 0 \d+$/)) {
		const asLis = {condition: 'If these lines are an ARC trace of starts and counts', options: {inputFormat: 'lis'}};
		note('Every number was read as a page.', asLis);
	} else if (pair) {
		note(`Both numbers of each pair were read as pages. For a process and its page, write ${pair[1]}:${pair[2]}.`);
	} else if (soundsLikeProse(names)) {
		note(`Every word was read as a page, starting with ${quote(names[0])}. Take out any that are not pages.`);
	} else {
		noteEvenRows(reading);
	}

	if (names.length > 0 && names.every(name => /^[rw]\d+$/i.test(name))) {
		note(`Read ${quote(names[0])} as a page's name. For reads and writes of numbered pages, write R:1 and W:1.`);
	}
}
