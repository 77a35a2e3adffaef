import process from 'node:process';
import {setImmediate} from 'node:timers/promises';
import {work, type Task} from '../timeline/task.ts';

/** Work that takes less than this many milliseconds shows no progress. */
const patience = 1000;

let shown = '';
let isHidden = false;

const ignore = (): void => undefined;

/** If standard error is full or closed there is nowhere to say so, and the result and its status still count. */
function writeError(text: string): void {
	process.stderr.off('error', ignore).on('error', ignore).write(text);
}

/** Shows how far long work has come, on a terminal's standard error. `share` is from 0 to 1, if it is known. */
export function showProgress(label: string, share?: number): void {
	if (isHidden || performance.now() < patience || !process.stderr.isTTY || process.env.TERM === 'dumb') {
		return;
	}

	const text = share === undefined ? `${label}...` : `${label}... ${Math.floor(100 * share)}%`;
	if (text !== shown) {
		writeError(`\r${text}\u001B[K`);
		shown = text;
	}
}

/** While the stepper has the terminal, progress would be drawn into its picture. */
export function hideProgress(): void {
	isHidden = true;
}

export function clearProgress(): void {
	if (shown !== '') {
		writeError('\r\u001B[K');
		shown = '';
	}
}

/** Tells the user something on standard error. */
export function tell(message: string): void {
	clearProgress();
	writeError(`pagestep: ${message}\n`);
}

/** Drives a task to its end, with progress, and with pauses in which Ctrl-C is heard. */
export async function complete<Result>(label: string, task: Task<Result>): Promise<Result> {
	for (;;) {
		const progress = work(task, 50);
		if (progress.done) {
			clearProgress();
			return progress.value;
		}

		showProgress(label, progress.value);
		await setImmediate();
	}
}
