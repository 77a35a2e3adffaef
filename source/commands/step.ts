import process from 'node:process';
import {InputError} from '../options/errors.ts';
import {withDefaults} from '../options/parse.ts';
import {runCount} from '../options/sweep.ts';
import {optionsIn} from '../options/table.ts';
import {capabilitiesOf} from '../terminal/capabilities.ts';
import {openKeyboard, Terminal} from '../terminal/terminal.ts';
import type {Invocation} from './catalog.ts';
import {hasInput, loadInput, noteUnused} from './input.ts';
import {tell} from './messages.ts';
import {loadStart} from './start.ts';

export async function main(invocation: Invocation): Promise<void> {
	const {given} = invocation;
	const wantsReport = optionsIn(['report', 'steps', 'output']).some(name => given[name] !== undefined);
	const keyboard = wantsReport ? undefined : openKeyboard(invocation.words.includes('-'));
	if (keyboard === undefined) {
		return report(invocation);
	}

	if (!hasInput(invocation) && runCount(given.sweep) > 1) {
		throw new InputError('Runs side by side need an input. Give references such as 7 0 1 2, a file, or -w and a workload.');
	}

	const start = hasInput(invocation) ? await loadStart(invocation) : {options: withDefaults(given), timelines: [], notes: []};
	// Under DEV=true, Ink would look for React's developer tools as it loads.
	delete process.env.DEV;
	const {mount} = await import('./mount.tsx');
	const terminal = new Terminal(keyboard, capabilitiesOf(process.env, start.options.ascii));
	terminal.start();
	await mount(terminal, start);
	process.exit(0);
}

/** With no terminal to step in, one run is reported as `run` would, and several as `compare` would. */
async function report(invocation: Invocation): Promise<void> {
	runCount(invocation.given.sweep);
	if (invocation.given.at !== undefined) {
		tell('--at is for the stepper, which needs a terminal. This is the whole run.');
	}

	const input = await loadInput(invocation, tell);
	const {sweep = {}, steps} = input.given;
	if (runCount(sweep) === 1) {
		noteUnused(input, [input.options.policy], tell);
		const run = await import('./run.ts');
		return run.report(input);
	}

	if (steps) {
		throw new InputError('--steps reports one run, but there are several. Give one policy and one frame count.');
	}

	const compare = await import('./compare.ts');
	return compare.report(input, sweep);
}
