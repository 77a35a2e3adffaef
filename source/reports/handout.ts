import {streamOf, type StepStream} from '../analysis/steps.ts';
import type {Frame} from '../log/events.ts';
import type {Source} from '../log/source.ts';
import {padEnd} from '../text/width.ts';
import type {Run, Script} from '../timeline/run.ts';
import {
	processSheet, runHeading, totalRows, totalsText,
} from './run-text.ts';
import {csvRow} from './tables/csv.ts';
import {latex, markdown, type Markup} from './tables/markup.ts';
import {sheetText} from './tables/sheet.ts';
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

function * text({run, script, frames, blank}: Handout, stream: StepStream, width: number): Generator<string> {
	yield `${runHeading(run, script).join('\n')}\n\n`;
	const preloaded = preloadSheet(run);
	yield * preloaded && frames ? [...sheetText(preloaded), '\n'] : [];
	const table = frames && textbookTable(run, stream, frames, blank ? '_' : undefined);
	for (const {heads, rows, widths} of table ? tableBlocks(table, width, 1) : []) {
		const lines = [heads, ...rows].map(row => row.map((cell, column) => padEnd(cell, widths[column])).join(' '));
		yield `${lines.map(line => line.trimEnd()).join('\n')}\n\n`;
	}

	yield blank ? questions.map(name => `${name.padEnd(10)} ____\n`).join('') : totalsText(run, stream.state);
}

function * document({run, script, frames, blank}: Handout, stream: StepStream, markup: Markup): Generator<string> {
	const {width, gap, escape, table} = markup;
	yield * runHeading(run, script).map(paragraph => `${escape(paragraph)}\n\n`);
	const preloaded = preloadSheet(run);
	yield * preloaded && frames ? [...table(preloaded, true), '\n'] : [];
	const steps = frames && textbookTable(run, stream, frames, blank ? '' : undefined);
	for (const block of steps ? tableBlocks(steps, width, gap) : []) {
		yield * table({...block, labels: 1}, true);
		yield '\n';
	}

	const totals = blank ? questions.map(name => [name, '', '']) : totalRows(run, stream.state);
	const rows = totals.map(([name, ...rest]) => [name.trim(), ...rest]);
	yield * table({heads: ['total', 'value', ''], rows, labels: 3}, false);
	const processes = blank ? undefined : processSheet(run, stream.state);
	yield * processes ? ['\n', ...table(processes, false)] : [];
}

/** A spreadsheet has few columns and many rows, so here the table is transposed: a row for each access. */
function * csv({run, frames = [], blank}: Handout, stream: StepStream): Generator<string> {
	const {heads, columns} = textbookTable(run, stream, frames, blank ? '' : undefined);
	yield csvRow(heads);
	for (const column of columns) {
		yield csvRow(column);
	}
}

type HandoutFormat = 'text' | 'csv' | 'markdown' | 'latex';

export function handoutText(handout: Handout, format: HandoutFormat, textWidth: number): Iterable<string> {
	const stream = streamOf(handout.source);
	return {
		text: () => text(handout, stream, textWidth),
		csv: () => csv(handout, stream),
		markdown: () => document(handout, stream, markdown),
		latex: () => document(handout, stream, latex),
	}[format]();
}
