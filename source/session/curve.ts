import {possible, usefulFrames} from '../analysis/compare/plan.ts';
import type {Result} from '../analysis/compare/result.ts';
import {runAll} from '../analysis/compare/run-all.ts';
import type {Run} from '../timeline/run.ts';
import type {Task} from '../timeline/task.ts';

/** The hit rates of the session's policies, and of OPT, at many frame counts. What has been run once is kept. */
export class Curve {
	results: Result[] = [];
	private known = new Map<string, Result>();
	/** What the known results have in common: their trace, and every option but the policy and the frames. */
	private basis: {trace: Run['trace']; setup: string} | undefined;

	* update(runs: readonly Run[]): Task {
		const [{trace, options}] = runs;
		const setup = JSON.stringify({...options, policy: undefined, frames: undefined});
		if (trace !== this.basis?.trace || setup !== this.basis.setup) {
			[this.basis, this.known] = [{trace, setup}, new Map<string, Result>()];
		}

		const policies = new Set([...runs.map(run => run.options.policy), 'opt']);
		const frameCounts = new Set([...usefulFrames(trace, options), ...runs.map(run => run.options.frames)]);
		const variants = [...policies].flatMap(policy => [...frameCounts].map(frames => ({policy, frames})));
		const wanted = possible({trace, options, variants});
		const keyOf = ({policy, frames}: {policy?: string; frames?: number}): string => `${policy} ${frames}`;
		const unknown = wanted.filter(variant => !this.known.has(keyOf(variant)));
		for (const result of yield * runAll({trace, options, variants: unknown})) {
			this.known.set(keyOf(result.figures), result);
		}

		this.results = wanted.flatMap(variant => this.known.get(keyOf(variant)) ?? []);
	}
}
