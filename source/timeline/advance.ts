import type {Source} from '../log/source.ts';
import type {Task} from './task.ts';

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
