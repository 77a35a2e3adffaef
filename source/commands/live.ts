import process from 'node:process';
import type {ReadStream} from 'node:tty';
import {capabilitiesOf} from '../terminal/capabilities.ts';
import {Cast} from '../terminal/cast.ts';
import {Terminal} from '../terminal/terminal.ts';
import type {Session} from '../views/session/session.ts';
import {markerAt} from './cast-markers.ts';
import type {mount} from './mount.tsx';
import {OutputFile} from './output.ts';
import type {Start} from './start.ts';

export async function loadInk(): Promise<{mount: typeof mount}> {
	// Under DEV=true, Ink would look for React's developer tools as it loads.
	delete process.env.DEV;
	return import('./mount.tsx');
}

/** Shows the stepper on the real terminal until the user quits. Returns the session, if one was opened. */
export async function showLive(keyboard: ReadStream, start: Start): Promise<Session | undefined> {
	const {options, files} = start;
	const file = options.record === undefined ? undefined : new OutputFile(options.record, files);
	const {mount} = await loadInk();
	const terminal = new Terminal(keyboard, capabilitiesOf(process.env, options.ascii));
	const {screen} = terminal;
	terminal.start();
	const app = mount(terminal, start);
	if (file) {
		// Each line goes to the file at once and whole, so the cast is valid however the sitting ends.
		const began = performance.now();
		const cast = new Cast(screen, start.opening?.script.title, line => file.write(line));
		const marker = markerAt();
		file.publish();
		terminal.onPaint = bytes => cast.frame((performance.now() - began) / 1000, bytes, app.session && marker(app.session));
	}

	await app.ended;
	terminal.restore();
	return app.session;
}
