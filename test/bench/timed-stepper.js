import {Buffer} from 'node:buffer';
import process from 'node:process';
import {setTimeout} from 'node:timers/promises';
import {cli} from '../support/command.js';
import {PseudoTerminal} from '../support/pseudo-terminal.js';

const frameEnd = '\u001B[?2026l';

/** The stepper in a pseudo-terminal of 120x40, with a stopwatch. */
export class TimedStepper extends PseudoTerminal {
	constructor(words, env = {}) {
		super(process.execPath, [cli, ...words], {columns: 120, rows: 40, env});
	}

	/** Types keys, and waits for the end of a frame that holds `expected`. Returns the time and bytes until then. */
	async time(keys, expected) {
		const [start, from] = [performance.now(), this.output.length];
		const painted = new Promise((resolve, reject) => {
			const listeners = [
				this.child.onData(() => {
					const text = this.output.slice(from);
					if (text.includes(expected) && text.includes(frameEnd, text.indexOf(expected))) {
						for (const listener of listeners) {
							listener.dispose();
						}

						resolve({milliseconds: performance.now() - start, bytes: Buffer.byteLength(text), text});
					}
				}),
				this.child.onExit(() => reject(new Error(`pagestep ended before it showed "${expected}"`))),
			];
		});
		if (keys !== '') {
			this.type(keys);
		}

		return painted;
	}

	async quit() {
		await new Promise(resolve => {
			this.child.onExit(resolve);
			this.type('q');
		});
	}

	/** Times each of a run of keys, with a pause after each as a person would make. */
	async timeEach(count, keys, expected) {
		const results = [];
		for (let index = 0; index < count; index++) {
			results.push(await this.time(keys, expected(index)));
			await setTimeout(15);
		}

		return results;
	}
}
