import type {LineProfile} from '../analysis/line-profile.ts';
import {streamOf, type StepStream} from '../analysis/steps.ts';
import {isAboutTranslation} from '../analysis/translation.ts';
import type {Frame} from '../log/events.ts';
import type {Source} from '../log/source.ts';
import {isGiven} from '../machine/setup.ts';
import {hasLevels} from '../machine/translation/geometry.ts';
import {wrap} from '../text/width.ts';
import type {Run} from '../timeline/run.ts';
import {
	processSheet, runHeading, totalRows, totalsAsked, totalsText, type Subject,
} from './run-text.ts';
import {
	linesCsv, linesSection, siteCells, siteHeads,
} from './source-lines.ts';
import {csvRow} from './tables/csv.ts';
import type {Paper, Section} from './tables/fitting.ts';
import {latex, markdown, type Markup} from './tables/markup.ts';
import {sheetText} from './tables/sheet.ts';
import {
	blockText, preloadSheet, shortMarks, tableBlocks, textbookTable,
} from './textbook-table.ts';
import {accessSheets, accessTable, lineFor} from './translation/access-table.ts';
import {finalState, givens} from './translation/machine-tables.ts';

export type Handout = Subject & {
	/** At the start if there is a table, and otherwise at the end. */
	source: Source;
	hasTable: boolean;
	/** The frames that the table has rows for, if it `showsFrames`. */
	frames: Frame[];
	/** A worksheet: the accesses, with the answers left out. */
	blank: boolean;
	/** Whether a long page table is printed whole. */
	whole: boolean;
	/** For a traced program. It listens to `source`. */
	profile?: LineProfile;
};

type HandoutFormat = 'text' | 'csv' | 'markdown' | 'latex';

/** Whether the table has a row for each frame. CSV keeps those for a TLB alone, as scripts go by their places. */
export function showsFrames(run: Run, format: HandoutFormat): boolean {
	const {options} = run;
	return format === 'csv' ? !(isGiven(options) || options.frozen || hasLevels(options)) : !isAboutTranslation(run);
}

/** An exercise on translation: what is given, and then the accesses. `space` stands for an answer that is left out. */
function * exercise(handout: Handout, stream: StepStream, paper: Paper, space: typeof lineFor): Generator<Section> {
	const {run, blank} = handout;
	yield * givens({...handout, state: stream.state, paper});
	const table = accessTable(run, stream.state, '-', blank ? space : undefined);
	let text: string | undefined = 'The accesses:';
	for (const sheet of accessSheets(table, stream, paper)) {
		yield {text, sheet: {...sheet, isForm: blank}};
		text = undefined;
	}
}

/** What follows the totals. */
function ending(handout: Handout, {state}: StepStream, paper: Paper): Section[] {
	const {run, hasTable, blank, profile} = handout;
	return [
		...hasTable && !blank && isAboutTranslation(run) ? finalState({...handout, state, paper}) : [],
		...profile && !blank ? [linesSection(profile, run.options.lines, paper)] : [],
	];
}

function sectionText({text, sheet}: Section, width: number): string {
	const lines = text === undefined ? [] : wrap(text, width).map(line => `${line}\n`);
	return [...lines, ...sheet ? sheetText(sheet) : []].join('');
}

function * framesText({run, frames, blank}: Handout, stream: StepStream, width: number): Generator<string> {
	const preloaded = preloadSheet(run);
	yield * preloaded ? [...sheetText(preloaded), '\n'] : [];
	const table = textbookTable(run, stream, frames, {blank: blank ? '_' : undefined, marks: shortMarks});
	for (const block of tableBlocks(table, width, 1)) {
		yield `${blockText(block)}\n`;
	}
}

function * text(handout: Handout, stream: StepStream, width: number): Generator<string> {
	const {run, script, hasTable, blank} = handout;
	const paper = {width, gap: 2};
	const translates = isAboutTranslation(run);
	// The answer leads. An exercise cannot be read without its heading, so there that comes first.
	const tableLeads = hasTable && !translates && !blank;
	if (tableLeads) {
		yield * script.title === undefined ? [] : [`${script.title}\n\n`];
		yield * framesText(handout, stream, width);
	}

	const heading = runHeading(run, tableLeads ? {} : script);
	yield `${heading.flatMap(paragraph => translates ? wrap(paragraph, width) : paragraph).join('\n')}\n\n`;
	for (const section of hasTable && translates ? exercise(handout, stream, paper, lineFor) : []) {
		yield `${sectionText(section, width)}\n`;
	}

	yield * blank && !translates ? framesText(handout, stream, width) : [];
	const asked = totalsAsked(run);
	const nameWidth = Math.max(10, ...asked.map(name => name.length));
	yield blank ? asked.map(name => `${name.padEnd(nameWidth)} ____\n`).join('') : totalsText(handout, stream.state);
	yield * ending(handout, stream, paper).map(section => `\n${sectionText(section, width)}`);
}

function * frameSections({run, frames, blank}: Handout, stream: StepStream, paper: Paper): Generator<Section> {
	yield {sheet: preloadSheet(run)};
	const table = textbookTable(run, stream, frames, {blank: blank ? '' : undefined});
	for (const block of tableBlocks(table, paper.width, paper.gap)) {
		yield {sheet: {...block, labels: 1}};
	}
}

function * sectionsIn({caption, table}: Markup, sections: Iterable<Section>): Generator<string> {
	for (const {text, sheet} of sections) {
		yield * text === undefined ? [] : [`${caption(text)}\n\n`];
		yield * sheet ? [...table(sheet, true), '\n'] : [];
	}
}

function * document(handout: Handout, stream: StepStream, markup: Markup): Generator<string> {
	const {run, script, hasTable, blank} = handout;
	const {escape, table, widest, gap} = markup;
	yield * runHeading(run, script).map(paragraph => `${escape(paragraph)}\n\n`);
	const sections = isAboutTranslation(run)
		? exercise(handout, stream, {width: widest, gap}, () => '')
		: frameSections(handout, stream, markup);
	yield * sectionsIn(markup, hasTable ? sections : []);
	const totals = blank ? totalsAsked(run).map(name => [name, '', '']) : totalRows(handout, stream.state);
	const rows = totals.map(([name, ...rest]) => [name.trim(), ...rest]);
	yield * table({heads: ['total', 'value', ''], rows, labels: 3}, false);
	const processes = blank ? undefined : processSheet(run, stream.state);
	yield * processes ? ['\n', ...table(processes, false)] : [];
	const last = ending(handout, stream, markup);
	yield * last.length > 0 ? ['\n', ...sectionsIn(markup, last)] : [];
}

/** A spreadsheet has few columns and many rows, so it has a row for each access, whatever the table. */
function * accessRows({run, frames, blank}: Handout, stream: StepStream): Generator<string[]> {
	const space = blank ? () => '' : undefined;
	const table = isAboutTranslation(run) ? accessTable(run, stream.state, '', space) : undefined;
	if (table && !showsFrames(run, 'csv')) {
		yield table.heads;
		for (const step of stream.steps) {
			yield table.rowOf(step);
		}

		return;
	}

	const {heads, columns} = textbookTable(run, stream, frames, {blank: blank ? '' : undefined, extension: table});
	yield heads;
	yield * columns;
}

/** Each access of a traced program ends in its line. With `--lines`, the rows are the lines instead. */
function * csv(handout: Handout, stream: StepStream): Generator<string> {
	const {run, profile} = handout;
	if (profile && run.options.lines) {
		yield * linesCsv(profile);
		return;
	}

	let isHead = true;
	for (const row of accessRows(handout, stream)) {
		// The row of the preloaded pages comes before the first step.
		const site = profile?.length ? profile.program.sites[profile.siteAt(profile.length)] : {file: ''};
		yield csvRow(profile ? [...row, ...isHead ? siteHeads : siteCells(site)] : row);
		isHead = false;
	}
}

export function handoutText(handout: Handout, format: HandoutFormat, textWidth: number): Iterable<string> {
	const stream = streamOf(handout.source);
	return {
		text: () => text(handout, stream, textWidth),
		csv: () => csv(handout, stream),
		markdown: () => document(handout, stream, markdown),
		latex: () => document(handout, stream, latex),
	}[format]();
}
