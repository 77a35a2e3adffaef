import assert from 'node:assert/strict';
import fc from 'fast-check';
import {expect, test} from 'vitest';
import {profileOf} from '../../source/analysis/line-profile.ts';
import {streamOf} from '../../source/analysis/steps.ts';
import {withDefaults} from '../../source/options/parse.ts';
import {simulation} from '../../source/timeline/run.ts';
import {finish} from '../../source/timeline/task.ts';
import {accessesOf, programBytes, traceOfProgram} from '../support/programs.js';
import {check} from '../support/properties.js';
import {typedRun} from '../support/runs.js';

const anyStep = fc.tuple(fc.nat(4), fc.option(fc.nat(40_000), {nil: undefined}), fc.boolean());
const anySteps = fc.array(anyStep, {minLength: 10, maxLength: 60});

/** The line and the outcome of each step, from the run's events and each process's place in the program. */
function naiveSteps(steps, run, {pageSize = 4096, collapse = false}) {
	const pageOf = ({address}) => address / BigInt(pageSize);
	const kept = accessesOf(steps)
		.filter((access, index, all) => !collapse || index === 0 || pageOf(access) !== pageOf(all[index - 1]));
	const made = new Map();
	return Array.from(streamOf(run.open()).steps, ({outcome: {access, result}}) => {
		const process = run.trace.pages.process(access.page);
		const index = made.get(process) ?? 0;
		made.set(process, index + 1);
		assert.equal(run.trace.pages.number(access.page), pageOf(kept[index]));
		return {line: kept[index].line, faults: result === 'fault' || result === 'soft'};
	});
}

function naiveCounts(steps) {
	const counts = {};
	for (const {line, faults} of steps) {
		counts[line] = [(counts[line]?.[0] ?? 0) + 1, (counts[line]?.[1] ?? 0) + Number(faults)];
	}

	return counts;
}

const countsOf = lines => Object.fromEntries(lines.map(({site, accesses, faults}) => [site.line, [accesses, faults]]));

test.each([
	['a plain run', {}],
	['--collapse and --page-size', {collapse: true, pageSize: 16_384}],
	['--processes', {processes: 3, quantum: 2}, 'faults'],
	['segfaults among processes', {processes: 3, quantum: 3, readOnly: '0..5'}, 'segfaults'],
	['a kill', {anonymous: true, swap: 1}, 'kills'],
	['kills among processes', {processes: 3, onThrash: 'kill', thrashWindow: 4}, 'kills'],
	['soft faults and prefetch', {frames: 5, buffer: 2, prefetch: 1}, 'softFaults'],
])('each line has its own accesses and faults under %s', async (_, options, total = 'faults') => {
	let seen = 0;
	await check(fc.asyncProperty(anySteps, fc.nat(), async (steps, pick) => {
		const run = simulation(await traceOfProgram(programBytes(steps), options), withDefaults(options));
		const profile = finish(profileOf(run));
		const expected = naiveSteps(steps, run, options);
		const cursor = pick % (expected.length + 1);
		const lines = expected.map((_, index) => profile.program.sites[profile.siteAt(index + 1)].line);
		assert.deepEqual(lines, expected.map(({line}) => line));
		assert.deepEqual(countsOf(profile.lines()), naiveCounts(expected));
		assert.deepEqual(countsOf(profile.lines(cursor)), naiveCounts(expected.slice(0, cursor)));
		const source = run.open();
		source.advance(run.trace.length);
		seen += source.state.totals[total];
	}), 25);
	expect(seen).toBeGreaterThan(0);
});

test('the counts far into a long run are those of the steps until there', async () => {
	const steps = Array.from({length: 6000}, (_, index) => [index % 3, (index * index * 1000) % 50_000]);
	const run = simulation(await traceOfProgram(programBytes(steps)), withDefaults({frames: 6}));
	const profile = finish(profileOf(run));
	const expected = naiveSteps(steps, run, {});
	for (const cursor of [4095, 4096, 4097, 8192, 11_999]) {
		expect(countsOf(profile.lines(cursor))).toEqual(naiveCounts(expected.slice(0, cursor)));
	}
});

test('main begins at the step in which the first process reaches it', async () => {
	const trace = await traceOfProgram(programBytes([[0, 8], [1], [2]], {main: 1}));
	const mainStep = options => finish(profileOf(simulation(trace, withDefaults(options)))).mainStep;
	expect(mainStep({})).toBe(3);
	// Every access faults, so the two processes take turns.
	expect(mainStep({processes: 2, frames: 8})).toBe(5);
});

test('a run with no program has no profile', async () => {
	expect(finish(profileOf(await typedRun('1 2 3')))).toBeUndefined();
});
