import {setImmediate} from 'node:timers/promises';
import {stripVTControlCharacters} from 'node:util';
import {render} from 'ink-testing-library';
import {onTestFinished} from 'vitest';
import {textReader} from '../../source/commands/mount.tsx';
import {withDefaults} from '../../source/options/parse.ts';
import {variants} from '../../source/options/sweep.ts';
import {policies} from '../../source/policies/registry.ts';
import {KeyParser} from '../../source/terminal/key-parser.ts';
import {seekAll} from '../../source/timeline/lockstep.ts';
import {simulation} from '../../source/timeline/run.ts';
import {finish} from '../../source/timeline/task.ts';
import {Timeline} from '../../source/timeline/timeline.ts';
import {App} from '../../source/views/app.tsx';
import {Session} from '../../source/views/session/session.ts';
import {typedRun} from './runs.js';

export const keys = {
	right: '\u001B[C', left: '\u001B[D', up: '\u001B[A', down: '\u001B[B', pageDown: '\u001B[6~', pageUp: '\u001B[5~', home: '\u001B[H', end: '\u001B[F', escape: '\u001B', backspace: '\u007F',
};

/** A clock on which time passes only when a test says so. */
function manualClock() {
	const timers = new Set();
	let now = 0;
	return {
		slice: Number.POSITIVE_INFINITY,
		after(milliseconds, action) {
			const timer = {at: now + milliseconds, action};
			timers.add(timer);
			return () => timers.delete(timer);
		},
		pass(milliseconds) {
			const end = now + milliseconds;
			for (let next; (next = [...timers].toSorted((a, b) => a.at - b.at).find(({at}) => at <= end));) {
				timers.delete(next);
				now = next.at;
				next.action();
			}

			now = end;
		},
	};
}

async function settle() {
	for (let turn = 0; turn < 4; turn++) {
		await setImmediate();
	}
}

/** Renders the app with ink-testing-library. With no input it shows the menu. */
export async function showApp(input, {size = [80, 24], sweep, ...options} = {}) {
	const host = {
		clock: manualClock(), policies, mostFrames: 2 ** 24, read: textReader(options), setBusy() {}, quits: 0, quit: () => host.quits++,
	};
	const first = typeof input === 'string' ? await typedRun(input, options) : input;
	const runs = sweep ? variants(sweep).map(variant => simulation(first.trace, {...first.options, ...variant})) : [first];
	const timelines = input ? runs.map(run => new Timeline(run)) : [];
	finish(seekAll(timelines, options.at ?? 0));
	const view = render(<></>);
	onTestFinished(() => view.unmount());
	const resize = async ([columns, rows]) => {
		// The library's screen is fixed at 100 columns, and has no height.
		Object.defineProperties(view.stdout, {columns: {value: columns, configurable: true}, rows: {value: rows, configurable: true}});
		view.stdout.emit('resize');
		await settle();
	};

	await resize(size);
	view.rerender(<App host={host} options={withDefaults(options)} session={input && new Session(timelines, [], host)}/>);
	await settle();
	const screen = () => stripVTControlCharacters(view.lastFrame());
	return {
		host,
		screen,
		async resize(to) {
			await resize(to);
			return screen();
		},
		async press(text) {
			const parser = new KeyParser();
			for (const key of [...parser.push(text), ...parser.flush()]) {
				view.stdin.write(key);
				await settle();
			}

			return screen();
		},
		async wait(milliseconds) {
			host.clock.pass(milliseconds);
			await settle();
			return screen();
		},
	};
}
