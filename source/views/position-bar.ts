import {percent} from '../text/numbers.ts';
import type {Timeline} from '../timeline/timeline.ts';
import {
	fit, sparkline, styled, type Line, type Style,
} from './drawing/text.ts';

/** A shorter run has a plain bar: its faults are in the grid, and the bar should not give them away. */
const shortestWithRates = 300;
const legendWidth = '  █ = 99.9% faults'.length;

/** Where the cursor and the marks stand in the run. In a long run its height is the fault rate, as far as that is known yet. */
export function positionBar({step, length, index}: Timeline, marks: readonly number[], width: number, hidesFuture: boolean): Line {
	const withRates = length >= shortestWithRates && !hidesFuture;
	const cells = withRates && width >= 60 ? width - legendWidth : width;
	const rates = Array.from({length: withRates ? cells : 0}, (_, cell) => index.faultRate(length * cell / cells, length * (cell + 1) / cells));
	const peak = Math.max(0, ...rates.map(rate => rate ?? 0));
	const cellOf = (at: number): number => Math.min(cells - 1, Math.floor(at / length * cells));
	const marked = new Set(marks.map(mark => cellOf(mark)));
	const cursor = cellOf(step);
	const signAt = (cell: number): [string, Style] => {
		if (cell === cursor || marked.has(cell)) {
			return cell === cursor ? ['●', 'strong'] : ['◆', 'aside'];
		}

		const rate = rates.at(cell);
		const plain = cell < cursor ? '━' : '─';
		return [rate === undefined ? plain : sparkline(rate && (rate / peak)), cell < cursor ? 'accent' : 'dim'];
	};

	const line: Array<{text: string; style: Style}> = [];
	for (let cell = 0; cell < cells; cell++) {
		const [text, style] = signAt(cell);
		if (line.at(-1)?.style === style) {
			line.at(-1)!.text += text;
		} else {
			line.push({text, style});
		}
	}

	return [...line, ...cells < width ? fit([styled('dim', `█ = ${percent(peak, 1)} faults`)], legendWidth, 'right') : []];
}
