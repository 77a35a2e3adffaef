import {percent} from '../text/numbers.ts';
import type {Timeline} from '../timeline/timeline.ts';
import {
	fit, range, sparkline, styled, type Line, type Span,
} from './drawing/text.ts';

/** A shorter run has a plain bar: its faults are in the grid, and the bar should not give them away. */
const shortestWithRates = 300;
const legendWidth = '  █ = 99.9% faults'.length;

/** Where the cursor and the marks stand in the run. In a long run its height is the fault rate, as far as is known. */
export function positionBar(timeline: Timeline, marks: readonly number[], width: number, hidesFuture: boolean): Line {
	const {step, length, index} = timeline;
	const withRates = length >= shortestWithRates && !hidesFuture;
	const cells = withRates && width >= 60 ? width - legendWidth : width;
	const stepAt = (cell: number): number => length * cell / cells;
	const rateIn = (cell: number): number | undefined => index.faultRate(stepAt(cell), stepAt(cell + 1));
	const rates = range(withRates ? cells : 0).map(cell => rateIn(cell));
	const peak = Math.max(0, ...rates.map(rate => rate ?? 0));
	const cellOf = (at: number): number => Math.min(cells - 1, Math.floor(at / length * cells));
	const marked = new Set(marks.map(mark => cellOf(mark)));
	const cursor = cellOf(step);
	const signAt = (cell: number): Span => {
		if (cell === cursor || marked.has(cell)) {
			return cell === cursor ? styled('strong', '●') : styled('aside', '◆');
		}

		const rate = rates.at(cell);
		const plain = cell < cursor ? '━' : '─';
		return styled(cell < cursor ? 'wire' : 'dim', rate === undefined ? plain : sparkline(rate && (rate / peak)));
	};

	const legend = fit([styled('dim', `█ = ${percent(peak, 0)} faults`)], legendWidth, 'right');
	return [...range(cells).map(cell => signAt(cell)), ...cells < width ? legend : []];
}
