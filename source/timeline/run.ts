import type {Source} from '../log/source.ts';
import {Machine} from '../machine/machine.ts';
import {refuseContradictions} from '../machine/refusals.ts';
import type {Options} from '../options/table.ts';
import {policyNamed} from '../policies/registry.ts';
import {InputError} from '../text/errors.ts';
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

/**
A step takes nanoseconds under LRU. Under a policy that scans, any step may visit every resident page, however cheap
the steps before it were. So the clock is read after a batch of steps that is short even if each of them does.
*/
const batchLimits = {steps: 256, pageVisits: 2 ** 24};
const millisecondsPerYield = 2;

/** Takes a source on until it has done `target` steps, or has finished. */
export function * advanceTo(source: Source, target: number): Task {
	const {totals, frames, pageCount} = source.state;
	const start = totals.accesses;
	const mostResident = Math.min(frames.count, pageCount);
	const batch = Math.min(batchLimits.steps, Math.ceil(batchLimits.pageVisits / mostResident));
	const hasMore = (): boolean => totals.accesses < target && !source.finished;
	while (hasMore()) {
		const deadline = performance.now() + millisecondsPerYield;
		do {
			source.advance(Math.min(batch, target - totals.accesses));
		} while (hasMore() && performance.now() < deadline);

		yield (totals.accesses - start) / (target - start);
	}
}
