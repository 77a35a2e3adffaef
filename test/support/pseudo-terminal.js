import process from 'node:process';
import pty from '@lydell/node-pty';
import {cli, environment} from './command.js';
import {Emulator} from './emulator.js';

/** The built command, as a shell would be told to run it. */
export const commandLine = `'${process.execPath}' '${cli}'`;

/** A program in a real pseudo-terminal, with an emulated screen. */
export class PseudoTerminal {
	/** Every byte that the program has written. */
	output = '';
	exit;

	constructor(file, words, {columns = 80, rows = 24, env = {}, cwd} = {}) {
		this.screen = new Emulator(columns, rows);
		this.child = pty.spawn(file, words, {
			cols: columns, rows, cwd, env: {...environment, ...env}, name: env.TERM ?? environment.TERM,
		});
		this.child.onData(data => {
			this.output += data;
			this.screen.write(data);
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
}
