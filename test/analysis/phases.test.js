import seedrandom from 'seedrandom';
import {expect, test} from 'vitest';
import {phaseChanges} from '../../source/analysis/phases.ts';
import {RunIndex} from '../../source/timeline/run-index.ts';
import {finish} from '../../source/timeline/task.ts';
import {runOf} from '../support/runs.js';

/** Uniform accesses, each stretch over its own number of pages, in 20 frames. */
function indexOf(stretches) {
	const draw = seedrandom('phases');
	const access = pages => ({page: Math.floor(pages * draw()), write: false});
	const accesses = stretches.flatMap(([length, pages]) => Array.from({length}, () => access(pages)));
	const run = runOf(accesses, {frames: 20});
	const index = new RunIndex(run.open(), run.trace.length);
	finish(index.cover());
	return index;
}

test('a phase changes where the working set does, and the rate is that of the theory', () => {
	const index = indexOf([[20_000, 10], [5000, 100], [15_000, 25]]);
	expect(phaseChanges(index).map(step => Math.round(step / 200))).toEqual([100, 125]);
	const rates = [[1000, 20_000], [20_000, 25_000], [25_000, 40_000]].map(([from, to]) => index.faultRate(from, to));
	expect(rates).toEqual([0, expect.closeTo(0.8, 1), expect.closeTo(0.2, 1)]);
});

test('chance alone makes no phase', () => {
	expect(phaseChanges(indexOf([[40_000, 40]]))).toEqual([]);
});
