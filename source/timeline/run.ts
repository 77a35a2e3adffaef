import type {Source} from '../log/source.ts';
import {Machine} from '../machine/machine.ts';
import {refuseContradictions} from '../machine/refusals.ts';
import {policyOf} from '../machine/setup.ts';
import type {Options} from '../options/table.ts';
import {InputError} from '../text/errors.ts';
import {prepare} from '../traces/prepare.ts';
import type {Trace} from '../traces/trace.ts';
import type {Point} from './points.ts';
import type {RunIndex} from './run-index.ts';

/** What a scenario says about its run. */
export type Script = {
	title?: string;
	points?: readonly Point[];
	/** Whether the run has been changed, so that the points no longer tell of it. */
	outdated?: boolean;
	panels?: string;
	/** Where the files that its what-ifs name are looked for. */
	folder?: string;
};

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
	const {summary, refusal} = policyOf(options);
	if (refusal !== undefined) {
		throw new InputError(refusal);
	}

	const trace = prepare(input, options);
	refuseContradictions(trace, options);
	return {
		trace, options, rule: summary, open: () => new Machine(trace, options),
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
