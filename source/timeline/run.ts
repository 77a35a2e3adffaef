import type {Source} from '../log/source.ts';
import {Machine} from '../machine/machine.ts';
import type {Options} from '../options/table.ts';
import {policyNamed} from '../policies/registry.ts';
import type {Trace} from '../traces/trace.ts';
import type {RunIndex} from './run-index.ts';
import type {Task} from './task.ts';

/** One trace under one set of options, whether it is simulated or replayed from a log. */
export type Run = {
	readonly trace: Trace;
	readonly options: Options;
	/** The policy's rule in a line. */
	readonly rule: string;
	/** Only a saved log has this. It was read to its end when it was opened, and indexed on the way. */
	readonly saved?: {index: RunIndex; cutOff: boolean};
	/** A new source, at the start. */
	open(): Source;
};

export function simulation(trace: Trace, options: Options): Run {
	return {
		trace, options, rule: policyNamed(options.policy).summary, open: () => new Machine(trace, options),
	};
}

/** Takes a source on until it has done `target` steps, or has finished. */
export function * advanceTo(source: Source, target: number): Task {
	const {totals} = source.state;
	const start = totals.accesses;
	// A step takes nanoseconds under LRU and can take milliseconds under a policy that scans, so the stride adapts.
	for (let stride = 64; totals.accesses < target && !source.finished;) {
		const began = performance.now();
		source.advance(Math.min(stride, target - totals.accesses));
		stride = performance.now() - began < 4 ? 2 * stride : Math.ceil(stride / 2);
		yield (totals.accesses - start) / (target - start);
	}
}
