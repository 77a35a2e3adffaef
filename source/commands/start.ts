import {loadInput, runsOf} from '../inputs/input.ts';
import {runCount, type Given} from '../options/sweep.ts';
import type {Options} from '../options/table.ts';
import type {Opening} from '../session/session.ts';
import {InputError} from '../text/errors.ts';
import {grouped} from '../text/numbers.ts';
import {seekAll} from '../timeline/lockstep.ts';
import {Timeline} from '../timeline/timeline.ts';
import type {Note} from '../traces/trace.ts';
import type {Invocation} from './catalog.ts';
import {complete} from './messages.ts';

/** What the stepper opens on. With no `opening` it shows the menu. */
export type Start = {options: Options; files: string[]; opening?: Opening};

const mostSideBySide = 4;

function refuseTooMany({sweep}: Given): void {
	if (runCount(sweep) > mostSideBySide) {
		throw new InputError(`That makes ${grouped(runCount(sweep))} runs, and at most ${mostSideBySide} step side by side. For more, use pagestep compare.`);
	}
}

export async function loadStart(invocation: Invocation, tell: Note): Promise<Required<Start>> {
	const notes: string[] = [];
	const note = (message: string): void => {
		tell(message);
		notes.push(message);
	};

	refuseTooMany(invocation.given);
	const input = await loadInput(invocation, note);
	const {options, given, script, files} = input;
	refuseTooMany(given);
	const timelines = runsOf(input, note).map(run => new Timeline(run));
	const at = options.from ?? options.at;
	if (at > timelines[0].length) {
		throw new InputError(`--${options.from === undefined ? 'at' : 'from'} ${at} is past the end: the last access is ${grouped(timelines[0].length)}.`);
	}

	await complete('Going there', seekAll(timelines, at));
	return {
		options,
		files,
		opening: {
			timelines, notes, script, show: options.show,
		},
	};
}
