import assert from 'node:assert/strict';
import fc from 'fast-check';
import {describe, expect, test} from 'vitest';
import {outcomeOf} from '../../source/analysis/outcome.ts';
import {policies} from '../../source/policies/registry.ts';
import {simulateNaively} from '../support/naive-machine.js';
import {accesses, check, optionsFor} from '../support/properties.js';
import {runOf, stepsOf, totalsOf} from '../support/runs.js';

const faultsOf = (string, options) => totalsOf(runOf(string, options)).faults;

function expectNaiveResults(string, options) {
	const run = runOf(string, options);
	const expected = simulateNaively(string, run.options);
	const source = run.open();
	const number = page => page === -1 ? undefined : Number(run.trace.pages.name(page));
	const steps = string.map(() => ({
		victims: outcomeOf(source.record()).evicted.map(page => number(page)),
		frames: Array.from({length: options.frames}, (_, frame) => number(source.state.frames.pageIn(frame))),
	}));
	const {totals, meanResident} = source.state;
	assert.deepEqual(steps, expected.steps);
	assert.deepEqual({...totals}, {...totals, ...expected.totals});
	assert.equal(meanResident.value, expected.meanResident);
}

test.each(['working-set', 'pff', 'wsclock'])('to %s, preloaded pages were the accesses before the first', policy => {
	const pages = fc.uniqueArray(fc.nat(8), {minLength: 1, maxLength: 7});
	check(fc.property(accesses, optionsFor(policy), pages, (string, options, preloaded) => {
		const preload = preloaded.slice(0, options.frames).map(page => ({page: String(page)}));
		expectNaiveResults(string, {...options, preload});
	}));
});

describe.each(policies.map(({name}) => name))('%s', policy => {
	test('picks the victims of a naive model', () => {
		check(fc.property(accesses, optionsFor(policy), (string, options) => expectNaiveResults(string, options)), 120);
	});

	test('picks the victims of a naive model when most frames are locked', () => {
		const locks = fc.uniqueArray(fc.nat(12), {minLength: 5, maxLength: 8});
		check(fc.property(accesses, optionsFor(policy), locks, (string, options, locked) => {
			// The locked pages come together, so that they stand in runs that are long enough to be skipped.
			const withLocked = string.toSpliced(2, 0, ...locked.map(page => ({page, write: false})));
			const frames = locked.length + Math.ceil(options.frames / 2);
			expectNaiveResults(withLocked, {...options, frames, lock: locked.join(',')});
		}), 50);
	});

	test('never beats OPT', () => {
		check(fc.property(accesses, optionsFor(policy), (string, options) => {
			expect(faultsOf(string, options)).toBeGreaterThanOrEqual(faultsOf(string, {...options, policy: 'opt'}));
		}), 40);
	});

	test('gives a reason before each eviction', () => {
		check(fc.property(accesses, optionsFor(policy), (string, options) => {
			const events = stepsOf(runOf(string, options)).flat();
			const pagesOf = type => events.filter(event => event.type === type).map(({page}) => page);
			expect(pagesOf('choose')).toEqual(pagesOf('evict'));
		}), 40);
	});
});

test('arc picks the victims of a naive model on strings long enough for either ghost list to outgrow the other', () => {
	const long = fc.array(fc.nat(19).map(page => ({page, write: false})), {minLength: 300, maxLength: 300});
	check(fc.property(long, string => expectNaiveResults(string, {policy: 'arc', frames: 8})), 10);
});

test.each(['lru', 'opt'])('%s never faults more with more frames', policy => {
	check(fc.property(accesses, optionsFor(policy), (string, options) => {
		const withMore = faultsOf(string, {...options, frames: options.frames + 1});
		expect(withMore).toBeLessThanOrEqual(faultsOf(string, options));
	}));
});

test('the pages tied with a victim are just those of its rank', () => {
	check(fc.property(accesses, optionsFor('lfu'), (string, options) => {
		const counts = new Map();
		for (const {type, page, tied = []} of stepsOf(runOf(string, {...options, keepCounts: false})).flat()) {
			if (type === 'choose') {
				const others = [...counts.keys()].filter(other => other !== page);
				const equal = others.filter(other => counts.get(other) === counts.get(page));
				expect(tied.toSorted()).toEqual(equal.toSorted());
				counts.delete(page);
			} else if (type === 'hit' || type === 'load') {
				counts.set(page, (counts.get(page) ?? 0) + 1);
			}
		}
	}));
});

test('random takes each frame equally often', () => {
	const fresh = Array.from({length: 8004}, (_, page) => ({page, write: false}));
	const taken = [0, 0, 0, 0];
	const events = stepsOf(runOf(fresh, {policy: 'random', frames: 4})).flat();
	for (const event of events.filter(({type}) => type === 'evict')) {
		taken[event.frame]++;
	}

	// Four standard deviations of a binomial with n = 8000 and p = 1/4.
	expect(Math.max(...taken.map(count => Math.abs(count - 2000)))).toBeLessThan(155);
});
