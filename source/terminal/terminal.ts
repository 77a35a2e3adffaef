import fs from 'node:fs';
import process from 'node:process';
import tty from 'node:tty';
import type {Capabilities} from './capabilities.ts';
import {KeyParser} from './key-parser.ts';
import {KeyStream} from './key-stream.ts';
import {Screen} from './screen.ts';

// The alternate screen, no cursor, no wrap at the margin, and pastes marked as such; then all of that undone.
const takeOver = '\u001B[?1049h\u001B[?25l\u001B[?7l\u001B[?2004h';
// Where there is no alternate screen the frame stays, and the prompt must come below it. Elsewhere this has no effect.
const belowFrame = '\u001B[9999;1H\r\n';
const giveBack = `\u001B[?2026l\u001B[0m\u001B[?2004l\u001B[?7h\u001B[?25h${belowFrame}\u001B[?1049l`;

const terminalDevice = process.platform === 'win32' ? String.raw`\\.\CONIN$` : '/dev/tty';

/** How many milliseconds the rest of an arrow key may take to follow its Esc. */
const escapeWait = 100;
/** In a long burst of keys, a frame is painted at least this often. */
const longestUnpainted = 150;

/** Standard input, or the terminal's device if a trace comes in there. There is none unless the terminal can draw. */
export function openKeyboard(inputIsTaken: boolean): tty.ReadStream | undefined {
	if (!process.stdout.isTTY || process.env.TERM === 'dumb') {
		return undefined;
	}

	try {
		const inputHasKeys = process.stdin.isTTY && !inputIsTaken;
		return inputHasKeys ? process.stdin : new tty.ReadStream(fs.openSync(terminalDevice, 'r+'));
	} catch {
		return undefined;
	}
}

/** Ends the process as that signal would. */
type Exit = (signal: 'SIGINT' | 'SIGHUP') => void;

/** A real terminal, taken over for the stepper. Whoever calls `start` must see to `restore` on every way out. */
export class Terminal {
	readonly keys = new KeyStream();
	readonly screen: Screen;
	/** Hears all that is painted. */
	onPaint: ((bytes: string) => void) | undefined;
	private readonly parser = new KeyParser();
	private escapeTimer: NodeJS.Timeout | undefined;
	private paintPending = false;
	private waitingSince = 0;
	private taken = false;

	constructor(private readonly keyboard: tty.ReadStream, capabilities: Capabilities, private readonly exit: Exit) {
		this.screen = new Screen(...this.size(), capabilities);
	}

	start(): void {
		const {keyboard} = this;
		process.on('SIGTSTP', () => this.suspend());
		process.on('SIGCONT', () => this.enter());
		process.stdout.on('resize', () => this.screen.resize(...this.size()));
		// Each of these means that the connection has dropped.
		process.stdout.prependListener('error', () => this.exit('SIGHUP'));
		keyboard.on('end', () => this.exit('SIGHUP'));
		keyboard.on('error', () => this.exit('SIGHUP'));
		this.screen.on('frame', () => this.paintSoon());
		this.enter();
		keyboard.setEncoding('utf8');
		keyboard.on('data', (text: string) => this.receive(text));
	}

	restore(): void {
		if (this.taken) {
			this.taken = false;
			try {
				fs.writeSync(1, giveBack);
				this.keyboard.setRawMode(false);
			} catch {
				// The terminal is gone, and needs nothing.
			}
		}
	}

	/** A terminal that gives no size, as over a serial line, is taken for 80 by 24. */
	private size(): [number, number] {
		return [process.stdout.columns || 80, process.stdout.rows || 24];
	}

	private enter(): void {
		// The shell may have reset the mode while the process was stopped, and Node sets it only on a change.
		this.keyboard.setRawMode(false);
		this.keyboard.setRawMode(true);
		process.stdout.write(takeOver);
		this.taken = true;
		// The window may have been resized meanwhile.
		process.emit('SIGWINCH', 'SIGWINCH');
		this.screen.resize(...this.size());
	}

	/** Stops the whole pipeline, as Ctrl-Z does for any program. `kill` returns once the job is resumed. */
	private suspend(): void {
		this.restore();
		process.removeAllListeners('SIGTSTP');
		process.kill(0, 'SIGTSTP');
		process.on('SIGTSTP', () => this.suspend());
		this.enter();
	}

	/** In raw mode Ctrl-C and Ctrl-Z are only characters, and they must not wait behind other keys. */
	private receive(text: string): void {
		clearTimeout(this.escapeTimer);
		if (text.includes('\u0003')) {
			this.exit('SIGINT');
		}

		const keys = this.parser.push(text);
		this.waitingSince = this.keys.hasMore ? this.waitingSince : performance.now();
		this.keys.send(keys.filter(key => key !== '\u001A' && key !== '\f'));
		if (keys.includes('\u001A') && process.platform !== 'win32') {
			this.suspend();
		} else if (keys.includes('\f')) {
			this.screen.resize(...this.size());
		}

		if (this.parser.undecided) {
			this.escapeTimer = setTimeout(() => this.keys.send(this.parser.flush()), escapeWait);
		}
	}

	/** Of the frames that a burst of keys draws, only the last is painted. */
	private paintSoon(): void {
		if (this.paintPending) {
			return;
		}

		this.paintPending = true;
		setImmediate(() => {
			this.paintPending = false;
			if (this.keys.hasMore && performance.now() - this.waitingSince < longestUnpainted) {
				this.paintSoon();
			} else if (this.taken) {
				const bytes = this.screen.changes();
				process.stdout.write(bytes);
				this.onPaint?.(bytes);
				this.waitingSince = performance.now();
			}
		});
	}
}
