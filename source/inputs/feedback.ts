import {setImmediate} from 'node:timers/promises';
import {work, type Task} from '../timeline/task.ts';
import type {Note} from '../traces/trace.ts';

/** Hears how far long work has come. `share` is from 0 to 1, if it is known. */
export type Progress = {show(label: string, share?: number): void; clear(): void};

/** Nothing in this folder prints. What the user should know goes to these callbacks. */
export type Feedback = {note: Note; progress: Progress};

const ignore = (): void => undefined;

export const silence: Feedback = {note: ignore, progress: {show: ignore, clear: ignore}};

const sliceMilliseconds = 50;

/** Drives a task to its end. Between slices it yields to the event loop, so that signals and timers are handled. */
export async function complete<Result>(label: string, task: Task<Result>, progress: Progress): Promise<Result> {
	for (;;) {
		const slice = work(task, sliceMilliseconds);
		if (slice.done) {
			progress.clear();
			return slice.value;
		}

		progress.show(label, slice.value);
		await setImmediate();
	}
}
