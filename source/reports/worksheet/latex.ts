// A worksheet as a whole LaTeX document. Unlike a handout, it must decide its own pages and the size of its cells.
import {wrap} from '../../text/width.ts';
import {latexText, pagesOf, sheetLatex} from '../tables/latex.ts';
import {tableBlocks, type Block, type TextbookTable} from '../textbook-table.ts';
import type {Item, Page} from './pages.ts';

/** A character of a table is given 2 mm, so 88 of them fit between the margins. */
const characterMillimeters = 2;
const lineCharacters = 88;

/** With the gap, a cell to write in is 8 mm wide. */
const formCell = 3;

/** The rows of a form that are printed: the number of the access, and its page. */
const printedRows = 2;
const mostRows = 50;

/** LaTeX cannot break a word that has no syllables, such as a long value in the state of a user's policy. */
const longestWord = 40;

const preamble = String.raw`\documentclass[a4paper]{article}
\usepackage[hmargin=16mm,top=15mm,bottom=20mm,footskip=8mm]{geometry}
\usepackage{array}
\newcolumntype{C}[1]{>{\centering\arraybackslash}p{#1}}
\newcommand{\writingroom}{\rule[-2.3mm]{0pt}{7mm}}
\newcommand{\pagetitle}{}
\makeatletter
\renewcommand{\@oddfoot}{\footnotesize\pagetitle\hfil}
\makeatother
\setlength{\tabcolsep}{0.9mm}
\setlength{\extrarowheight}{0.3mm}
\setlength{\parindent}{0pt}
\setlength{\parskip}{2mm}
\raggedright
\begin{document}
`;

function prose(text: string): string {
	const broken = text.split(' ').flatMap(word => wrap(word, longestWord)).join(' ');
	return latexText(broken).replaceAll('"', String.raw`\texttt{"}`);
}

function * blockLatex({heads, rows, widths}: Block, isForm: boolean): Generator<string> {
	const columns = widths.slice(1).map(width => `C{${characterMillimeters * width}mm}|`).join('');
	const lines = [heads, ...rows].map((cells, row) => {
		const strut = isForm && row >= printedRows ? String.raw`\writingroom ` : '';
		return `${strut}${cells.map(cell => latexText(cell)).join(' & ')} \\\\ \\hline\n`;
	});
	for (const part of pagesOf(lines, mostRows)) {
		yield `{${isForm ? '' : String.raw`\small`}\\begin{tabular}{|l|${columns}}\n\\hline\n`;
		yield `${part.join('')}\\end{tabular}}\n\n`;
	}
}

function gridLatex(table: TextbookTable, isForm: boolean): string[] {
	const blocks = tableBlocks(table, lineCharacters, 1, isForm ? formCell : undefined);
	return [...blocks].flatMap(block => [...blockLatex(block, isForm)]);
}

function itemLatex(item: Item): Iterable<string> {
	switch (item.kind) {
		case 'paragraph': {
			return [`${prose(item.text)}\n\n`];
		}

		case 'part': {
			// A later part that does not fit starts a new page. The first would leave the title alone on its own.
			const opening = item.isFirst ? '' : String.raw`\filbreak`;
			return [`${opening}\\medskip\\textbf{${prose(item.title)}.} ${prose(item.text)}\\par\\nopagebreak\n`];
		}

		case 'blanks': {
			const line = String.raw`\rule{${item.isLong ? 110 : 20}mm}{0.4pt}`;
			const blanks = item.labels.map(label => `${prose(label)}: ${line}`).join(String.raw`\qquad `);
			return [`\\nopagebreak\\rule{0pt}{6mm}${blanks}\n\n`];
		}

		case 'grid': {
			return gridLatex(item.table, item.isForm);
		}

		case 'sheet': {
			return sheetLatex(item.sheet, true);
		}
	}
}

export function * pagesLatex(pages: Iterable<Page>): Generator<string> {
	yield preamble;
	for (const {title, items} of pages) {
		yield `\\renewcommand{\\pagetitle}{${prose(title)}}\n{\\Large\\bfseries\\pagetitle}\n\n`;
		yield * items.flatMap(item => [...itemLatex(item)]);
		yield '\\clearpage\n';
	}

	yield '\\end{document}\n';
}
