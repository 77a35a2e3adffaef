import fc from 'fast-check';
import {expect, test} from 'vitest';
import {AccessMap} from '../../source/analysis/access-map.ts';
import {outcomeOf} from '../../source/analysis/outcome.ts';
import {seekCounted} from '../../source/analysis/seek.ts';
import {mapLines} from '../../source/reports/charts/map-chart.ts';
import {finish} from '../../source/timeline/task.ts';
import {Timeline} from '../../source/timeline/timeline.ts';
import {eachSlowCase} from '../support/effort.js';
import {logOf, logOpener} from '../support/logs.js';
import {check, runOfAnyPolicy} from '../support/properties.js';
import {stepsOf, typedRun} from '../support/runs.js';

function mapOf(run) {
	const {index} = new Timeline(run);
	const map = AccessMap.of(index, run.trace);
	finish(map.build());
	return {index, map};
}

const sum = counts => counts.reduce((total, count) => total + count, 0);
const byAddress = new Intl.Collator('en', {numeric: true}).compare;

/** Plots each step's own events. A refused access touches no page, so it has no dot. */
function naivePlot(run, {start, end}, width, height) {
	const {pages} = run.trace;
	const labels = Array.from({length: pages.count}, (_, page) => pages.label(page)).toSorted(byAddress);
	const [accesses, faults] = [new Uint32Array(width * height), new Uint32Array(width * height)];
	// The middle of the nth of so many equal parts, in whole numbers.
	const dotOf = (nth, parts, dots) => Math.floor(((2 * nth) + 1) * dots / (2 * parts));
	for (const [nth, events] of stepsOf(run).slice(start, end).entries()) {
		const {access, result} = outcomeOf(events);
		const row = dotOf(labels.indexOf(pages.label(access.page)), labels.length, height);
		const dot = (row * width) + dotOf(nth, end - start, width);
		accesses[dot] += result === 'segfault' ? 0 : 1;
		faults[dot] += result === 'fault' || result === 'soft' ? 1 : 0;
	}

	return {
		width, height, accesses, faults,
	};
}

/** Odd, so that no access falls exactly between two dots. */
const dots = fc.nat(20).map(half => (2 * half) + 1);

test('any stretch of any run is plotted as its events say', () => {
	check(fc.property(runOfAnyPolicy, fc.nat(), fc.nat(), dots, dots, (run, ...[from, span, width, height]) => {
		const {index: {length}, map} = mapOf(run);
		const start = from % length;
		for (const stretch of [{start: 0, end: length}, {start, end: start + 1 + (span % (length - start))}]) {
			expect(map.plot(stretch, width, height)).toEqual(naivePlot(run, stretch, width, height));
		}
	}), 150);
});

test('a saved log has the map of the run that it came from', () => {
	const open = logOpener();
	check(fc.property(runOfAnyPolicy, fc.nat(1), (run, zoom) => {
		const view = {
			width: 60, height: 12, braille: true, zoom, cursor: 9,
		};
		const [live, saved] = [run, open(logOf(run))].map(each => mapLines(mapOf(each).index, each.trace, view));
		expect(saved).toEqual(live);
	}), 50);
});

test('a run that is too long to plot step by step keeps every access and fault in its place', async () => {
	// The first half loops over two pages, which fit. The second loops over four, and always faults.
	const half = 2 ** 20;
	const run = await typedRun(`0..1^${half / 2} 2..5^${half / 4}`, {frames: 3});
	const {map} = mapOf(run);
	const whole = map.plot({start: 0, end: 2 * half}, 2, 3);
	expect([...whole.accesses]).toEqual([half, 0, 0, half / 2, 0, half / 2]);
	expect([...whole.faults]).toEqual([2, 0, 0, half / 2, 0, half / 2]);
	const lastThreeQuarters = map.plot({start: half / 2, end: 2 * half}, 3, 1);
	expect([sum(lastThreeQuarters.accesses), ...lastThreeQuarters.faults]).toEqual([1.5 * half, 0, half / 2, half / 2]);
});

test('a jump to the end of a long run arrives with every access on the map', async () => {
	const length = 1_200_000;
	const timeline = new Timeline(await typedRun(`0..2^${length / 3}`, {frames: 3}));
	finish(seekCounted([timeline], length));
	const {accesses} = AccessMap.of(timeline.index, timeline.run.trace).plot({start: 0, end: length}, 4, 3);
	expect(sum(accesses)).toBe(length);
});

eachSlowCase([
	['single steps', '0..6^20000', {start: 999, end: 50_000}],
	['its summary', '0..6^152000', {start: 1234, end: 1_063_001}],
])('a map drawn from %s while the run is indexed ends as one drawn afterwards', async (_, text, stretch) => {
	const run = await typedRun(text, {frames: 3});
	const map = AccessMap.of(new Timeline(run).index, run.trace);
	for (const _ of map.build()) {
		map.plot(stretch, 50, 7);
	}

	expect(map.plot(stretch, 50, 7)).toEqual(mapOf(run).map.plot(stretch, 50, 7));
});
