import fc from 'fast-check';
import {expect, test} from 'vitest';
import {mergeEqual} from '../../source/reports/charts/chart.ts';
import {chartLines} from '../../source/reports/charts/terminal-chart.ts';
import {widthOf} from '../../source/text/width.ts';
import {check} from '../support/properties.js';

const textOf = line => line.map(({text}) => text).join('');
const rowsOf = (...parameters) => chartLines(...parameters).map(line => textOf(line));

/** `curves` has each name's shares, for 1 frame, 2 frames and so on. */
function chartOf(curves, {flagged = [], cursors = []} = {}) {
	const pointsOf = shares => shares.map((y, index) => ({x: index + 1, y}));
	return {
		xLabel: 'frames',
		yLabel: 'hit rate',
		series: Object.entries(curves).map(([name, shares]) => ({name, points: pointsOf(shares)})),
		flagged: {label: 'Belady\'s anomaly', points: flagged},
		cursors,
	};
}

const twelfths = hits => hits.map(count => count / 12);
const beladyCurves = {fifo: twelfths([0, 0, 3, 2, 7]), lru: twelfths([0, 0, 2, 4, 7])};
const belady = chartOf(beladyCurves, {flagged: [{x: 4, y: 2 / 12}], cursors: [3]});

// Shares of 0 and 1 are common, so that curves often meet or are equal.
const share = fc.oneof(fc.constantFrom(0, 1), fc.double({min: 0, max: 1, noNaN: true}));
const names = fc.subarray(['opt', 'lru', 'lfu', 'clock', 'fifo', 'random', 'mru', 'arc'], {minLength: 1});
const charts = fc.tuple(names, fc.constantFrom(1, 2, 5, 150)).chain(([chosen, length]) => {
	const shares = fc.array(share, {minLength: length, maxLength: length});
	const curves = fc.record(Object.fromEntries(chosen.map(name => [name, shares])));
	return fc.tuple(curves, fc.integer({min: 1, max: length})).map(([drawn, x]) =>
		chartOf(drawn, {flagged: [{x, y: drawn[chosen[0]][x - 1]}], cursors: [x]}));
});
const styles = fc.record({dots: fc.constantFrom('braille', 'ascii')});

test('a chart keeps within any size', () => {
	check(fc.property(charts, fc.nat(130), fc.nat(45), styles, (chart, width, height, style) => {
		const rows = rowsOf(chart, width, height, style);
		expect(rows.length).toBeLessThanOrEqual(height);
		expect(rows.filter(row => widthOf(row) > width)).toEqual([]);
	}), 100);
});

test('every series is labelled in its own ink, with a letter of its own, and the anomaly is named', () => {
	const [widths, heights] = [fc.integer({min: 38, max: 130}), fc.integer({min: 8, max: 45})];
	check(fc.property(charts, widths, heights, styles, (chart, width, height, style) => {
		const lines = chartLines(chart, width, height, style);
		const labels = lines.map(line => line.at(-1)).filter(stroke => /[a-z]{3}$/.test(stroke?.text));
		const series = mergeEqual(chart.series);
		const written = series.map((_, index) => labels.filter(({ink}) => ink === index).map(({text}) => text));
		expect(written.map(texts => texts.join(' ').replace(/^[A-Z] /, ''))).toEqual(series.map(({name}) => name));
		expect(new Set(written.map(([first]) => first[0])).size).toBe(series.length);
		expect(lines.map(line => textOf(line)).join('\n')).toContain('anomaly');
	}), 100);
});

test('a curve is a line of dots that stands at its share, with its label at its end', () => {
	const rows = rowsOf(chartOf({lru: [0.5, 0.5], opt: [1, 1]}), 40, 12);
	expect(rows.find(row => row.startsWith(' 50% ┤'))).toMatch(/┤⠠⠤+L⠤+ L lru$/);
	expect(rows.find(row => row.startsWith('100% ┤'))).toMatch(/┤⠠⠤+O⠤+ O opt$/);
});

test('a steep curve has no gaps', () => {
	const rows = rowsOf(chartOf({lru: [...Array.from({length: 99}, () => 0), 1]}), 60, 25);
	expect(rows.filter(row => /[│┤]/.test(row)).map(row => /[⠁-⣿]/.test(row))).not.toContain(false);
});

test('curves that end together are labelled from the highest down, and have their letters on them', () => {
	const rows = rowsOf(chartOf({fifo: [0, 0.2, 1], opt: [0, 0.8, 1], lru: [0, 0.5, 1]}), 60, 20);
	expect(rows.slice(1, 4).map(row => row.split(' ').at(-1))).toEqual(['opt', 'lru', 'fifo']);
	const plot = rows.map(row => row.slice(0, -'F fifo'.length)).join('');
	expect(new Set(plot.match(/[A-Z]/g))).toEqual(new Set('OLF'));
});

test('the cursor stands over its count, and the anomaly\'s arrow under its point', () => {
	const rows = rowsOf(belady, 80, 24);
	const columnOf = sign => rows.find(row => row.includes(sign)).indexOf(sign);
	const counts = rows.at(-2);
	const columns = ['▲', '●', '↑'].map(sign => columnOf(sign));
	expect(columns.map(column => counts[column])).toEqual(['3', '4', '4']);
	expect(rows.flatMap(row => /\d+%/.exec(row) ?? [])).toEqual(['60%', '40%', '20%', '0%']);
});

test('in ASCII a chart has no other signs', () => {
	expect(rowsOf(belady, 80, 24, {dots: 'ascii'}).join('\n')).toMatch(/^[\n -~]+$/);
});

test('curves for which there is no line left are counted', () => {
	const curves = Object.fromEntries([...'abcdefghij'].map((name, index) => [name, [0, index / 10]]));
	expect(rowsOf(chartOf(curves), 40, 8).at(-1)).toMatch(/ 3 more$/);
});
