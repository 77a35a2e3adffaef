import fc from 'fast-check';
import {expect, test} from 'vitest';
import {lruCurve} from '../../source/analysis/compare/lru-curve.ts';
import {withDefaults} from '../../source/options/parse.ts';
import {simulation} from '../../source/timeline/run.ts';
import {finish} from '../../source/timeline/task.ts';
import {generateTrace} from '../../source/traces/workloads/generate.ts';
import {accesses, check} from '../support/properties.js';
import {runOf, totalsOf} from '../support/runs.js';

function expectEqualToSimulator(trace, frameCounts) {
	const curve = finish(lruCurve(trace));
	const simulated = frameCounts.map(frames => totalsOf(simulation(trace, withDefaults({frames}))));
	expect(frameCounts.map(frames => curve(frames))).toEqual(simulated);
}

test('the one-pass curve has the simulator\'s totals at every size, write-backs too', () => {
	check(fc.property(accesses, string => {
		expectEqualToSimulator(runOf(string, {}).trace, Array.from({length: 14}, (_, index) => index + 1));
	}));
});

test('also on a trace long enough that its stack is compacted many times', () => {
	const trace = finish(generateTrace('zipf', withDefaults({length: 30_000, pages: 500, writes: 0.1})));
	expectEqualToSimulator(trace, [1, 7, 100, 499, 5000]);
});
