import {padEnd, padStart} from '../width.ts';
import {columnWidths, type Sheet} from './sheet.ts';

/** Text that Markdown shows as it stands: no emphasis, link, tag, list or formula comes alive in it. */
export function markdownText(text: string): string {
	return text.replaceAll(/[\\`*_[\]<>|~#&$!@]|^\s*[-+=]|(?<=^\s*\d+)[.)](?= |$)|:(?=\/\/)|(?<=\bwww)\./g, sign => sign.replace(/\S/, String.raw`\$&`));
}

export function * sheetMarkdown({heads, rows, labels}: Sheet): Generator<string> {
	const cells = [heads, ...rows].map(row => row.map(cell => /^[-+]?[\d.,%]*$/.test(cell) ? cell : markdownText(cell)));
	const widths = columnWidths(cells).map(width => Math.max(3, width));
	const rule = widths.map((width, column) => column < labels ? '-'.repeat(width) : `${'-'.repeat(width - 1)}:`);
	for (const row of cells.toSpliced(1, 0, rule)) {
		yield `| ${row.map((cell, column) => (column < labels ? padEnd : padStart)(cell, widths[column])).join(' | ')} |\n`;
	}
}
