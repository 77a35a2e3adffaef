// Takes Markdown, LaTeX and drawn borders out of a text, which leaves plain rows with `|` between their cells.
import {Buffer} from 'node:buffer';
import type {Bytes} from './bytes.ts';
import {decode} from './encoding.ts';
import {lineEnd} from './lines.ts';
import {anyOf, wholly} from './patterns.ts';
import {textBlocks} from './text-blocks.ts';

/** Rewrites one line as plain text. */
type Converter = (line: string) => string;

const markdownRule = String.raw`(?:\|\s*)?:?-+:?\s*\|[\s|:-]*`;
const plusBorder = String.raw`\+[=+-]+\+`;
const boxBorder = String.raw`[\u2500-\u257F]{3,}`;
const border = wholly(markdownRule, plusBorder, boxBorder);
const isBorder = (line: string): boolean => border.test(line.trim());

const emphasis = /\*\*|(?<!`)`(?!`)/g;

function fromMarkdown(line: string): string {
	const text = isBorder(line) ? '' : line.replaceAll(emphasis, '').replaceAll(/[│┃║]/g, '|');
	// The bars at the edges of a row would count as two empty columns.
	return /^\s*\|(.*)\|\s*$/.exec(text)?.[1] ?? text;
}

const option = String.raw`\[[^[\]]*]`;
const argument = '{(?:[^{}]|{[^{}]*})*}';
const rowEnd = String.raw`\\\\(?:${option})?`;
/** The arguments of these commands are settings, not text. */
const settingNames = anyOf('begin', 'end', 'cline', 'cmidrule', 'caption', 'label', 'setlength', 'hspace');

const latex = {
	comment: /(?<!\\)%.*/,
	setting: new RegExp(String.raw`\\${settingNames}\b${anyOf(argument, option)}*`, 'g'),
	rowEnd: new RegExp(rowEnd),
	dots: /\\[lc]?dots\b/g,
	command: /\\(?:[a-z]+\*?|[,;:! ()[\]])/gi,
	grouping: /\\(?=[#_%{}])|[{}$]/g,
};

function fromLatexRow(row: string): string {
	const text = row.replaceAll(latex.dots, '...').replaceAll(latex.command, ' ');
	return text.replaceAll(latex.grouping, '').replaceAll('&', '|');
}

function fromLatex(line: string): string {
	const rows = line.replace(latex.comment, '').replaceAll(latex.setting, '').split(latex.rowEnd);
	return rows.map(row => fromLatexRow(row)).filter(row => row.trim() !== '').join('\n');
}

const latexSign = new RegExp(anyOf(
	String.raw`\\\\\s*(?:\\hline|$)`,
	String.raw`\\begin{(?:tabular|array|longtable)`,
	String.raw`\\(?:[lc]?dots|q?quad|to|rightarrow)\b`,
	String.raw`\\[,;]`,
));

function isLatex(lines: readonly string[]): boolean {
	const rows = lines.filter(line => line.includes('&'));
	const hasRows = rows.some(row => row.includes('\\\\')) || rows.filter(row => /\d ?& ?\d/.test(row)).length > 1;
	return hasRows || lines.some(line => latexSign.test(line));
}

/** The converter for a text that starts with these lines, or undefined if it has no markup. */
export function converterFor(lines: readonly string[]): Converter | undefined {
	// A trace has thousands of lines here and none of these signs, which one search can tell.
	if (!/[\\&|+\u2500-\u257F]/.test(lines.join(''))) {
		return undefined;
	}

	if (isLatex(lines)) {
		return fromLatex;
	}

	return lines.some(line => isBorder(line)) ? fromMarkdown : undefined;
}

export async function * withoutMarkup(text: Bytes, convert: Converter): Bytes {
	for await (const block of textBlocks(text)) {
		const lines = decode(block).split(lineEnd);
		yield Buffer.from(lines.map(line => convert(line)).join('\n'));
	}
}
