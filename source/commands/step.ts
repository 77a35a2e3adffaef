import process from 'node:process';
import {hasInput} from '../inputs/input-words.ts';
import {oneRunOf} from '../inputs/runs.ts';
import {withDefaults} from '../options/parse.ts';
import {runCount} from '../options/sweep.ts';
import {optionsIn} from '../options/table.ts';
import {tell} from '../terminal/messages.ts';
import {openKeyboard} from '../terminal/terminal.ts';
import {InputError} from '../text/errors.ts';
import {readInput, type InputRequest} from './input.ts';
import {showLive} from './live.ts';
import {loadStart} from './start.ts';

export async function main(invocation: InputRequest): Promise<void> {
	const {given} = invocation;
	const wantsReport = optionsIn(['report', 'steps', 'output']).some(name => given[name] !== undefined);
	const keyboard = wantsReport ? undefined : openKeyboard(invocation.words.includes('-'));
	if (keyboard === undefined) {
		return report(invocation);
	}

	if (!hasInput(invocation) && runCount(given.sweep) > 1) {
		const ways = 'Give references such as 7 0 1 2, a file, or -w and a workload.';
		throw new InputError(`Runs side by side need an input. ${ways}`);
	}

	const menu = {options: withDefaults(given), files: []};
	await showLive(keyboard, hasInput(invocation) ? await loadStart(invocation) : menu);
	process.exit(0);
}

/** With no terminal to step in, one run is reported as `run` would, and several as `compare` would. */
async function report(invocation: InputRequest): Promise<void> {
	const {given} = invocation;
	runCount(given.sweep);
	if (given.record !== undefined) {
		throw new InputError('--record needs a terminal. With none, use pagestep record INPUT -o FILE.');
	}

	const forStepper = (['at', 'show', 'panels'] as const).find(name => given[name] !== undefined);
	if (forStepper !== undefined) {
		tell(`--${forStepper} is for the stepper, which needs a terminal. The whole run is printed instead.`);
	}

	const input = await readInput(invocation);
	const {sweep = {}} = input.given;
	if (runCount(sweep) === 1) {
		const run = await import('./run.ts');
		return run.report(oneRunOf(input, tell));
	}

	const flag = optionsIn(['steps']).find(name => input.given[name] === true);
	if (flag !== undefined) {
		throw new InputError(`--${flag} reports one run, but there are several. Give one policy and one frame count.`);
	}

	const compare = await import('./compare.ts');
	return compare.report(input, sweep);
}
