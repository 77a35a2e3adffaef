import {
	bufferSize, canSegfault, permissionsOf, residentFrames, watermarks,
} from '../machine/setup.ts';
import {changedOptions} from '../options/parse.ts';
import {optionsIn} from '../options/table.ts';
import {policyNamed} from '../policies/registry.ts';
import type {Run} from '../timeline/run.ts';

/** What a run's machine is like, as plain data. It follows from the options and the trace, which a saved log has too. */
export type MachineFacts = {
	/** The frames that are kept for the page buffer, and the rest. */
	bufferFrames: number;
	residentFrames: number;
	watermarks: {low: number; high: number} | undefined;
	canSegfault: boolean;
	/** 1 for each page that is so. One whose option is not given is absent. */
	permissions: Partial<Record<'valid' | 'readOnly' | 'locked', Uint8Array>>;
	/** The accesses in the working set's window, where the grid can mark them. */
	window: number | undefined;
	/** Whether the policy goes by the accesses to come. */
	foresees: boolean;
	hasOwnTimes: boolean;
};

export function machineFacts({trace, options}: Pick<Run, 'trace' | 'options'>): MachineFacts {
	const {windowed, foresees = false} = policyNamed(options.policy);
	const marksWindow = windowed && trace.pages.processes.count === 0 && !canSegfault(options);
	return {
		bufferFrames: bufferSize(options),
		residentFrames: residentFrames(options),
		watermarks: watermarks(options),
		canSegfault: canSegfault(options),
		permissions: permissionsOf(trace, options),
		window: marksWindow ? options.window : undefined,
		foresees,
		hasOwnTimes: changedOptions(options, optionsIn(['time'])).length > 0,
	};
}
