import {advanceTo} from '../timeline/advance.ts';
import {trySimulation, type Run} from '../timeline/run.ts';
import {portion, type Task} from '../timeline/task.ts';

/** A run of more accesses times frames than this may take long under a policy that scans, so it is not counted. */
const quick = {accesses: 50_000, work: 20_000_000};

/** How often each of these policies would fault in a run's place, if that is quick to know. */
export function * policyFaults({trace, options}: Run, policies: readonly string[]): Task<Map<string, number>> {
	const counts = new Map<string, number>();
	const frames = Math.min(options.frames, trace.pages.count);
	const isQuick = trace.length <= quick.accesses && trace.length * frames <= quick.work;
	for (const [index, policy] of isQuick ? policies.entries() : []) {
		const run = trySimulation(trace, {...options, policy});
		if (typeof run !== 'string') {
			const source = run.open();
			yield * portion(advanceTo(source, trace.length), index / policies.length, (index + 1) / policies.length);
			counts.set(policy, source.state.totals.faults);
		}
	}

	return counts;
}
