import {possible, usefulFrames} from '../analysis/compare/plan.ts';
import type {Result} from '../analysis/compare/result.ts';
import {runAll} from '../analysis/compare/run-all.ts';
import type {Run} from '../timeline/run.ts';
import type {Task} from '../timeline/task.ts';

const kept = new WeakMap<Run['trace'], Map<string, Map<string, Result>>>();

/** The results so far of runs that differ from this one in nothing but their policy and frames. */
function resultsFor({trace, options}: Run): Map<string, Result> {
	const setup = JSON.stringify({...options, policy: undefined, frames: undefined});
	const ofTrace = kept.get(trace) ?? new Map<string, Map<string, Result>>();
	const results = ofTrace.get(setup) ?? new Map<string, Result>();
	kept.set(trace, ofTrace.set(setup, results));
	return results;
}

/** The hit rates of the session's policies, and of OPT, at many frame counts. What has been run once is kept. */
export class Curve {
	results: Result[] = [];

	* update(runs: readonly Run[]): Task {
		const [{trace, options}] = runs;
		const known = resultsFor(runs[0]);
		const policies = new Set([...runs.map(run => run.options.policy), 'opt']);
		const frameCounts = new Set([...usefulFrames(trace, options), ...runs.map(run => run.options.frames)]);
		const variants = [...policies].flatMap(policy => [...frameCounts].map(frames => ({policy, frames})));
		const wanted = possible({trace, options, variants});
		const keyOf = ({policy, frames}: {policy?: string; frames?: number}): string => `${policy} ${frames}`;
		const unknown = wanted.filter(variant => !known.has(keyOf(variant)));
		for (const result of yield * runAll({trace, options, variants: unknown})) {
			known.set(keyOf(result.figures), result);
		}

		this.results = wanted.flatMap(variant => known.get(keyOf(variant)) ?? []);
	}
}
