import assert from 'node:assert/strict';
import {expect} from 'vitest';
import {decodeEvent, encodeEvent, parseLine} from '../../source/log/file/event-lines.ts';
import {withFrameIndexes, withFrameNumbers} from '../../source/log/file/frame-numbers.ts';
import {apply, canFollow, revert} from '../../source/log/replay.ts';
import {State} from '../../source/log/state.ts';
import {fingerprint, stepsOf, typedRun} from './runs.js';
import {remembering, underFunction} from './user-policies.js';

/** Some pages come back soon and some late, so every list of every policy is used. */
const mixed = '1w 2w 3w 4w 5w 1 1 2 6 1 7w 2 2 8 3 1 9w 4 4 4 5 6w 7 1 2 3 3 8 9 1w 5 5 6 6 7 7 2 10 11 1 4 3 9 8 2';

/** With the variants of the policies, these make each policy give every one of its rules. */
const policyCases = [
	[mixed, {frames: 4, window: 2}],
	[mixed, {frames: 4, window: 9, useBitOnLoad: 0}],
	[mixed, {frames: 3, lock: '1,2'}],
	[mixed, {frames: 6, lock: '1..5'}],
	[mixed, {frames: 3, clockMax: 2, ageOnly: true}],
	[mixed, {frames: 3, singleSweep: true}],
	[mixed, {frames: 4, lowWatermark: 1}],
	['1 2 3 4 1 2 3 5 6 1 2 3 7 8 7 8 9 5', {frames: 4, lock: '5,9'}],
	['1 1 2 3 2 4 3 5', {frames: 2, lock: '1'}],
	['1w 2w 3w 4w 5w', {
		frames: 2, anonymous: true, swap: 1, singleSweep: true,
	}],
];

const threeProcesses = {frames: 6, processes: 3, quantum: 2};

/** These give every type of event, and every rule of the machine and the scheduler. */
const machineCases = [
	['0x1004w 0x2000 0x1008', {frames: 1}],
	[mixed, {frames: 4, tlb: 2, readOnly: '7'}],
	[mixed, {frames: 5, prefetch: 1, lowWatermark: 1}],
	[mixed, {frames: 6, buffer: 2, cluster: 2}],
	[mixed, {frames: 4, cachePages: 2, placement: 'coloring'}],
	['A:1 B:1 A:2 B:2 A:1', {frames: 2, tlb: 2, tlbSwitch: 'flush'}],
	['0 9 1 16 0w 17', {indexBits: [2, 3], valid: '0..9,17', readOnly: '0'}],
	['0 1 2', {pageTable: [{page: '0', frame: '64'}, {page: '1', frame: '64'}], frozen: true}],
	['0..3^5', {...threeProcesses, onThrash: 'kill'}],
	['0..3^5', {...threeProcesses, onThrash: 'suspend'}],
	['0..5 0w 1w 2w 3w 4w 5w 0..5^3', {processes: 3, anonymous: true, onThrash: 'suspend'}],
	['0w 1w 0 1 2 0', {...threeProcesses, frames: 2, anonymous: true}],
	['0 0 0 0 0 0 0 0', {...threeProcesses, diskTime: 150}],
];

async function runsOf(cases, policy) {
	return Promise.all(cases.map(([string, options]) => typedRun(string, {...options, policy})));
}

export const policyRuns = policy => runsOf(policyCases, policy);
export const machineRuns = policy => runsOf(machineCases, policy);

/** Only a user's policy gives `state` events. */
export const userRun = async () => underFunction(await typedRun(mixed), remembering);

/** Replays a run. `visit` gets each event just after it is applied, with the state. */
export function visitEvents(run, visit) {
	const source = run.open();
	const state = new State(source.state.shape);
	for (const event of [...source.prelude, ...stepsOf(run).flat()]) {
		apply(state, event);
		visit(event, state);
	}
}

function throughLine(event, {pages}, state) {
	const find = {page: name => pages.find(name), process: name => pages.processes.find(name)};
	const line = encodeEvent(withFrameNumbers(event, state), pages);
	return withFrameIndexes(decodeEvent(parseLine(line), find), state);
}

/**
Checks each event of a run: it comes back the same from a line of the log, it may follow the state, applying it gives
the simulator's state, and reverting it gives the state before. Returns the types of event that it met.
*/
export function checkEvents(run) {
	const [recording, silent] = [run.open(), run.open()];
	const state = new State(recording.state.shape);
	const types = new Set();
	for (let events = recording.prelude; ; events = recording.record()) {
		for (const event of events) {
			types.add(event.type);
			expect(throughLine(event, run.trace, state)).toEqual(event);
			assert.ok(canFollow(state, event), event.type);

			const before = fingerprint(state);
			apply(state, event);
			revert(state, event);
			assert.ok(fingerprint(state) === before, `Reverting ${event.type} left another state`);
			apply(state, event);
		}

		silent.advance(state.totals.accesses - silent.state.totals.accesses);
		const replayed = fingerprint(state);
		assert.equal(replayed, fingerprint(recording.state));
		assert.equal(replayed, fingerprint(silent.state));
		if (recording.finished) {
			break;
		}
	}

	return types;
}
