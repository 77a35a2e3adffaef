// Short runs on a toy machine, which warm up the JIT compiler for a long one. They change no result.
import {Machine} from '../machine/machine.ts';
import {isPlain} from '../machine/setup.ts';
import {generateTrace} from '../traces/workloads/generate.ts';
import type {Run} from './run.ts';
import {finish} from './task.ts';
import {Timeline} from './timeline.ts';

const smallRun = {
	frames: 12, pages: 60, length: 1000, skew: 0.9, pageSize: undefined, collapse: false,
};
const smallLimits = {budget: {bytes: 2 ** 20, leastSpacing: 100}, window: {reach: 100, margin: 10, events: 100_000}};

class ToyMachine extends Machine {
	/** A second machine in the loop of `Machine.advance` would slow the real run. */
	override advance(steps: number): void {
		for (let left = steps; left > 0 && !this.finished; left--) {
			this.step();
		}
	}
}

function toyOf(run: Run): Run {
	const options = {...run.options, ...smallRun, writes: run.trace.writes ? 0.3 : 0};
	const trace = finish(generateTrace('zipf', options));
	return {
		...run, trace, options, open: () => new ToyMachine(trace, options),
	};
}

/** A log has no machine to warm up, and a user's function must see no accesses but the user's. */
export function canRehearse({trace, options, saved}: Run): boolean {
	return !saved && isPlain(trace, options) && !options.userPolicies;
}

/** Takes a toy machine through every branch of a run's policy. */
export function rehearse(run: Run): void {
	toyOf(run).open().advance(smallRun.length);
}

/** As `rehearse`, but it also saves and restores checkpoints, and records and reverts events. */
export function rehearseJumps(run: Run): void {
	const timeline = new Timeline(toyOf(run), smallLimits);
	for (const step of [smallRun.length, 1, smallRun.length / 2]) {
		finish(timeline.seek(step));
	}
}
