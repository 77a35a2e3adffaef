import {usesSeed} from '../../machine/setup.ts';
import {portion, type Task} from '../../timeline/task.ts';
import type {Plan} from './plan.ts';
import type {Result} from './result.ts';
import {runAll} from './run-all.ts';

/** Repeats the runs with so many seeds, from `--seed` up. The seed draws the workload as well as the victims. */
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
		const plan = {trace: input, options: own, variants: varying.map(index => variants[index])};
		const again = yield * portion(runAll(plan), from, to);
		for (const [place, {shared: {hits}}] of again.entries()) {
			const trials = results[varying[place]].trials!;
			trials.set(hits, (trials.get(hits) ?? 0) + 1);
		}
	}
}
