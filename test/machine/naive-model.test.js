import assert from 'node:assert/strict';
import fc from 'fast-check';
import {describe, test} from 'vitest';
import {outcomeOf} from '../../source/analysis/outcome.ts';
import {policies} from '../../source/policies/registry.ts';
import {simulateNaively} from '../support/naive-machine.js';
import {
	accesses, check, optionSets, withWhatFits, writtenAccesses,
} from '../support/properties.js';
import {runOf, traceOf, typedRun} from '../support/runs.js';

/**
A naive policy follows its paper, which knows no mechanisms, so some are tried without certain options. One that keeps
lists is not told of the pages that a kill takes, one with ghosts expects a miss before each load, and so on.
*/
const unmodelled = {
	'second-chance': ['swap'],
	sieve: ['swap', 'preload'],
	lirs: ['swap', 'prefetch', 'preload'],
	'2q': ['swap', 'prefetch'],
	's3-fifo': ['swap', 'prefetch'],
	arc: ['swap', 'prefetch', 'lowWatermark', 'preload'],
	wsclock: ['buffer', 'cluster', 'lowWatermark'],
	pff: ['swap'],
	nru: ['prefetch'],
	aging: ['prefetch'],
};

/** The same goes for these variants of the clocks, which the policies' own tests cover. */
const plainClocks = {clockMax: undefined, singleSweep: false};

function setsFor(policy, hasProcesses) {
	const isModelled = set => !unmodelled[policy]?.some(option => option in set);
	return optionSets(policy, hasProcesses)
		.map(([options, ...sets]) => [{...options, ...plainClocks}, ...sets.filter(set => isModelled(set))]);
}

function expectNaiveResults(string, run) {
	const {trace: {pages}, options} = run;
	const expected = simulateNaively(string, options);
	const source = run.open();
	const {frames, totals} = source.state;
	const nameOf = page => pages.processes.count > 0 ? pages.fullName(page) : Number(pages.name(page));
	const held = frame => frames.pageIn(frame) === -1 ? undefined : nameOf(frames.pageIn(frame));
	const steps = [];
	while (!source.finished) {
		const victims = outcomeOf(source.record()).evicted.map(page => nameOf(page));
		steps.push({victims, frames: Array.from({length: frames.count}, (_, frame) => held(frame))});
	}

	assert.deepEqual(steps, expected.steps);
	assert.deepEqual({...totals}, {...totals, ...expected.totals});
}

describe.each(policies.map(({name}) => name))('%s has the victims, frames and totals of a naive model', policy => {
	test('with any mechanisms', () => {
		check(fc.property(accesses, setsFor(policy, false), (string, sets) => {
			expectNaiveResults(string, withWhatFits(traceOf(string), sets));
		}), 60);
	});

	test('with any mechanisms, and processes in a written order', async () => {
		await check(fc.asyncProperty(writtenAccesses, setsFor(policy, true), async (string, sets) => {
			const text = string.map(({process, page, write}) => `${process}:${page}${write ? 'w' : ''}`).join(' ');
			const {trace} = await typedRun(text);
			expectNaiveResults(string, withWhatFits(trace, sets));
		}), 60);
	});
});

test.each([16, 17, 257])('ostep-clock draws the naive model\'s victims among %i frames', frames => {
	// In LoadOrder these sizes need one word of the bitmap, two words, and a second level of the tree.
	const string = Array.from({length: 5 * frames}, (_, index) => ({page: (index ** 2) % 2003, write: false}));
	expectNaiveResults(string, runOf(string, {policy: 'ostep-clock', frames}));
});
