import fc from 'fast-check';
import {expect, test} from 'vitest';
import {optCurve} from '../../source/analysis/compare/opt-curve.ts';
import {finish} from '../../source/timeline/task.ts';
import {accesses, check} from '../support/properties.js';
import {runOf, totalsOf, traceOf} from '../support/runs.js';

test('OPT\'s curve equals the simulator at every size', () => {
	check(fc.property(accesses, fc.integer({min: 1, max: 15}), (string, most) => {
		const reads = string.map(({page}) => ({page, write: false}));
		const curve = finish(optCurve(traceOf(reads), most));
		for (let frames = 1; frames <= most; frames++) {
			expect(curve(frames)).toEqual(totalsOf(runOf(reads, {policy: 'opt', frames})));
		}
	}));
});
