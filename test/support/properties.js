import fc from 'fast-check';
import {withDefaults} from '../../source/options/parse.ts';
import {policies} from '../../source/policies/registry.ts';
import {trySimulation} from '../../source/timeline/run.ts';
import {processName, scheduled} from '../../source/traces/processes.ts';
import {share} from './effort.js';
import {traceOf} from './runs.js';

const seed = 20_261_220;

/** Seeded, so that a failure happens again. */
export function check(property, numberOfRuns = 100) {
	return fc.assert(property, {seed, numRuns: Math.ceil(share * numberOfRuns)});
}

/** Shrinking would draw thousands of screens and outlast the test, so the first failure is reported as it is. */
export function checkScreens(property, numberOfRuns) {
	return fc.assert(property, {seed, numRuns: Math.ceil(share * numberOfRuns), endOnFailure: true});
}

/** Few enough pages that they come back, and enough that memory fills. */
export const accesses = fc.integer({min: 2, max: 12}).chain(pages => {
	const access = fc.record({page: fc.integer({min: 0, max: pages}), write: fc.boolean()});
	return fc.array(access, {minLength: 1, maxLength: 70, size: 'max'});
});

export function optionsFor(policy) {
	return fc.record({
		policy: fc.constant(policy),
		frames: fc.integer({min: 1, max: 7}),
		tie: fc.constantFrom(undefined, 'oldest', 'newest', 'lru', 'frame'),
		useBitOnLoad: fc.constantFrom(1, 0),
		seed: fc.nat(1000),
		keepCounts: fc.boolean(),
		clockMax: fc.constantFrom(undefined, undefined, 0, 1, 3),
		singleSweep: fc.boolean(),
		ageOnly: fc.boolean(),
		tick: fc.constantFrom(undefined, 1, 3),
		window: fc.integer({min: 1, max: 6}),
	});
}

/** Off half the time, or else one of these sets of options. */
const sometimes = (...choices) => fc.constantFrom(...choices.map(() => ({})), ...choices);

const mechanisms = [
	sometimes({tlb: 1}, {tlb: 4, tlbWays: 2, tlbPolicy: 'fifo'}, {tlb: 3, tlbPolicy: 'random', tlbSwitch: 'flush'}),
	sometimes({valid: '0..6,9'}, {readOnly: '1,3'}),
	sometimes({lock: '1'}, {lock: '0,2'}, {lock: '0..4'}),
	sometimes({anonymous: true}, {anonymous: true, swap: 3}),
	sometimes({lowWatermark: 1, highWatermark: 2}, {lowWatermark: 1}),
	sometimes({buffer: 1}, {cluster: 2}, {buffer: 3, cluster: 2}),
	sometimes({prefetch: 1}, {prefetch: 2}),
	sometimes({cachePages: 2}, {cachePages: 3, placement: 'coloring'}),
];

const scheduling = fc.record({
	scope: fc.constantFrom('global', 'local'),
	allocation: fc.constantFrom('equal', 'proportional'),
	quantum: fc.integer({min: 1, max: 5}),
	onThrash: fc.constantFrom('none', 'suspend', 'kill'),
	thrashWindow: fc.integer({min: 2, max: 12}),
	diskTime: fc.constantFrom(150, 1000, 10e6),
});

/** Takes each set of options in turn, but for those that would make the run a refused one. */
export function withWhatFits(trace, sets) {
	let run;
	for (const set of sets) {
		const tried = trySimulation(trace, withDefaults({...run?.options, ...set}));
		run = typeof tried === 'string' ? run : tried;
	}

	return run;
}

const shortTrace = accesses.map(string => traceOf(string.slice(0, 25)));

export const scheduledTrace = fc.array(shortTrace, {minLength: 1, maxLength: 4})
	.map(traces => scheduled(traces.map((trace, index) => ({name: processName(index), trace})), 'a test'));

const alwaysPossible = {scope: 'local', frames: 6};

/** Several processes under any scheduling, with a mix of the mechanisms. */
export function scheduledRun(policy) {
	const choices = fc.tuple(optionsFor(policy), scheduling, ...mechanisms);
	return fc.tuple(scheduledTrace, choices).map(([trace, [options, {scope, ...schedule}, ...sets]]) => {
		const base = {...options, ...schedule, ...alwaysPossible};
		return withWhatFits(trace, [base, {scope}, {frames: options.frames}, ...sets]);
	});
}

/** One process with a mix of the mechanisms. */
export function machineRun(policy) {
	return fc.tuple(accesses, optionSets(policy, false)).map(([string, sets]) => withWhatFits(traceOf(string), sets));
}

/** Accesses of up to three processes, to be run in the order written. */
export const writtenAccesses = fc.array(
	fc.record({process: fc.constantFrom('A', 'A', 'B', 'C'), page: fc.nat(5), write: fc.boolean()}),
	{minLength: 1, maxLength: 70, size: 'max'},
);

/** A policy's options and a mix of the mechanisms, as sets for `withWhatFits`. */
export function optionSets(policy, hasProcesses) {
	const local = [{scope: 'local'}, {scope: 'local', allocation: 'proportional'}];
	const sharing = hasProcesses ? [sometimes(...local)] : [];
	const prefix = hasProcesses ? 'A:' : '';
	const twoPages = [{page: `${prefix}9`, dirty: 1}, {page: `${prefix}1`, use: 1, count: 3}];
	const preload = sometimes({preload: [{page: `${prefix}2`}]}, {preload: twoPages});
	return fc.tuple(optionsFor(policy), ...sharing, ...mechanisms, preload);
}

/** Few enough that a table may name low ones too, and some that take all 52 bits. */
const frameNumber = fc.oneof(fc.nat(20), fc.bigInt(0n, (2n ** 52n) - 1n)).map(String);

const residentFields = fc.record({use: fc.nat(1), dirty: fc.nat(1), protection: fc.constantFrom('rw-', 'rw-', 'r-x')});

/** The options of a given machine: pages in scattered frames, one in a far block, an invalid one, and free frames. */
export const givenMachine = fc.tuple(
	fc.uniqueArray(fc.nat(12), {minLength: 6, maxLength: 6}),
	fc.uniqueArray(frameNumber, {minLength: 1, maxLength: 7}),
	fc.array(residentFields, {minLength: 1, maxLength: 4}),
).map(([[onDisk, invalid, ...pages], frames, fields]) => {
	const resident = fields.slice(0, frames.length)
		.map((entry, index) => ({page: String(pages[index]), frame: frames[index], ...entry}));
	const pageTable = [{page: String(onDisk), block: '60'}, ...resident, {page: String(invalid), invalid: true}];
	const freeFrames = frames.length > resident.length ? frames.slice(resident.length) : undefined;
	return {pageTable, freeFrames, frames: frames.length};
});

/** A given machine, perhaps frozen or with levels, and a mix of the mechanisms. */
export function givenRun(policy) {
	const extras = fc.tuple(sometimes({indexBits: [2, 2]}, {indexBits: [2, 1, 1]}), sometimes({}, {frozen: true}));
	const choices = fc.tuple(accesses, optionsFor(policy), givenMachine, extras, ...mechanisms);
	return choices.map(([string, options, given, more, ...sets]) => {
		const {page, frame} = given.pageTable[1];
		const inTlb = {tlbEntries: [{page, frame}], hand: Number(frame)};
		return withWhatFits(traceOf(string), [{...options, ...given}, ...more, ...sets, inTlb]);
	});
}

export function anyRun(policy) {
	const [single, several] = [machineRun(policy), scheduledRun(policy)];
	return fc.oneof(single, single, several, several, givenRun(policy));
}

export const runOfAnyPolicy = fc.constantFrom(...policies.map(({name}) => name)).chain(policy => anyRun(policy));
