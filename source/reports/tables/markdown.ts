import {
	aligned, columnWidths, headsAndRows, type LongSheet,
} from './sheet.ts';

const markupSigns = [
	/[\\`*_[\]<>|~#&$!@]/,
	// The start of a list, or a heading's underline.
	/^\s*[-+=]/,
	/(?<=^\s*\d+)[.)](?= |$)/,
	// An address that would become a link.
	/:(?=\/\/)/,
	/(?<=\bwww)\./,
];
const anyMarkup = new RegExp(markupSigns.map(({source}) => source).join('|'), 'g');

/** Text that Markdown shows as it stands: nothing in it is read as emphasis, a link, a tag, a list or a formula. */
export function markdownText(text: string): string {
	return text.replaceAll(anyMarkup, sign => sign.replace(/\S/, String.raw`\$&`));
}

function * escapedRows(sheet: LongSheet): Generator<string[]> {
	for (const row of headsAndRows(sheet)) {
		yield row.map(cell => /^[-+]?[\d.,%]*$/.test(cell) ? cell : markdownText(cell));
	}
}

export function * sheetMarkdown(sheet: LongSheet): Generator<string> {
	const {labels} = sheet;
	const widths = columnWidths(escapedRows(sheet)).map(width => Math.max(3, width));
	const line = (row: readonly string[]): string => `| ${aligned(row, widths, labels).join(' | ')} |\n`;
	const rows = escapedRows(sheet);
	yield line(rows.next().value as string[]);
	yield line(widths.map((width, column) => column < labels ? '-'.repeat(width) : `${'-'.repeat(width - 1)}:`));
	for (const row of rows) {
		yield line(row);
	}
}
