import fc from 'fast-check';
import {withDefaults} from '../../source/options/parse.ts';
import {trySimulation} from '../../source/timeline/run.ts';
import {processName, scheduled} from '../../source/traces/processes.ts';
import {traceOf} from './runs.js';

/** Seeded, so that a failure happens again. */
export function check(property, numberOfRuns = 100) {
	return fc.assert(property, {seed: 20_261_220, numRuns: numberOfRuns});
}

/** Few enough pages that they come back, and enough that memory fills. */
export const accesses = fc.integer({min: 2, max: 12}).chain(pages =>
	fc.array(fc.record({page: fc.integer({min: 0, max: pages}), write: fc.boolean()}), {minLength: 1, maxLength: 70, size: 'max'}));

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
function withWhatFits(trace, sets) {
	let run;
	for (const set of sets) {
		const tried = trySimulation(trace, withDefaults({...run?.options, ...set}));
		run = typeof tried === 'string' ? run : tried;
	}

	return run;
}

export const scheduledTrace = fc.array(accesses.map(string => traceOf(string.slice(0, 25))), {minLength: 1, maxLength: 4})
	.map(traces => scheduled(traces.map((trace, index) => ({name: processName(index), trace})), 'a test'));

const alwaysPossible = {scope: 'local', frames: 6};

/** Several processes under any scheduling, with a mix of the mechanisms. */
export function scheduledRun(policy) {
	return fc.tuple(scheduledTrace, fc.tuple(optionsFor(policy), scheduling, ...mechanisms))
		.map(([trace, [options, {scope, ...schedule}, ...sets]]) => withWhatFits(trace, [{...options, ...schedule, ...alwaysPossible}, {scope}, {frames: options.frames}, ...sets]));
}

/** One process with a mix of the mechanisms. */
export function machineRun(policy) {
	const preload = sometimes({preload: [{page: '2'}]}, {preload: [{page: '9', dirty: 1}, {page: '1', use: 1, count: 3}]});
	return fc.tuple(accesses, fc.tuple(optionsFor(policy), ...mechanisms, preload)).map(([string, sets]) => withWhatFits(traceOf(string), sets));
}

export function anyRun(policy) {
	return fc.oneof(machineRun(policy), scheduledRun(policy));
}
