// What the views may know of a run's setup. All of it follows from the options and the trace, which a saved log has too.
import {canSegfault} from '../machine/setup.ts';
import {changedOptions} from '../options/parse.ts';
import {optionsIn} from '../options/table.ts';
import {policyNamed} from '../policies/registry.ts';
import type {Run} from '../timeline/run.ts';

export {
	bufferSize, canSegfault, permissionsOf, residentFrames, watermarks,
} from '../machine/setup.ts';

/** The accesses in the working set's window, where the grid can mark them. */
export function windowOf({trace, options}: Run): number | undefined {
	return policyNamed(options.policy).windowed && trace.pages.processes.count === 0 && !canSegfault(options) ? options.window : undefined;
}

export function foresees({options}: Run): boolean {
	return policyNamed(options.policy).foresees ?? false;
}

export function hasOwnTimes({options}: Run): boolean {
	return changedOptions(options, optionsIn(['time'])).length > 0;
}
