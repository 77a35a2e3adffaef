import type {Totals} from '../../log/totals.ts';
import {
	hasAmpleFrames, isPlain, shareSizes, shareStarts, usesSeed,
} from '../../machine/setup.ts';
import {limits} from '../../options/limits.ts';
import type {Options} from '../../options/table.ts';
import {advanceTo, simulation, trySimulation} from '../../timeline/run.ts';
import {portion, type Task} from '../../timeline/task.ts';
import {prepare} from '../../traces/prepare.ts';
import type {Trace} from '../../traces/trace.ts';
import {figuresOf, type Figures} from '../figures.ts';
import {machineFacts} from '../machine-facts.ts';
import {lruCurve} from './lru-curve.ts';
import {optCurve} from './opt-curve.ts';

/** One run of a comparison. There may be a million, so those whose figures differ only in `frames` share them. */
export class Result {
	/** OPT's faults with as many frames, where they are known. */
	optimal: number | undefined;
	/** How many of the trials had each number of hits. */
	trials: Map<number, number> | undefined;

	/** `shared` has every figure but the frames. It is cheaper to read than `figures`, which makes a copy. */
	constructor(readonly frames: number, readonly shared: Omit<Figures, 'frames'>) {}

	get figures(): Figures {
		return {...this.shared, frames: this.frames};
	}
}

export type Anomaly = {policy: string; frames: number; faults: number; moreFrames: number; moreFaults: number};

export type Plan = {trace: Trace; options: Options; variants: ReadonlyArray<Partial<Options>>};

function * simulate(trace: Trace, options: Options): Task<Figures> {
	const run = simulation(trace, options);
	const source = run.open();
	yield * advanceTo(source, run.trace.length);
	return figuresOf(source.state, run);
}

/** Those of the variants that can be run: a count of frames may be too small for the buffer, the locks or the watermarks. */
export function possible({trace, options, variants}: Plan): Plan['variants'] {
	return isPlain(trace, options)
		? variants
		: variants.filter(variant => typeof trySimulation(trace, {...options, ...variant}) !== 'string');
}

type Curve = (frames: number) => Totals;

/** LRU and OPT are stack policies, so one pass gives their totals at every size. Each has it here if that is less work than its runs. */
function shortcuts({trace, options, variants}: Plan): Array<[string, Task<Curve>]> {
	if (!isPlain(trace, options)) {
		return [];
	}

	const framesUnder = (name: string): number[] =>
		variants.filter(({policy = options.policy}) => policy === name).map(({frames = options.frames}) => frames);
	const [lru, opt] = [framesUnder('lru'), framesUnder('opt')];
	const deepest = Math.min(trace.pages.count, opt.reduce((most, frames) => Math.max(most, frames), 0));
	const found: Array<[string, Task<Curve>]> = [];
	if (lru.length > 3) {
		found.push(['lru', lruCurve(trace)]);
	}

	// OPT's pass walks down its stack, at about a fiftieth of the cost of an access for each place.
	if (opt.length > 3 && deepest <= 50 * opt.length && !trace.writes.includes(1)) {
		found.push(['opt', optCurve(trace, deepest)]);
	}

	return found;
}

const manyRuns = 20;

/** Takes a few steps under each policy. If V8 has compiled the engine before it meets one, it throws that code away and starts again. */
function warmUp({trace, options, variants}: Plan): void {
	for (const policy of new Set(variants.map(variant => variant.policy))) {
		const own = variants.filter(variant => variant.policy === policy);
		simulation(trace, {...options, ...own[Math.floor(own.length / 10)]}).open().advance(150);
	}
}

/**
Runs with more frames than they can use have the same totals, and this is what they must have in common. Making only one
of them matters, as a machine takes time to build in proportion to its frames. Undefined for any other run.
*/
function ampleKey(input: Trace, options: Options): string | undefined {
	const trace = prepare(input, options);
	if (!hasAmpleFrames(trace, options)) {
		return undefined;
	}

	const {policy, processes, cachePages} = options;
	const firstSlots = cachePages > 0 ? shareStarts(shareSizes(trace, options)).map(frame => frame % cachePages) : [];
	return `${policy} ${processes} ${firstSlots.join(' ')}`;
}

/** Runs each variant, or reads it off its policy's curve. */
export function * runAll(plan: Plan): Task<Result[]> {
	const {trace, options, variants} = plan;
	const passes = new Map(shortcuts(plan));
	const simulated = variants.filter(({policy = options.policy}) => !passes.has(policy));
	const work = passes.size + simulated.length;
	let done = 0;
	const curves = new Map<string, Curve>();
	for (const [policy, pass] of passes) {
		curves.set(policy, yield * portion(pass, done / work, ++done / work));
	}

	if (work > manyRuns) {
		warmUp({...plan, variants: simulated});
	}

	const results: Result[] = [];
	const ample = new Map<string | undefined, Figures>();
	for (const [index, variant] of variants.entries()) {
		const own = {...options, ...variant};
		const curve = curves.get(own.policy);
		const key = ampleKey(trace, own);
		const figures = ample.get(key) ?? (curve
			? figuresOf({totals: curve(own.frames)}, {trace, options: own})
			: yield * portion(simulate(trace, own), done / work, (done + 1) / work));
		if (key !== undefined) {
			ample.set(key, figures);
		}

		results.push(new Result(own.frames, figures));
		done += curve ? 0 : 1;
		if (index % 1024 === 1023) {
			yield done / work;
		}
	}

	return results;
}

/** OPT is run unasked only for up to this many accesses in all. */
const mostUnasked = 5e6;

/** One number for a run's counts of frames and of processes. */
const sizeOf = ({frames, shared}: Result): number => frames + (limits.frames * (shared.processes?.length ?? 0));

function setOptimal(results: readonly Result[], underOpt: readonly Result[]): void {
	const faults = new Map(underOpt.map(result => [sizeOf(result), result.shared.faults]));
	for (const result of results) {
		result.optimal = faults.get(sizeOf(result));
	}
}

/** OPT's own results are dropped after each batch of so many, which keeps them from doubling the memory. */
const batchLength = 2048;

/** Adds OPT's faults to each result: from among the results, or else from more runs if those are quick. */
export function * addOptimal(results: Result[], {trace, options, variants}: Plan): Task {
	const askedFor = results.filter(({shared}) => shared.policy === 'opt');
	if (askedFor.length > 0) {
		setOptimal(results, askedFor);
		return;
	}

	const sizes = new Float64Array(results.length).map((_, index) => sizeOf(results[index]));
	const order = results.map((_, index) => index).toSorted((a, b) => sizes[a] - sizes[b]);
	const sizeCount = order.filter((index, place) => place === 0 || sizes[index] !== sizes[order[place - 1]]).length;
	if (sizeCount > 3 && sizeCount * trace.length > mostUnasked) {
		return;
	}

	for (let start = 0; start < order.length; start += batchLength) {
		const batch = order.slice(start, start + batchLength);
		const bySize = new Map(batch.map(index => [sizes[index], {...variants[index], policy: 'opt'}]));
		const runs = runAll({trace, options, variants: possible({trace, options, variants: [...bySize.values()]})});
		const underOpt = yield * portion(runs, start / order.length, (start + batch.length) / order.length);
		setOptimal(batch.map(index => results[index]), underOpt);
	}
}

/** Repeats the runs with each of so many seeds, from `--seed` up. The seed draws the workload as well as the victims. */
export function * addTrials(results: Result[], {trace, options, variants}: Plan, count: number): Task {
	const varies = ({shared}: Result): boolean => usesSeed({trace, options: {...options, policy: shared.policy}});
	const varying = [...results.keys()].filter(index => varies(results[index]));
	for (const result of results) {
		result.trials = new Map([[result.shared.hits, varies(result) ? 1 : count]]);
	}

	for (let trial = 1; trial < count && varying.length > 0; trial++) {
		const own = {...options, seed: options.seed + trial};
		const [from, to] = [trial / count, (trial + 1) / count];
		const input = trace.redraw ? yield * portion(trace.redraw(trial), from, from) : trace;
		const again = yield * portion(runAll({trace: input, options: own, variants: varying.map(index => variants[index])}), from, to);
		for (const [place, {shared: {hits}}] of again.entries()) {
			const trials = results[varying[place]].trials!;
			trials.set(hits, (trials.get(hits) ?? 0) + 1);
		}
	}
}

/** The results as curves: grouped by a name, and each group in order of a count. */
export function curvesOf(
	results: readonly Result[],
	nameOf: (result: Result) => string,
	countOf: (result: Result) => number,
): Map<string, Result[]> {
	const curves = new Map<string, Result[]>();
	for (const result of results) {
		const name = nameOf(result);
		const curve = curves.get(name) ?? [];
		curves.set(name, curve);
		curve.push(result);
	}

	for (const curve of curves.values()) {
		curve.sort((a, b) => countOf(a) - countOf(b));
	}

	return curves;
}

/** Belady's anomaly: a step to the next frame count that faults more. */
export function anomaliesIn(results: readonly Result[]): Anomaly[] {
	const nameOf = ({shared}: Result): string => `${shared.policy} ${shared.processes?.length}`;
	const curves = curvesOf(results, nameOf, ({frames}) => frames);
	const anomalies: Anomaly[] = [];
	for (const curve of curves.values()) {
		for (let index = 1; index < curve.length; index++) {
			const {frames, shared: {policy, faults}} = curve[index - 1];
			const {frames: moreFrames, shared: {faults: moreFaults}} = curve[index];
			if (moreFaults > faults) {
				anomalies.push({
					policy, frames, faults, moreFrames, moreFaults,
				});
			}
		}
	}

	return anomalies;
}

/** Frame counts that show a trace's whole curve: all of them if that is quick, else a series in which each is about half again the last. */
export function usefulFrames(trace: Trace, options: Options): number[] {
	const {bufferFrames, watermarks} = machineFacts({trace, options});
	const copies = (trace.starts ?? trace.base) ? 1 : options.processes ?? 1;
	const [count, length] = [Math.min(limits.frames, (trace.pages.count * copies) + bufferFrames + (watermarks?.high ?? 0)), trace.length * copies];
	if (count <= 128 && count * length <= 5e6) {
		return Array.from({length: count}, (_, index) => index + 1);
	}

	const series = Array.from({length: 25}, (_, power) => length > 2e6 ? [2 ** power] : [2 ** power, 3 * (2 ** (power - 1))]).flat();
	return [...series.filter(frames => Number.isInteger(frames) && frames < count), count];
}
