import {expect, test} from 'vitest';
import {checkAnswer} from '../../source/analysis/check/verdict.ts';
import {simulation} from '../../source/timeline/run.ts';
import {finish} from '../../source/timeline/task.ts';
import {typedRun} from '../support/runs.js';

test('a verdict is data: where the answer goes wrong, what memory held, and what would explain it', async () => {
	// At the last access LRU evicts page 2, and FIFO evicts page 1.
	const run = await typedRun('1 2 3 1 4', {policy: 'lru', frames: 3});
	const [one, two, three] = ['1', '2', '3'].map(name => run.trace.pages.find(name));
	const rerun = changes => simulation(run.trace, {...run.options, ...changes});
	const {judgement, context, explanations} = finish(checkAnswer({victims: [one]}, run, rerun));
	expect(judgement).toMatchObject({right: false, mistake: {step: 5, victim: two, claimedVictim: one}});
	expect(context).toMatchObject({heldBefore: [one, two, three], evictsAbsentPage: false, timeline: {step: 5}});
	expect(explanations[0]).toEqual({changes: [{name: 'policy', value: 'fifo'}], countsFills: true});
});
