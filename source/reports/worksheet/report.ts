import type {Variant} from '../../analysis/worksheet/variants.ts';
import type {Options} from '../../options/table.ts';
import {widthOf, wrap} from '../../text/width.ts';
import {csvRow} from '../tables/csv.ts';
import {markdownText, sheetMarkdown} from '../tables/markdown.ts';
import {sheetText, type Sheet} from '../tables/sheet.ts';
import {
	blockText, tableBlocks, type Block, type TextbookTable,
} from '../textbook-table.ts';
import {pagesLatex} from './latex.ts';
import {
	exercisePage, inputOf, keyPages, type Item, type Page,
} from './pages.ts';

/** What goes to one file, or to standard output. JSON and CSV always have both the strings and their counts. */
export type Document = {
	contents: 'exercises' | 'key' | 'both';
	format: Exclude<Options['format'], 'svg'>;
	output: string | undefined;
};

/** How text or Markdown writes each piece of a page. Each piece ends with a line end. */
type Writer = {
	pageBreak: string;
	title(text: string): string;
	part(title: string, text: string): string;
	paragraph(text: string): string;
	grid(table: TextbookTable, isForm: boolean): string[];
	sheet(sheet: Sheet): Iterable<string>;
};

const textWidth = 80;

/** Markdown is measured as it is shown, where a table of 20 accesses fits a page. */
const markdownWidth = 110;

const wrapped = (text: string): string => `${wrap(text, textWidth).join('\n')}\n`;

function withUnderscores({heads, columns}: TextbookTable): TextbookTable {
	return {heads, columns: [...columns].map(cells => cells.map(cell => cell === '' ? '__' : cell))};
}

const plainText: Writer = {
	title: text => `${text}\n${'='.repeat(widthOf(text))}\n`,
	part: (title, text) => wrapped(`${title}. ${text}`),
	paragraph: wrapped,
	grid: (table, isForm) =>
		[...tableBlocks(isForm ? withUnderscores(table) : table, textWidth, 1)].map(block => blockText(block)),
	sheet: sheetText,
	pageBreak: '\n',
};

const blockMarkdown = (block: Block): string => [...sheetMarkdown({...block, labels: 1})].join('');

const markdown: Writer = {
	title: text => `# ${markdownText(text)}\n`,
	part: (title, text) => `## ${markdownText(title)}\n\n${markdownText(text)}\n`,
	paragraph: text => `${markdownText(text)}\n`,
	grid: table => [...tableBlocks(table, markdownWidth, 3)].map(block => blockMarkdown(block)),
	sheet: sheetMarkdown,
	pageBreak: '<div style="break-after: page"></div>\n\n',
};

function itemText(item: Item, writer: Writer): string[] {
	switch (item.kind) {
		case 'paragraph': {
			return [writer.paragraph(item.text)];
		}

		case 'part': {
			return [writer.part(item.title, item.text)];
		}

		case 'blanks': {
			const line = '_'.repeat(item.isLong ? 50 : 8);
			return [writer.paragraph(item.labels.map(label => `${label}: ${line}`).join(' '))];
		}

		case 'grid': {
			return writer.grid(item.table, item.isForm);
		}

		case 'sheet': {
			return [[...writer.sheet(item.sheet)].join('')];
		}
	}
}

function pagesText(pages: readonly Page[], writer: Writer): string[] {
	return pages.map(({title, items}, index) => {
		const pieces = [writer.title(title), ...items.flatMap(item => itemText(item, writer))];
		return `${index > 0 ? `\n${writer.pageBreak}` : ''}${pieces.join('\n')}`;
	});
}

const faultsOf = ({answers}: Variant): Array<[string, number]> =>
	answers.map(({run, totals}) => [run.options.policy, totals.faults]);

function json(variants: readonly Variant[]): string[] {
	const lines = variants.map(variant =>
		JSON.stringify({seed: variant.seed, input: inputOf(variant), faults: Object.fromEntries(faultsOf(variant))}));
	return [`[\n${lines.join(',\n')}\n]\n`];
}

function csv(variants: readonly Variant[]): string[] {
	const heads = ['variant', 'seed', 'input', ...faultsOf(variants[0]).map(([policy]) => policy)];
	const rows = variants.map((variant, index) =>
		[index + 1, variant.seed, inputOf(variant), ...faultsOf(variant).map(([, faults]) => faults)].map(String));
	return [heads, ...rows].map(row => csvRow(row));
}

/** In a text file, a form feed starts each page for the printer. */
export function worksheetReport(variants: readonly Variant[], {contents, format, output}: Document): Iterable<string> {
	const isFile = (output ?? '-') !== '-';
	const pages = (): Page[] => [
		...contents === 'key' ? [] : variants.map((variant, index) => exercisePage(variant, index)),
		...contents === 'exercises' ? [] : keyPages(variants),
	];
	return {
		text: () => pagesText(pages(), isFile ? {...plainText, pageBreak: '\f'} : plainText),
		markdown: () => pagesText(pages(), markdown),
		latex: () => pagesLatex(pages()),
		json: () => json(variants),
		csv: () => csv(variants),
	}[format]();
}
