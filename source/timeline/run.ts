import type {Source} from '../log/source.ts';
import {Machine} from '../machine/machine.ts';
import {refuseContradictions} from '../machine/refusals.ts';
import {InputError} from '../options/errors.ts';
import type {Options} from '../options/table.ts';
import {policyNamed} from '../policies/registry.ts';
import {prepare} from '../traces/prepare.ts';
import type {Trace} from '../traces/trace.ts';
import type {RunIndex} from './run-index.ts';
import type {Task} from './task.ts';

/** What a scenario says about its run: a title, and captions by access number. They are `outdated` once the run has been changed. */
export type Script = {title?: string; notes?: Partial<Record<number, string>>; outdated?: boolean};

/** One trace under one set of options, whether it is simulated or replayed from a log. */
export type Run = {
	readonly trace: Trace;
	readonly options: Options;
	/** The policy's rule in a line. */
	readonly rule: string;
	/** Only a saved log has this. It was read to its end when it was opened, and indexed on the way. */
	readonly saved?: {index: RunIndex; cutOff: boolean; script: Script};
	/** A new source, at the start. */
	open(): Source;
};

/** Throws an `InputError` if the options contradict each other or the input. */
export function simulation(input: Trace, options: Options): Run {
	const trace = prepare(input, options);
	refuseContradictions(trace, options);
	return {
		trace, options, rule: policyNamed(options.policy).summary, open: () => new Machine(trace, options),
	};
}

/** The same, but it returns the reason instead of throwing it. */
export function trySimulation(input: Trace, options: Options): Run | string {
	try {
		return simulation(input, options);
	} catch (error) {
		if (error instanceof InputError) {
			return error.message;
		}

		throw error;
	}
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
