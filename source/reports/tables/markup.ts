import {latexCaption, latexText, sheetLatex} from './latex.ts';
import {markdownText, sheetMarkdown} from './markdown.ts';
import type {LongSheet} from './sheet.ts';

/** A language in which a report is written as a document. */
export type Markup = {
	/** A page's width, in characters of a table. */
	width: number;
	/** The same for a table that is better set in smaller type than cut in two. */
	widest: number;
	/** The characters that a cell's padding and rule take. */
	gap: number;
	escape: (text: string) => string;
	caption: (text: string) => string;
	table: (sheet: LongSheet, ruled?: boolean) => Iterable<string>;
};

export const markdown: Markup = {
	width: 80, widest: 100, gap: 3, escape: markdownText, caption: markdownText, table: sheetMarkdown,
};

export const latex: Markup = {
	width: 68, widest: 84, gap: 2, escape: latexText, caption: latexCaption, table: sheetLatex,
};
