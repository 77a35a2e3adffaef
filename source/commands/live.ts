import process from 'node:process';
import type {ReadStream} from 'node:tty';
import {LiveCast} from '../casts/live-cast.ts';
import {markerAt} from '../casts/markers.ts';
import {onExit} from '../files/cleanups.ts';
import {openOutput} from '../files/destination.ts';
import {silentConsole} from '../inputs/user-policy/spot-checks.ts';
import type {Session} from '../session/session.ts';
import {capabilitiesOf} from '../terminal/capabilities.ts';
import {exitOnSignal} from '../terminal/exit.ts';
import {putKeysFirst} from '../terminal/priority.ts';
import {Terminal} from '../terminal/terminal.ts';
import type {mount} from './mount.tsx';
import type {Start} from './start.ts';
import {warmUpForJumps} from './tuning.ts';

export async function loadInk(): Promise<{mount: typeof mount}> {
	// Under DEV=true, Ink would look for React's developer tools as it loads.
	delete process.env.DEV;
	return import('./mount.tsx');
}

/** Shows the stepper on the real terminal until the user quits. Returns the session, if one was opened. */
export async function showLive(keyboard: ReadStream, start: Start): Promise<Session | undefined> {
	const {options, files} = start;
	const output = options.record === undefined ? undefined : await openOutput(options.record, files);
	const {mount} = await loadInk();
	const terminal = new Terminal(keyboard, capabilitiesOf(process.env, options), exitOnSignal);
	const cast = output && new LiveCast(output, terminal.screen, start.opening?.script.title);
	await cast?.open();
	onExit(() => terminal.restore());
	if (options.userPolicies) {
		// What a user's policy prints would be drawn into the screen.
		globalThis.console = silentConsole();
	}

	warmUpForJumps(start.opening?.timelines[0].run);
	putKeysFirst();
	terminal.start();
	const app = mount(terminal, start);
	const marker = markerAt();
	terminal.onPaint = bytes => cast?.frame(bytes, app.session && marker(app.session));
	await app.ended;
	terminal.restore();
	await cast?.close();
	return app.session;
}
