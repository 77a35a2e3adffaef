import fc from 'fast-check';
import {expect, test} from 'vitest';
import {hindsightOf} from '../../source/analysis/hindsight.ts';
import {none} from '../../source/log/events.ts';
import {Timeline} from '../../source/timeline/timeline.ts';
import {accesses, check, optionsFor} from '../support/properties.js';
import {runOf} from '../support/runs.js';

test('hindsight agrees with a plain look down the rest of the string', () => {
	check(fc.property(accesses, optionsFor('fifo'), (string, options) => {
		const run = runOf(string, options);
		const hindsight = hindsightOf(new Timeline(run));
		const source = run.open();
		for (let now = 1; now <= string.length; now++) {
			source.advance(1);
			const next = page => (run.trace.accessed.indexOf(page, now) + 1) || Number.POSITIVE_INFINITY;
			const frames = Array.from({length: options.frames}, (_, frame) => source.state.frames.pageIn(frame));
			const held = frames.filter(page => page !== none);
			const nextUses = held.map(page => next(page));
			const furthest = held.filter(page => next(page) === Math.max(...nextUses));
			const expected = nextUses.map(use => Number.isFinite(use) ? use : none);
			expect(held.map(page => hindsight.nextUse(page, now))).toEqual(expected);
			const optimal = hindsight.optimal(source.state, now);
			expect(optimal).toMatchObject({pages: furthest.slice(0, 3), more: furthest.length > 3});
		}
	}), 40);
});
