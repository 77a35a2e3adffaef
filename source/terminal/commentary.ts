// What pagestep shows while a program that it traces is using the same terminal.
import process from 'node:process';
import {accesses} from '../text/numbers.ts';
import {progressLine, tell} from './messages.ts';

/** Progress waits until the program has written nothing for so many milliseconds. */
const quietTime = 1000;
/** Progress is redrawn for every so many accesses, which is a few times a second. */
const progressStep = 100_000;

export class Commentary {
	private lastOutput: number | undefined;
	private hasExplainedWait = false;
	private stepsShown = 0;

	/** Nothing is drawn while the count stands still, as the program may be waiting at a prompt. */
	onAccesses(count: number): void {
		const steps = Math.floor(count / progressStep);
		const isQuiet = this.lastOutput === undefined || performance.now() - this.lastOutput > quietTime;
		if (steps > this.stepsShown && isQuiet) {
			progressLine.show(`Tracing: ${accesses(steps * progressStep)}`);
		}

		this.stepsShown = steps;
	}

	onOutput(): void {
		this.lastOutput = performance.now();
		progressLine.leave();
	}

	/** A program that waits for keys with no prompt would seem to hang. */
	onInput(): void {
		const isUnprompted = this.lastOutput === undefined && !this.hasExplainedWait;
		if (isUnprompted && process.getBuiltinModule('node:tty').isatty(0)) {
			this.hasExplainedWait = true;
			tell('The program is reading what you type. Ctrl-D ends its input.');
		}
	}
}
