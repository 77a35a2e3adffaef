import {grouped, InputError} from '../options/errors.ts';
import {runCount, variants, type Given} from '../options/sweep.ts';
import type {Options} from '../options/table.ts';
import {seekAll} from '../timeline/lockstep.ts';
import {simulation} from '../timeline/run.ts';
import {Timeline} from '../timeline/timeline.ts';
import type {Invocation} from './catalog.ts';
import {loadInput, noteUnused} from './input.ts';
import {complete, tell} from './messages.ts';

/** What the stepper opens on. With no timelines it shows the menu. */
export type Start = {options: Options; timelines: Timeline[]; notes: string[]};

const mostSideBySide = 4;

function refuseTooMany({sweep}: Given): void {
	if (runCount(sweep) > mostSideBySide) {
		throw new InputError(`That makes ${grouped(runCount(sweep))} runs, and at most ${mostSideBySide} step side by side. For more, use pagestep compare.`);
	}
}

export async function loadStart(invocation: Invocation): Promise<Start> {
	const notes: string[] = [];
	const note = (message: string): void => {
		tell(message);
		notes.push(message);
	};

	refuseTooMany(invocation.given);
	const input = await loadInput(invocation, note);
	const {run, options, given} = input;
	noteUnused(input, given.sweep?.policy ?? [options.policy], note);
	const timelines = variants(given.sweep).map((variant, index) => new Timeline(index === 0 ? run : simulation(run.trace, {...options, ...variant})));
	if (options.at > timelines[0].length) {
		throw new InputError(`--at ${options.at} is past the end: the last access is ${grouped(timelines[0].length)}.`);
	}

	await complete('Going there', seekAll(timelines, options.at));
	return {options, timelines, notes};
}
