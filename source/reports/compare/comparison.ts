import type {Totals} from '../../log/totals.ts';
import {
	bufferSize, isPlain, usesSeed, watermarks,
} from '../../machine/setup.ts';
import {limits} from '../../options/limits.ts';
import type {Options} from '../../options/table.ts';
import {advanceTo, simulation, trySimulation} from '../../timeline/run.ts';
import {portion, type Task} from '../../timeline/task.ts';
import type {Trace} from '../../traces/trace.ts';
import {figuresOf, type Figures} from '../figures.ts';
import {lruCurve} from './lru-curve.ts';
import {optCurve} from './opt-curve.ts';

export type Result = {
	figures: Figures;
	/** OPT's faults with as many frames, where they are known. */
	optimal?: number;
	/** How many of the trials had each number of hits. */
	trials?: Map<number, number>;
};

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
	const isSimple = isPlain(trace, options);
	return variants.filter(variant => isSimple || typeof trySimulation(trace, {...options, ...variant}) !== 'string');
}

type Curve = (frames: number) => Totals;

/** LRU and OPT are stack policies, so one pass gives their totals at every size. Each has it here if that is less work than its runs. */
function shortcuts({trace, options, variants}: Plan): Array<[string, Task<Curve>]> {
	if (!isPlain(trace, options)) {
		return [];
	}

	const [lru, opt] = ['lru', 'opt'].map(policy => variants.filter(variant => (variant.policy ?? options.policy) === policy).map(({frames = options.frames}) => frames));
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

	const results: Result[] = [];
	if (work > manyRuns) {
		warmUp({...plan, variants: simulated});
	}

	for (const [index, variant] of variants.entries()) {
		const own = {...options, ...variant};
		const totals = curves.get(own.policy)?.(own.frames);
		results.push({figures: totals ? figuresOf({totals}, {trace, options: own}) : yield * portion(simulate(trace, own), done / work, ++done / work)});
		if (index % 1024 === 1023) {
			yield done / work;
		}
	}

	return results;
}

/** OPT is run unasked only for up to this many accesses in all. */
const mostUnasked = 5e6;

/** Adds OPT's faults to each result: from among the results, or else from more runs if those are quick. */
export function * addOptimal(results: Result[], {trace, options, variants}: Plan): Task {
	const sizeOf = ({figures}: Result): string => `${figures.frames} ${figures.processes?.length}`;
	const sizes = [...new Map(results.map((result, index) => [sizeOf(result), {...variants[index], policy: 'opt'}])).values()];
	let optimal = results.filter(({figures}) => figures.policy === 'opt');
	if (optimal.length === 0 && (sizes.length <= 3 || sizes.length * trace.length <= mostUnasked)) {
		optimal = yield * runAll({trace, options, variants: possible({trace, options, variants: sizes})});
	}

	const faults = new Map(optimal.map(result => [sizeOf(result), result.figures.faults]));
	for (const result of results) {
		result.optimal = faults.get(sizeOf(result));
	}
}

/** Repeats the runs with each of so many seeds, from `--seed` up. The seed draws the workload as well as the victims. */
export function * addTrials(results: Result[], {trace, options, variants}: Plan, count: number): Task {
	const varies = ({figures}: Result): boolean => usesSeed({trace, options: {...options, policy: figures.policy}});
	const varying = [...results.keys()].filter(index => varies(results[index]));
	for (const result of results) {
		result.trials = new Map([[result.figures.hits, varies(result) ? 1 : count]]);
	}

	for (let trial = 1; trial < count && varying.length > 0; trial++) {
		const own = {...options, seed: options.seed + trial};
		const [from, to] = [trial / count, (trial + 1) / count];
		const input = trace.redraw ? yield * portion(trace.redraw(trial), from, from) : trace;
		const again = yield * portion(runAll({trace: input, options: own, variants: varying.map(index => variants[index])}), from, to);
		for (const [place, {figures: {hits}}] of again.entries()) {
			const trials = results[varying[place]].trials!;
			trials.set(hits, (trials.get(hits) ?? 0) + 1);
		}
	}
}

/** The results as curves: grouped by a name, and each group in order of a count. */
export function curvesOf(results: readonly Result[], nameOf: (figures: Figures) => string, countOf: (figures: Figures) => number): Map<string, Result[]> {
	const curves = new Map<string, Result[]>(results.map(({figures}) => [nameOf(figures), []]));
	for (const result of results.toSorted((a, b) => countOf(a.figures) - countOf(b.figures))) {
		curves.get(nameOf(result.figures))!.push(result);
	}

	return curves;
}

/** Belady's anomaly: a step to the next frame count that faults more. */
export function anomaliesIn(results: readonly Result[]): Anomaly[] {
	const curves = curvesOf(results, ({policy, processes}) => `${policy} ${processes?.length}`, ({frames}) => frames);
	return [...curves.values()].flatMap(curve => curve.slice(1).flatMap(({figures: more}, index) => {
		const {policy, frames, faults} = curve[index].figures;
		return more.faults > faults
			? [{
				policy, frames, faults, moreFrames: more.frames, moreFaults: more.faults,
			}]
			: [];
	}));
}

/** Frame counts that show a trace's whole curve: all of them if that is quick, else a series in which each is about half again the last. */
export function usefulFrames(trace: Trace, options: Options): number[] {
	const copies = (trace.starts ?? trace.base) ? 1 : options.processes ?? 1;
	const [count, length] = [Math.min(limits.frames, (trace.pages.count * copies) + bufferSize(options) + (watermarks(options)?.high ?? 0)), trace.length * copies];
	if (count <= 128 && count * length <= 5e6) {
		return Array.from({length: count}, (_, index) => index + 1);
	}

	const series = Array.from({length: 25}, (_, power) => length > 2e6 ? [2 ** power] : [2 ** power, 3 * (2 ** (power - 1))]).flat();
	return [...series.filter(frames => Number.isInteger(frames) && frames < count), count];
}
