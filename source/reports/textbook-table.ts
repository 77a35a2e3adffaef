import {none} from '../log/events.ts';
import type {Source} from '../log/source.ts';
import type {Run} from '../timeline/run.ts';
import {outcomeOf, reference, resultMarks} from './outcome.ts';
import {widthOf} from './width.ts';

/** The table that textbooks draw: a column for each access and a row for each frame. */
export type TextbookTable = {heads: string[]; columns: Iterable<string[]>};

/** With `blank`, that stands in place of each answer. */
export function textbookTable({trace: {pages}, options}: Run, source: Source, blank?: string): TextbookTable {
	const {frames, totals} = source.state;
	// Where a fault takes the lowest free frame, with fewer pages than frames the rest stay empty.
	const shown = Array.from({length: Math.min(frames.count, options.placement === 'first' && options.scope === 'global' ? Math.max(pages.count, 8) : frames.count)}, (_, frame) => frame);
	function * columns(): Generator<string[]> {
		while (!source.finished) {
			const {access, result, evicted} = outcomeOf(source.record());
			const answers = [
				...shown.map(frame => frames.pageIn(frame) === none ? '' : pages.label(frames.pageIn(frame))),
				resultMarks[result!],
				evicted.map(page => pages.label(page)).join(','),
			];
			yield [String(totals.accesses), reference(pages.label(access.page), access.write), ...answers.map(answer => blank ?? answer)];
		}
	}

	return {heads: ['access', 'page', ...shown.map(frame => `frame ${frame}`), 'result', 'evicted'], columns: columns()};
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
