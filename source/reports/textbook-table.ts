import {framesUsed} from '../analysis/frames-used.ts';
import {pagesHeld, type Step, type StepStream} from '../analysis/steps.ts';
import {none, type Frame, type Page} from '../log/events.ts';
import {fillsLowest} from '../machine/setup.ts';
import {preloadDefaults} from '../options/page-values.ts';
import {InputError} from '../text/errors.ts';
import {grouped} from '../text/numbers.ts';
import {padEnd, widthOf} from '../text/width.ts';
import type {Run} from '../timeline/run.ts';
import type {Task} from '../timeline/task.ts';
import {frameName} from './sentence-table.ts';
import {physicalAddress} from './sentences.ts';
import type {Sheet} from './tables/sheet.ts';
import {typedAccess} from './typed-form.ts';

const resultMarks = {
	hit: 'hit', fault: 'F', soft: 'sF', segfault: 'seg',
};

/** With a letter for a hit, 24 accesses fit 80 columns. */
export const shortMarks = {...resultMarks, hit: 'H'};

/** The table that textbooks draw: a column for each access and a row for each frame. */
export type TextbookTable = {heads: string[]; columns: Iterable<string[]>};

/** A block of the table is held in memory, with all of its rows. */
const mostRows = 100_000;

/** The frames that get a row. Throws an `InputError` if they are too many. */
export function * framesToShow(run: Run): Task<Frame[]> {
	const {trace: {pages}, options: {frames}} = run;
	const count = fillsLowest(run.options) ? Math.min(frames, Math.max(pages.count, 8)) : frames;
	const shown = count <= mostRows ? Array.from({length: count}, (_, at) => at) : yield * framesUsed(run, mostRows);
	if (shown === undefined) {
		const problem = `This run fills more than ${grouped(mostRows)} frames, which is too many for a table.`;
		throw new InputError(`${problem} Give fewer frames, or ask for --json.`);
	}

	return shown;
}

/** Further cells for each access. Those whose heads the table has already are left out. */
type Extension = {heads: string[]; rowOf(step: Step): string[]};

type Filling = {blank?: string; extension?: Extension; marks?: typeof resultMarks};

/** With `blank`, that stands in place of each answer. Preloaded pages stand in a column for access 0. */
export function textbookTable(run: Run, {state, steps}: StepStream, shown: Frame[], filling: Filling): TextbookTable {
	const {trace} = run;
	const {blank, extension, marks = resultMarks} = filling;
	const label = (page: Page): string => page === none ? '' : trace.pages.label(page);
	const ifAddresses = (cell: string): string[] => trace.offsets ? [cell] : [];
	const frameHeads = shown.map(frame => frameName(frame, {state}));
	const resultHeads = ['result', 'evicted', ...ifAddresses('physical')];
	const heads = ['access', ...ifAddresses('address'), 'page', ...frameHeads, ...resultHeads];
	const isNew = extension?.heads.map(head => !heads.includes(head)) ?? [];
	const added = (cells: string[] = []): string[] => cells.filter((_, index) => isNew[index]);

	function column(step: Step): string[] {
		const {number, frame, outcome} = step;
		const {page, write, offset = 0} = outcome.access;
		const answers = [
			...ifAddresses(label(page)),
			...pagesHeld(shown, step, state).map(page => label(page)),
			marks[outcome.result!],
			outcome.evicted.map(page => label(page)).join(','),
			...ifAddresses(frame === undefined ? '' : physicalAddress({trace, state}, frame, offset)),
		];
		return [String(number), typedAccess(trace, {page, write, offset}), ...answers.map(answer => blank ?? answer)];
	}

	function * columns(): Generator<string[]> {
		if (state.totals.resident > 0) {
			const preloaded = shown.map(frame => label(state.frames.pageIn(frame)));
			const empty = [...resultHeads, ...added(extension?.heads)].map(() => '');
			yield ['0', '', ...ifAddresses(''), ...preloaded, ...empty];
		}

		for (const step of steps) {
			yield [...column(step), ...added(extension?.rowOf(step))];
		}
	}

	return {heads: [...heads, ...added(extension?.heads)], columns: columns()};
}

/** The times, bits and counts of the preloaded pages, if any were given. */
export function preloadSheet({options: {preload = []}}: Run): Sheet | undefined {
	const keys = Object.keys(preloadDefaults) as Array<keyof typeof preloadDefaults>;
	const given = keys.filter(key => preload.some(entry => entry[key] !== undefined));
	const rows = preload.map(entry => [entry.page, ...given.map(key => String(entry[key] ?? preloadDefaults[key]))]);
	return given.length === 0 ? undefined : {heads: ['preloaded', ...given], rows, labels: 1};
}

const widest = (cells: readonly string[]): number => cells.reduce((width, cell) => Math.max(width, widthOf(cell)), 0);

/** A part of the table that fits a page. Its heads are the access numbers. */
export type Block = {heads: string[]; rows: string[][]; widths: number[]};

/** The table in as many blocks as it takes to keep within a width, with `gap` between two cells. */
export function * tableBlocks(table: TextbookTable, width: number, gap: number, leastCell = 2): Generator<Block> {
	const {heads, columns} = table;
	const headWidth = widest(heads) + 1;
	let waiting: string[][] = [];
	let cellWidth = leastCell;
	const block = (): Block => {
		const [first, ...rows] = heads.map((head, row) => [head, ...waiting.map(column => column[row])]);
		return {heads: first, rows, widths: [headWidth, ...waiting.map(() => cellWidth)]};
	};

	for (const column of columns) {
		const wider = Math.max(cellWidth, widest(column));
		if (waiting.length > 0 && headWidth + ((waiting.length + 1) * (wider + gap)) > width) {
			yield block();
			waiting = [];
		}

		waiting.push(column);
		cellWidth = wider;
	}

	yield block();
}

export function blockText({heads, rows, widths}: Block): string {
	const lines = [heads, ...rows].map(row => row.map((cell, column) => padEnd(cell, widths[column])).join(' '));
	return `${lines.map(line => line.trimEnd()).join('\n')}\n`;
}
