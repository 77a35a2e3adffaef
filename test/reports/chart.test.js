import {expect, test} from 'vitest';
import {bars, mergeEqual, rangeOf} from '../../source/reports/charts/chart.ts';

test('only curves with the very same points are drawn as one', () => {
	const series = [['a', 1, 0.5], ['b', 1, 0.25], ['c', 1, 0.5], ['d', 2, 0.5]];
	const merged = mergeEqual(series.map(([name, x, y]) => ({name, points: [{x, y}]})));
	expect(merged.map(({name}) => name)).toEqual(['a = c', 'b', 'd']);
});

test('histograms that share a range have the same bars', () => {
	const histograms = [[[3, 1], [4, 2], [5, 4]], [[8, 7]]].map(counts => ({counts: new Map(counts)}));
	const drawn = histograms.map(histogram => bars(histogram, 4, rangeOf(histograms)));
	expect(drawn.map(all => all.map(({label, count}) => `${label}: ${count}`).join(', ')))
		.toEqual(['2-3: 1, 4-5: 6, 6-7: 0, 8-9: 0', '2-3: 0, 4-5: 0, 6-7: 0, 8-9: 7']);
});
