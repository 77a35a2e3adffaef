import {grouped, percent} from '../../text/numbers.ts';
import {bars, type Histogram} from './chart.ts';
import type {Stroke} from './strokes.ts';

/** A bar for each value, lying down, with its count and share. */
export function histogramLines(histogram: Histogram, width: number): Stroke[][] {
	const all = bars(histogram, 20);
	const total = all.reduce((sum, {count}) => sum + count, 0);
	const most = Math.max(...all.map(({count}) => count));
	const labelWidth = Math.max(histogram.xLabel.length, ...all.map(({label}) => label.length));
	const room = Math.max(1, width - labelWidth - ` ┤ ${grouped(most)} (99.9%)`.length);
	return [
		[{text: histogram.title}],
		[{text: histogram.xLabel.padStart(labelWidth), ink: 'frame'}],
		...all.map(({label, count}): Stroke[] => [
			{text: `${label.padStart(labelWidth)} ┤`, ink: 'frame'},
			{text: '█'.repeat(Math.ceil(room * count / most)), ink: 0},
			{text: ` ${grouped(count)} (${percent(count / total, 1)})`},
		]),
	];
}
