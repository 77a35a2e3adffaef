import type {Frame} from '../log/events.ts';
import type {Source} from '../log/source.ts';
import {padEnd} from '../text/width.ts';
import type {Run, Script} from '../timeline/run.ts';
import {
	processSheet, runHeading, totalRows, totalsText,
} from './run-text.ts';
import {csvRow} from './tables/csv.ts';
import {latexText, sheetLatex} from './tables/latex.ts';
import {markdownText, sheetMarkdown} from './tables/markdown.ts';
import {sheetText, type Sheet} from './tables/sheet.ts';
import {preloadSheet, tableBlocks, textbookTable} from './textbook-table.ts';

export type Handout = {
	run: Run;
	script: Script;
	/** At the start if there is a table, and otherwise at the end. */
	source: Source;
	/** The frames that the table has rows for. Without them there is no table. */
	frames: Frame[] | undefined;
	/** A worksheet: the accesses, with the answers left out. */
	blank: boolean;
};

const questions = ['faults', 'evictions', 'page-outs', 'hit rate'];

function * text({run, script, source, frames, blank}: Handout, width: number): Generator<string> {
	yield `${runHeading(run, script).join('\n')}\n\n`;
	const preloaded = preloadSheet(run);
	yield * preloaded && frames ? [...sheetText(preloaded), '\n'] : [];
	const table = frames && textbookTable(run, source, frames, blank ? '_' : undefined);
	for (const {heads, rows, widths} of table ? tableBlocks(table, width, 1) : []) {
		yield `${[heads, ...rows].map(row => row.map((cell, column) => padEnd(cell, widths[column])).join(' ').trimEnd()).join('\n')}\n\n`;
	}

	yield blank ? questions.map(name => `${name.padEnd(10)} ____\n`).join('') : totalsText(run, source.state);
}

/** `width` is a page's, in characters of the table, and `gap` what a cell's padding and rule take. */
type Markup = {width: number; gap: number; escape(text: string): string; table(sheet: Sheet, ruled: boolean): Iterable<string>};

function * document(handout: Handout, {width, gap, escape, table}: Markup): Generator<string> {
	const {run, script, source, frames, blank} = handout;
	yield * runHeading(run, script).map(paragraph => `${escape(paragraph)}\n\n`);
	const preloaded = preloadSheet(run);
	yield * preloaded && frames ? [...table(preloaded, true), '\n'] : [];
	const steps = frames && textbookTable(run, source, frames, blank ? '' : undefined);
	for (const block of steps ? tableBlocks(steps, width, gap) : []) {
		yield * table({...block, labels: 1}, true);
		yield '\n';
	}

	const rows = blank ? questions.map(name => [name, '', '']) : totalRows(run, source.state).map(([name, ...rest]) => [name.trim(), ...rest]);
	yield * table({heads: ['total', 'value', ''], rows, labels: 3}, false);
	const processes = blank ? undefined : processSheet(run, source.state);
	yield * processes ? ['\n', ...table(processes, false)] : [];
}

/** A spreadsheet has few columns and many rows, so here the table lies on its side: a row for each access. */
function * csv({run, source, frames = [], blank}: Handout): Generator<string> {
	const {heads, columns} = textbookTable(run, source, frames, blank ? '' : undefined);
	yield csvRow(heads);
	for (const column of columns) {
		yield csvRow(column);
	}
}

export function handoutText(handout: Handout, format: 'text' | 'csv' | 'markdown' | 'latex', textWidth: number): Iterable<string> {
	return {
		text: () => text(handout, textWidth),
		csv: () => csv(handout),
		markdown: () => document(handout, {
			width: 80, gap: 3, escape: markdownText, table: sheetMarkdown,
		}),
		latex: () => document(handout, {
			width: 68, gap: 2, escape: latexText, table: sheetLatex,
		}),
	}[format]();
}
