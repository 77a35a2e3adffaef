import process from 'node:process';
import {expect, onTestFinished} from 'vitest';
import {cli} from './command.js';
import {PseudoTerminal} from './pseudo-terminal.js';

class Live extends PseudoTerminal {
	async shows(expected) {
		await expect.poll(() => this.screen.text).toMatch(expected);
	}

	async press(keys, expected) {
		this.type(keys);
		await this.shows(expected);
	}

	async ended() {
		await expect.poll(() => this.exit).toBeDefined();
		await this.screen.write('');
		return this.exit;
	}
}

function start(file, words, options) {
	const terminal = new Live(file, words, options);
	onTestFinished(() => terminal.close());
	return terminal;
}

export function startPagestep(words, options) {
	return start(process.execPath, [cli, ...words], options);
}

export function startShell(words, options) {
	return start('bash', ['--norc', '--noprofile', ...words], options);
}
