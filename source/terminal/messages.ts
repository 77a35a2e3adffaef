// What goes to standard error: notes, errors and a line of progress.
import process from 'node:process';

/** No progress is shown in the first so many milliseconds of the process. */
const progressDelay = 1000;

const ignore = (): void => undefined;

/** If standard error is full or closed there is nowhere to say so, and the result and its status still count. */
function writeError(text: string): void {
	process.stderr.off('error', ignore).on('error', ignore).write(text);
}

/** Shows how far long work has come, if standard error is a terminal. */
class ProgressLine {
	private shown = '';
	/** Another program has written to the terminal, and may have left a line unfinished. */
	private isLineTaken = false;

	/** `share` is from 0 to 1, if it is known. */
	show(label: string, share?: number): void {
		if (performance.now() < progressDelay || !process.stderr.isTTY || process.env.TERM === 'dumb') {
			return;
		}

		this.replace(share === undefined ? `${label}...` : `${label}... ${Math.floor(100 * share)}%`);
	}

	clear(): void {
		this.replace('');
	}

	/** Gives the line up to another program that has written to it. The next progress starts a line of its own. */
	leave(): void {
		this.shown = '';
		this.isLineTaken = true;
	}

	private replace(text: string): void {
		if (text !== this.shown) {
			writeError(`${this.isLineTaken ? '\n' : ''}\r${text}\u001B[K`);
			this.isLineTaken = false;
			this.shown = text;
		}
	}
}

export const progressLine = new ProgressLine();

/** Tells the user something on standard error. */
export function tell(message: string): void {
	progressLine.clear();
	writeError(`pagestep: ${message}\n`);
}

/** The callbacks to give to code that must not print by itself. */
export const standardError = {note: tell, progress: progressLine};
