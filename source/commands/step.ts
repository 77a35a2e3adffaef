import process from 'node:process';
import {grouped, InputError} from '../options/errors.ts';
import {withDefaults} from '../options/parse.ts';
import {optionsIn} from '../options/table.ts';
import {capabilitiesOf} from '../terminal/capabilities.ts';
import {openKeyboard, Terminal} from '../terminal/terminal.ts';
import {Timeline} from '../timeline/timeline.ts';
import type {Invocation} from './catalog.ts';
import {hasInput, loadInput} from './input.ts';
import {complete, tell} from './messages.ts';

export async function main(invocation: Invocation): Promise<void> {
	const {given} = invocation;
	const wantsReport = optionsIn(['report', 'output']).some(name => given[name] !== undefined);
	const keyboard = wantsReport ? undefined : openKeyboard(invocation.words.includes('-'));
	if (keyboard === undefined) {
		if (given.at !== undefined) {
			tell('--at is for the stepper, which needs a terminal. This is the whole run.');
		}

		const run = await import('./run.ts');
		return run.main(invocation);
	}

	const notes: string[] = [];
	const input = hasInput(invocation)
		? await loadInput(invocation, note => {
			tell(note);
			notes.push(note);
		})
		: undefined;
	const options = input?.options ?? withDefaults(given);
	const timeline = input && new Timeline(input.run);
	if (timeline) {
		if (options.at > timeline.length) {
			throw new InputError(`--at ${options.at} is past the end: the last access is ${grouped(timeline.length)}.`);
		}

		await complete('Going there', timeline.seek(options.at));
	}

	// Under DEV=true, Ink would look for React's developer tools as it loads.
	delete process.env.DEV;
	const {mount} = await import('./mount.tsx');
	const terminal = new Terminal(keyboard, capabilitiesOf(process.env, options.ascii));
	terminal.start();
	await mount(terminal, {options, timeline, notes});
	process.exit(0);
}
