import path from 'node:path';
import process from 'node:process';
import {expect, onTestFinished, vi} from 'vitest';
import {cli} from './command.js';
import {scratchFolder} from './logs.js';
import {PseudoTerminal} from './pseudo-terminal.js';

class Live extends PseudoTerminal {
	async shows(expected) {
		await expect.poll(() => this.screen.text).toMatch(expected);
	}

	async press(keys, expected) {
		this.type(keys);
		await this.shows(expected);
	}

	/** Waits until both terminals show the same, as either may still have frames to come. */
	async showsSameAs(other, adjust = text => text) {
		await vi.waitFor(() => expect(adjust(this.screen.text)).toBe(other.screen.text), {timeout: 60_000});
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

/** A file for Node's `--require`, with code to run before pagestep starts. */
export function preloadFile(preload) {
	return path.join(scratchFolder({'preload.cjs': preload}), 'preload.cjs');
}

export function startPagestep(words, {preload, ...options} = {}) {
	const nodeOptions = preload ? ['--require', preloadFile(preload)] : [];
	return start(process.execPath, [...nodeOptions, cli, ...words], options);
}

export function startShell(words, options) {
	return start('bash', ['--norc', '--noprofile', ...words], options);
}
