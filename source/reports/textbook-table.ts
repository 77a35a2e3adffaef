import {frameOfAccess, outcomeOf, resultMarks} from '../analysis/outcome.ts';
import {
	none, type Event, type Frame, type Page,
} from '../log/events.ts';
import type {Source} from '../log/source.ts';
import {preloadDefaults} from '../options/page-values.ts';
import {InputError} from '../text/errors.ts';
import {grouped} from '../text/numbers.ts';
import {widthOf} from '../text/width.ts';
import type {Run} from '../timeline/run.ts';
import {Pace, type Task} from '../timeline/task.ts';
import {address} from './sentences.ts';
import type {Sheet} from './tables/sheet.ts';
import {typedAccess} from './typed-form.ts';

/** The table that textbooks draw: a column for each access and a row for each frame. */
export type TextbookTable = {heads: string[]; columns: Iterable<string[]>};

/** A page of the table is held in memory, with all of its rows. */
const mostRows = 100_000;

/** The frames that get a row. Throws an `InputError` if they are too many. */
export function * framesToShow(run: Run): Task<Frame[]> {
	const {trace: {pages}, options: {frames, placement, scope}} = run;
	// Where a fault takes the lowest free frame, with fewer pages than frames the rest stay empty.
	const count = placement === 'first' && scope === 'global' ? Math.min(frames, Math.max(pages.count, 8)) : frames;
	return count <= mostRows ? Array.from({length: count}, (_, frame) => frame) : yield * framesUsed(run);
}

function * framesUsed(run: Run): Task<Frame[]> {
	const source = run.open();
	const used = new Set<Frame>();
	const pace = new Pace();
	for (let events = source.prelude; ; events = source.record()) {
		for (const event of events) {
			if (event.type === 'load') {
				used.add(event.frame);
			}
		}

		if (used.size > mostRows) {
			const problem = `This run fills more than ${grouped(mostRows)} frames, which is too many for a table.`;
			throw new InputError(`${problem} Give fewer frames, or ask for --json.`);
		}

		if (source.finished) {
			return [...used].toSorted((a, b) => a - b);
		}

		if (pace.isDueAfter(events.length)) {
			yield source.state.totals.accesses / run.trace.length;
		}
	}
}

/** With `blank`, that stands in place of each answer. Preloaded pages stand in a column for access 0. */
export function textbookTable({trace, options}: Run, source: Source, shown: Frame[], blank?: string): TextbookTable {
	const {pages, offsets} = trace;
	const {frames, totals, processes} = source.state;
	const label = (page: Page): string => page === none ? '' : pages.label(page);
	const ofAddresses = (cell: string): string[] => offsets ? [cell] : [];

	function column(events: readonly Event[]): string[] {
		const {access: {page, write, offset = 0}, result, evicted, moves} = outcomeOf(events);
		// A process frees its frames as it ends, but its last column shows what it ended with.
		const ending = moves.filter(move => move.type === 'release' && processes.stateOf(processes.ownerOf(move.page)) === 'done');
		const held = (frame: Frame): Page => frames.pageIn(frame) === none ? ending.find(move => move.frame === frame)?.page ?? none : frames.pageIn(frame);
		const frame = frameOfAccess(events);
		const answers = [
			...ofAddresses(label(page)),
			...shown.map(frame => label(held(frame))),
			resultMarks[result!],
			evicted.map(page => label(page)).join(','),
			...ofAddresses(frame === undefined ? '' : address(trace, BigInt(frame), offset)),
		];
		return [String(totals.accesses), typedAccess(trace, {page, write, offset}), ...answers.map(answer => blank ?? answer)];
	}

	function * columns(): Generator<string[]> {
		if (options.preload) {
			yield ['0', '', ...ofAddresses(''), ...shown.map(frame => label(frames.pageIn(frame))), '', '', ...ofAddresses('')];
		}

		while (!source.finished) {
			yield column(source.record());
		}
	}

	return {heads: ['access', ...ofAddresses('address'), 'page', ...shown.map(frame => `frame ${frame}`), 'result', 'evicted', ...ofAddresses('physical')], columns: columns()};
}

/** The times, bits and counts of the preloaded pages, if any were given. */
export function preloadSheet({options: {preload = []}}: Run): Sheet | undefined {
	const details = (Object.keys(preloadDefaults) as Array<keyof typeof preloadDefaults>).filter(key => preload.some(entry => entry[key] !== undefined));
	return details.length === 0
		? undefined
		: {heads: ['preloaded', ...details], rows: preload.map(entry => [entry.page, ...details.map(key => String(entry[key] ?? preloadDefaults[key]))]), labels: 1};
}

const widest = (cells: readonly string[]): number => cells.reduce((width, cell) => Math.max(width, widthOf(cell)), 0);

/** A part of the table that fits a page. Its heads are the access numbers. */
export type Block = {heads: string[]; rows: string[][]; widths: number[]};

/** The table in as many blocks as it takes to keep within a width, with `gap` between two cells. */
export function * tableBlocks({heads, columns}: TextbookTable, width: number, gap: number): Generator<Block> {
	const headWidth = widest(heads) + 1;
	let waiting: string[][] = [];
	let cellWidth = 3;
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
