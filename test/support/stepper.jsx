import {setImmediate} from 'node:timers/promises';
import {stripVTControlCharacters} from 'node:util';
import {render} from 'ink-testing-library';
import {onTestFinished} from 'vitest';
import {VirtualClock} from '../../source/casts/virtual-clock.ts';
import {makeHost} from '../../source/commands/host.ts';
import {withDefaults} from '../../source/options/parse.ts';
import {variants} from '../../source/options/sweep.ts';
import {Session} from '../../source/session/session.ts';
import {KeyParser} from '../../source/terminal/key-parser.ts';
import {seekAll} from '../../source/timeline/lockstep.ts';
import {simulation} from '../../source/timeline/run.ts';
import {finish} from '../../source/timeline/task.ts';
import {Timeline} from '../../source/timeline/timeline.ts';
import {App} from '../../source/views/app.tsx';
import {typedRun} from './runs.js';

export const keys = {
	right: '\u001B[C',
	left: '\u001B[D',
	up: '\u001B[A',
	down: '\u001B[B',
	pageDown: '\u001B[6~',
	pageUp: '\u001B[5~',
	home: '\u001B[H',
	end: '\u001B[F',
	escape: '\u001B',
	backspace: '\u007F',
};

async function settle() {
	for (let turn = 0; turn < 4; turn++) {
		await setImmediate();
	}
}

/** Renders the app with ink-testing-library. With no input it shows the menu. */
export async function showApp(input, settings = {}) {
	const {size = [80, 24], sweep, script: {notes, ...script} = {}, asking, signs = 'all', ...options} = settings;
	script.points ??= notes && Object.entries(notes).map(([step, caption]) => ({step: Number(step), caption}));
	let loading;
	const holdingKeys = action => {
		const result = action();
		loading = Promise.all([loading, result]);
		return result;
	};

	const devices = {
		clock: new VirtualClock(), signs, setBusy() {}, holdingKeys, quit: () => host.quits++,
	};
	const host = {
		...makeHost({options}, devices),
		quits: 0,
		show: opening => show(opening),
	};
	const first = typeof input === 'string' ? await typedRun(input, options) : input;
	const runWith = variant => simulation(first.trace, {...first.options, ...variant});
	const runs = sweep ? variants(sweep).map(variant => runWith(variant)) : [first];
	const timelines = input ? runs.map(run => new Timeline(run)) : [];
	finish(seekAll(timelines, options.at ?? 0));
	const view = render(<></>);
	onTestFinished(() => view.unmount());
	const resize = async ([columns, rows]) => {
		// The library's screen is fixed at 100 columns, and has no height.
		Object.defineProperty(view.stdout, 'columns', {value: columns, configurable: true});
		Object.defineProperty(view.stdout, 'rows', {value: rows, configurable: true});
		view.stdout.emit('resize');
		await settle();
	};

	await resize(size);
	let session;
	const show = opening => {
		session = opening && new Session(opening, host);
		view.rerender(<App host={host} options={withDefaults(options)} session={session}/>);
	};

	show(input && {
		timelines, notes: [], script, asking, show: options.show,
	});
	await settle();
	const screen = () => stripVTControlCharacters(view.lastFrame());
	return {
		host,
		screen,
		/** The screen with its colors. */
		frame: () => view.lastFrame(),
		session: () => session,
		timeline: () => session.timeline,
		close: () => view.unmount(),
		async resize(to) {
			await resize(to);
			return screen();
		},
		async press(text) {
			const parser = new KeyParser();
			for (const key of [...parser.push(text), ...parser.flush()]) {
				view.stdin.write(key);
				await settle();
				if (loading) {
					await loading;
					loading = undefined;
					await settle();
				}
			}

			return screen();
		},
		async wait(milliseconds) {
			const end = host.clock.now + milliseconds;
			while (host.clock.runNext(end)) {
				// Each timer may set another.
			}

			await settle();
			return screen();
		},
	};
}
