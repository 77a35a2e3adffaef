import {Machine} from '../machine/machine.ts';
import {isPlain} from '../machine/setup.ts';
import {generateTrace} from '../traces/workloads/generate.ts';
import type {Run} from './run.ts';
import {finish} from './task.ts';

const smallRun = {
	frames: 12, pages: 60, length: 1000, skew: 0.9, pageSize: undefined, collapse: false,
};

/** A log has no machine to warm up, and a user's function must see no accesses but the user's. */
export function canRehearse({trace, options, saved}: Run): boolean {
	return !saved && isPlain(trace, options) && !options.userPolicies;
}

/** Takes a small machine through every branch of a run's policy, to warm up the JIT compiler. It changes no result. */
export function rehearse({trace, options}: Run): void {
	const small = {...options, ...smallRun, writes: trace.writes ? 0.3 : 0};
	const machine = new Machine(finish(generateTrace('zipf', small)), small);
	// Going through `advance` here makes the real run about a sixth slower.
	while (!machine.finished) {
		machine.step();
	}
}
