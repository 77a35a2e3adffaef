import {Machine} from '../machine/machine.ts';
import {isPlain} from '../machine/setup.ts';
import type {Run} from '../timeline/run.ts';
import {finish} from '../timeline/task.ts';
import {generateTrace} from '../traces/workloads/generate.ts';
import {longRun} from './tuning.ts';

/**
Before a long run, takes a toy machine through every case of the policy. V8 compiles only the branches that it has seen taken,
and starts again at each new one. A large memory meets those one by one, as it fills, at a tenth of a second each.
*/
export function rehearse({trace, options}: Run): void {
	if (trace.length < longRun || !isPlain(trace, options)) {
		return;
	}

	const toy = {
		...options, frames: 12, pages: 60, length: 1000, writes: trace.writes.subarray(0, 1e4).includes(1) ? 0.3 : 0, skew: 0.9, pageSize: undefined, collapse: false,
	};
	const machine = new Machine(finish(generateTrace('zipf', toy)), toy);
	while (!machine.finished) {
		machine.step();
	}
}
