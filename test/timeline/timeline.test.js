import fc from 'fast-check';
import {describe, expect, test} from 'vitest';
import {apply} from '../../source/log/replay.ts';
import {policies} from '../../source/policies/registry.ts';
import {RunIndex} from '../../source/timeline/run-index.ts';
import {finish} from '../../source/timeline/task.ts';
import {Timeline} from '../../source/timeline/timeline.ts';
import {logOf, logOpener} from '../support/logs.js';
import {
	accesses, anyRun, check, optionsFor,
} from '../support/properties.js';
import {
	fingerprint, runOf, startOf, stepsOf,
} from '../support/runs.js';
import {asUserWrites, remembering, underFunction} from '../support/user-policies.js';

/** So small that nearly every move needs a checkpoint. */
const tinyLimits = {budget: {bytes: 1e6, leastSpacing: 7}, window: {reach: 3, margin: 1, events: 60}};

/** Each position of a run, or those that `picks` numbers, found the slow way: by applying every event in turn. */
function positionsOf(run, picks) {
	const inStep = (events, step) => events.map((event, index) => ({step: step + 1, applied: index + 1, event}));
	const positions = [{step: 0, applied: 0}, ...stepsOf(run).flatMap((events, step) => inStep(events, step))];
	const picked = picks?.map(pick => positions[pick % positions.length]);
	const state = startOf(run);
	for (const position of positions) {
		if (position.event) {
			apply(state, position.event);
		}

		if (picked?.includes(position) ?? true) {
			position.state = fingerprint(state);
		}
	}

	return picked ?? positions;
}

function expectAt(timeline, {step, applied, state}) {
	expect([timeline.step, timeline.applied, fingerprint(timeline.state)]).toEqual([step, applied, state]);
}

function jumpAbout(run, positions) {
	const timeline = new Timeline(run, tinyLimits);
	for (const position of positions) {
		finish(timeline.seek(position.step, position.applied));
		expectAt(timeline, position);
	}
}

const targets = fc.array(fc.nat(5000), {minLength: 5, maxLength: 12});

describe.each(policies.map(({name}) => name))('%s', policy => {
	test('a jump equals stepping there', () => {
		check(fc.property(anyRun(policy), targets, (run, picks) => {
			jumpAbout(run, positionsOf(run, picks));
		}), 12);
	});

	test('so does a jump in a saved log', () => {
		const open = logOpener();
		check(fc.property(anyRun(policy), targets, (run, picks) => {
			jumpAbout({...open(logOf(run)), saved: undefined}, positionsOf(run, picks));
		}), 3);
	});
});

const userFunctions = Object.entries({...asUserWrites, remembering});

test.each(userFunctions)('under %s as a user\'s policy, a jump equals stepping there', (_, chooseVictim) => {
	check(fc.property(anyRun('lru'), targets, (builtIn, picks) => {
		const run = underFunction(builtIn, chooseVictim);
		jumpAbout(run, positionsOf(run, picks));
	}), 12);
});

test('moving by events passes through every position, both ways, and stops at the ends', () => {
	check(fc.property(accesses, optionsFor('clock'), (string, options) => {
		const run = runOf(string, options);
		const positions = positionsOf(run);
		const timeline = new Timeline(run, tinyLimits);
		finish(timeline.seek(0));
		for (const position of [...positions.slice(1), positions.at(-1)]) {
			finish(timeline.moveByEvents(1));
			expectAt(timeline, position);
		}

		for (const position of [...positions.toReversed().slice(1), positions[0]]) {
			finish(timeline.moveByEvents(-1));
			expectAt(timeline, position);
		}
	}), 10);
});

test.each([
	['a rare event', page => event => event?.type === 'page-out' && event.page === page],
	['several events of one step', page => event => event?.page === page],
])('a search for %s finds what a scan of the whole log would', (_, matcherFor) => {
	check(fc.property(accesses, optionsFor('lru'), fc.nat(5000), fc.nat(6), (string, options, pick, page) => {
		const run = runOf(string, options);
		const positions = positionsOf(run);
		const here = pick % positions.length;
		const matches = matcherFor(page);
		const place = found => found && {step: found.step, applied: found.applied};
		const timeline = new Timeline(run, tinyLimits);
		finish(timeline.seek(positions[here].step, positions[here].applied));
		const next = positions.slice(here + 1).find(({event}) => matches(event));
		const previous = positions.slice(0, here).findLast(({event}) => matches(event));
		expect(finish(timeline.findAfter(matches, positions[here]))).toEqual(place(next));
		expect(finish(timeline.findBefore(matches, positions[here]))).toEqual(place(previous));
		expectAt(timeline, positions[here]);
	}));
});

test('a move that is dropped half way leaves the cursor where it was', () => {
	const squares = Array.from({length: 60_000}, (_, index) => ({page: (index * index) % 17, write: index % 3 === 0}));
	const run = runOf(squares, {policy: 'random', frames: 5});
	const timeline = new Timeline(run);
	finish(timeline.seek(10));
	const before = fingerprint(timeline.state);
	const task = timeline.seek(50_000);
	expect([task.next().done, task.next().done]).toEqual([false, false]);
	expect([timeline.step, fingerprint(timeline.state)]).toEqual([10, before]);

	const source = run.open();
	source.advance(50_000);
	finish(timeline.seek(50_000));
	expect(fingerprint(timeline.state)).toBe(fingerprint(source.state));
});

test('checkpoints keep within their budget', () => {
	const run = runOf(Array.from({length: 20_000}, (_, page) => ({page, write: false})), {});
	const index = new RunIndex(run.open(), run.trace.length, {budget: {bytes: 2e6, leastSpacing: 1}});
	finish(index.cover());
	const checkpoints = new Set(Array.from({length: 201}, (_, step) => index.checkpointAtOrBefore(100 * step)));
	const arrays = [...checkpoints].flatMap(({state, scratch}) => [...state.arrays, ...scratch.arrays]);
	const bytes = arrays.reduce((sum, array) => sum + array.byteLength, 0);
	expect(checkpoints.size).toBeGreaterThan(2);
	expect(bytes).toBeLessThanOrEqual(2e6);
});
