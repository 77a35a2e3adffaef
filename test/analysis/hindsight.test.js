import fc from 'fast-check';
import {expect, test} from 'vitest';
import {Hindsight} from '../../source/analysis/hindsight.ts';
import {accesses, check, optionsFor} from '../support/properties.js';
import {runOf} from '../support/runs.js';

test('hindsight agrees with a plain look down the rest of the string', () => {
	check(fc.property(accesses, optionsFor('fifo'), (string, options) => {
		const run = runOf(string, options);
		const hindsight = Hindsight.of(run.trace.accessed, run.trace.pages.count);
		const source = run.open();
		for (let now = 1; now <= string.length; now++) {
			source.advance(1);
			const next = page => (run.trace.accessed.indexOf(page, now) + 1) || Number.POSITIVE_INFINITY;
			const held = Array.from({length: options.frames}, (_, frame) => source.state.frames.pageIn(frame)).filter(page => page !== -1);
			const furthest = held.filter(page => next(page) === Math.max(...held.map(page => next(page))));
			expect(held.map(page => hindsight.nextUse(page, now))).toEqual(held.map(page => Number.isFinite(next(page)) ? next(page) : -1));
			expect(hindsight.optimal(source.state, now)).toMatchObject({pages: furthest.slice(0, 3), more: furthest.length > 3});
		}
	}), 40);
});
