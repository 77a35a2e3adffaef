import process from 'node:process';
import pty from '@lydell/node-pty';
import {cli, environment} from './command.js';
import {Emulator} from './emulator.js';

/** The built command, as a shell would be told to run it. */
export const commandLine = `'${process.execPath}' '${cli}'`;

/** The codes for synchronized output, which the painter puts around each frame. */
const [frameStart, frameEnd] = ['\u001B[?2026h', '\u001B[?2026l'];

/** A program in a real pseudo-terminal, with an emulated screen that only ever shows whole frames. */
export class PseudoTerminal {
	/** Every byte that the program has written. */
	output = '';
	exit;
	/** How much of the output the screen has been given. */
	#shown = 0;

	constructor(file, words, {columns = 80, rows = 24, env = {}, cwd} = {}) {
		this.screen = new Emulator(columns, rows);
		this.child = pty.spawn(file, words, {
			cols: columns, rows, cwd, env: {...environment, ...env}, name: env.TERM ?? environment.TERM,
		});
		this.child.onData(data => {
			this.output += data;
			this.#showWholeFrames();
		});
		this.child.onExit(exit => {
			this.exit = exit;
		});
	}

	type(keys) {
		this.child.write(keys);
	}

	resize(columns, rows) {
		this.screen.terminal.resize(columns, rows);
		this.child.resize(columns, rows);
	}

	close() {
		if (this.exit === undefined) {
			this.child.kill('SIGKILL');
		}
	}

	/** A pseudo-terminal cuts the output anywhere, so a frame is held back until its end has come. */
	#showWholeFrames() {
		const lastStart = this.output.lastIndexOf(frameStart);
		const isMidFrame = lastStart !== -1 && !this.output.includes(frameEnd, lastStart);
		const end = isMidFrame ? lastStart : this.output.length;
		if (end > this.#shown) {
			this.screen.write(this.output.slice(this.#shown, end));
			this.#shown = end;
		}
	}
}
