/**
Work that may be long. It yields the share done, from 0 to 1, every few milliseconds, so that whoever
drives it can show progress, take keys, or drop it. A task that is dropped leaves nothing half changed.
*/
export type Task<Result = void> = Generator<number, Result, void>;

/** Drives a task for about so many milliseconds. */
export function work<Result>(task: Task<Result>, milliseconds: number): IteratorResult<number, Result> {
	const deadline = performance.now() + milliseconds;
	let progress = task.next();
	while (!progress.done && performance.now() < deadline) {
		progress = task.next();
	}

	return progress;
}

const eventsPerYield = 2048;

/** Tells a task that records steps when to yield. It goes by events, as one step may have a few or a million. */
export class Pace {
	private events = 0;

	isDueAfter(events: number): boolean {
		this.events = (this.events >= eventsPerYield ? 0 : this.events) + events;
		return this.events >= eventsPerYield;
	}
}

export function finish<Result>(task: Task<Result>): Result {
	return work(task, Number.POSITIVE_INFINITY).value as Result;
}

/** Runs a task as the part of a larger one that goes from one share to another. */
export function * portion<Result>(task: Task<Result>, from: number, to: number): Task<Result> {
	for (;;) {
		const progress = task.next();
		if (progress.done) {
			return progress.value;
		}

		yield from + (progress.value * (to - from));
	}
}
