import {none} from '../log/events.ts';
import type {Source} from '../log/source.ts';
import type {Run} from '../timeline/run.ts';
import {outcomeOf, reference, resultMarks} from './outcome.ts';
import {padEnd, widthOf} from './width.ts';

/** The table that textbooks draw: a column for each access and a row for each frame. */
export type TextbookTable = {heads: string[]; columns: Iterable<string[]>};

export function textbookTable({trace: {pages}}: Run, source: Source): TextbookTable {
	const {frames, totals} = source.state;
	// A fault takes the lowest free frame, so with fewer pages than frames the rest stay empty.
	const shown = Array.from({length: Math.min(frames.count, Math.max(pages.count, 8))}, (_, frame) => frame);
	function * columns(): Generator<string[]> {
		while (!source.finished) {
			const {access, result, evicted} = outcomeOf(source.record());
			yield [
				String(totals.accesses),
				reference(pages.label(access.page), access.write),
				...shown.map(frame => frames.pageIn(frame) === none ? '' : pages.label(frames.pageIn(frame))),
				resultMarks[result!],
				evicted.map(page => pages.label(page)).join(','),
			];
		}
	}

	return {heads: ['access', 'page', ...shown.map(frame => `frame ${frame}`), 'result', 'evicted'], columns: columns()};
}

const widest = (cells: readonly string[]): number => cells.reduce((width, cell) => Math.max(width, widthOf(cell)), 0);

/** The table as text, in as many blocks as it takes to keep within a width. */
export function * tableText({heads, columns}: TextbookTable, width: number): Generator<string> {
	const headWidth = widest(heads) + 1;
	const block = (cells: string[][], cellWidth: number): string =>
		`${heads.map((head, row) => `${padEnd(head, headWidth)}${cells.map(column => ` ${padEnd(column[row], cellWidth)}`).join('')}`.trimEnd()).join('\n')}\n\n`;

	let waiting: string[][] = [];
	let cellWidth = 3;
	for (const column of columns) {
		const wider = Math.max(cellWidth, widest(column));
		if (waiting.length > 0 && headWidth + ((waiting.length + 1) * (wider + 1)) > width) {
			yield block(waiting, cellWidth);
			waiting = [];
		}

		waiting.push(column);
		cellWidth = wider;
	}

	yield block(waiting, cellWidth);
}
