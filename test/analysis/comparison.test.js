import fc from 'fast-check';
import {expect, test} from 'vitest';
import {possible} from '../../source/analysis/compare/plan.ts';
import {runAll} from '../../source/analysis/compare/run-all.ts';
import {figuresOf} from '../../source/analysis/figures.ts';
import {withDefaults} from '../../source/options/parse.ts';
import {policies} from '../../source/policies/registry.ts';
import {simulation} from '../../source/timeline/run.ts';
import {finish} from '../../source/timeline/task.ts';
import {anyRun, check} from '../support/properties.js';
import {endOf, typedRun} from '../support/runs.js';

test('with any mechanisms, each result is that of a run of its own, also with far more frames than pages', () => {
	const runs = fc.constantFrom(...policies).chain(({name}) => anyRun(name));
	check(fc.property(runs, ({trace, options}) => {
		const {count} = trace.pages;
		const sizes = [count - 1, count, count + 1, count + 3, 2 * count, 3 * count, 200, 201, 202, 700, 701];
		const wanted = sizes.filter(frames => frames > 0).map(frames => ({frames}));
		const variants = possible({trace, options, variants: wanted});
		const singly = variants.map(variant => simulation(trace, {...options, ...variant}));
		const results = finish(runAll({trace, options, variants}));
		expect(results.map(({figures}) => figures)).toEqual(singly.map(run => figuresOf(endOf(run), run)));
	}), 200);
});

test('frames that the input cannot fill make no more runs', async () => {
	const {trace} = await typedRun('1 2 3 4 1 2 5');
	const variants = Array.from({length: 1000}, (_, index) => ({frames: index + 1}));
	const results = finish(runAll({trace, options: withDefaults({policy: 'fifo', tlb: 2}), variants}));
	expect(new Set(results.map(({shared}) => shared)).size).toBe(5);
});
