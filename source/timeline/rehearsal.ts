import {isPlain} from '../machine/setup.ts';
import {generateTrace} from '../traces/workloads/generate.ts';
import {advanceTo, simulation, type Run} from './run.ts';
import {finish} from './task.ts';

const smallRun = {
	frames: 12, pages: 60, length: 1000, skew: 0.9, pageSize: undefined, collapse: false,
};

/** Takes a small machine through every branch of a run's policy, to warm up the JIT compiler. It changes no result. */
export function rehearse({trace, options}: Run): void {
	if (!isPlain(trace, options)) {
		return;
	}

	const hasWrites = trace.writes.subarray(0, 10_000).includes(1);
	const small = {...options, ...smallRun, writes: hasWrites ? 0.3 : 0};
	const run = simulation(finish(generateTrace('zipf', small)), small);
	finish(advanceTo(run.open(), small.length));
}
