import type {Totals} from '../../log/totals.ts';
import type {Options} from '../../options/table.ts';
import {policyNamed} from '../../policies/registry.ts';
import {advanceTo, simulation} from '../../timeline/run.ts';
import {portion, type Task} from '../../timeline/task.ts';
import type {Trace} from '../../traces/trace.ts';
import {generateTrace, isSeeded} from '../../traces/workloads/generate.ts';
import {figuresOf, type Figures} from '../figures.ts';
import {lruCurve} from './lru-curve.ts';

export type Result = {
	figures: Figures;
	/** OPT's faults with as many frames, where they are known. */
	optimal?: number;
	/** How many of the trials had each number of hits. */
	trials?: Map<number, number>;
};

export type Anomaly = {policy: string; frames: number; faults: number; moreFrames: number; moreFaults: number};

export type Plan = {trace: Trace; options: Options; variants: ReadonlyArray<Partial<Options>>};

function * simulate(trace: Trace, options: Options): Task<Totals> {
	const source = simulation(trace, options).open();
	yield * advanceTo(source, trace.length);
	return source.state.totals;
}

/** Runs each variant. With enough of LRU's among them, those come from its curve instead. */
export function * runAll({trace, options, variants}: Plan): Task<Result[]> {
	const isLru = (variant: Partial<Options>): boolean => (variant.policy ?? options.policy) === 'lru';
	const lruRuns = variants.filter(variant => isLru(variant)).length;
	const curveCost = 3;
	const useCurve = lruRuns > curveCost;
	const work = useCurve ? variants.length - lruRuns + curveCost : variants.length;
	const curve = useCurve ? yield * portion(lruCurve(trace), 0, curveCost / work) : undefined;
	let done = useCurve ? curveCost : 0;
	const results: Result[] = [];
	for (const variant of variants) {
		const own = {...options, ...variant};
		const totals = curve && isLru(variant) ? curve(own.frames) : yield * portion(simulate(trace, own), done / work, ++done / work);
		results.push({figures: figuresOf(totals, own)});
		if (results.length % 1024 === 0) {
			yield done / work;
		}
	}

	return results;
}

/** OPT is run unasked only for up to this many accesses in all. */
const mostUnasked = 5e6;

/** Adds OPT's faults to each result: from among the results, or else from more runs if those are quick. */
export function * addOptimal(results: Result[], {trace, options}: Plan): Task {
	const frameCounts = [...new Set(results.map(({figures}) => figures.frames))];
	let optimal = results.filter(({figures}) => figures.policy === 'opt');
	if (optimal.length === 0 && frameCounts.length * trace.length <= Math.max(mostUnasked, frameCounts.length <= 3 ? 3 * trace.length : 0)) {
		optimal = yield * runAll({trace, options: {...options, policy: 'opt'}, variants: frameCounts.map(frames => ({frames}))});
	}

	const faults = new Map(optimal.map(({figures}) => [figures.frames, figures.faults]));
	for (const result of results) {
		result.optimal = faults.get(result.figures.frames);
	}
}

/** Repeats the runs with each of so many seeds, from `--seed` up. The seed draws the workload as well as the victims. */
export function * addTrials(results: Result[], {trace, options, variants}: Plan, count: number): Task {
	const seededInput = isSeeded(options);
	const varying = [...variants.keys()].filter(index => seededInput || policyNamed(results[index].figures.policy).options?.includes('seed'));
	for (const [index, result] of results.entries()) {
		result.trials = new Map([[result.figures.hits, varying.includes(index) ? 1 : count]]);
	}

	for (let trial = 1; trial < count && varying.length > 0; trial++) {
		const own = {...options, seed: options.seed + trial};
		const [from, to] = [trial / count, (trial + 1) / count];
		const input = seededInput ? yield * portion(generateTrace(options.workload!, own), from, from) : trace;
		const again = yield * portion(runAll({trace: input, options: own, variants: varying.map(index => variants[index])}), from, to);
		for (const [place, {figures: {hits}}] of again.entries()) {
			const trials = results[varying[place]].trials!;
			trials.set(hits, (trials.get(hits) ?? 0) + 1);
		}
	}
}

/** Each policy's results, in order of frames. */
export function byPolicy(results: readonly Result[]): Map<string, Result[]> {
	const policies = new Set(results.map(({figures}) => figures.policy));
	return new Map([...policies].map(policy => [policy, results.filter(({figures}) => figures.policy === policy).toSorted((a, b) => a.figures.frames - b.figures.frames)]));
}

/** Belady's anomaly: a step to the next frame count that faults more. */
export function anomaliesIn(results: readonly Result[]): Anomaly[] {
	return [...byPolicy(results)].flatMap(([policy, curve]) => curve.slice(1).flatMap(({figures: more}, index) => {
		const {frames, faults} = curve[index].figures;
		return more.faults > faults
			? [{
				policy, frames, faults, moreFrames: more.frames, moreFaults: more.faults,
			}]
			: [];
	}));
}

/** Frame counts that show a trace's whole curve: all of them if that is quick, else a series in which each is about half again the last. */
export function usefulFrames({pages: {count}, length}: Trace): number[] {
	if (count <= 128 && count * length <= 5e6) {
		return Array.from({length: count}, (_, index) => index + 1);
	}

	const series = Array.from({length: 25}, (_, power) => length > 2e6 ? [2 ** power] : [2 ** power, 3 * (2 ** (power - 1))]).flat();
	return [...series.filter(frames => Number.isInteger(frames) && frames < count), count];
}
