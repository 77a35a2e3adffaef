import type {Feedback} from '../inputs/feedback.ts';
import {refuseTooManyToStep, timelinesOf} from '../inputs/runs.ts';
import type {Options} from '../options/table.ts';
import type {Opening} from '../session/opening.ts';
import {standardError} from '../terminal/messages.ts';
import {readInput, type InputRequest} from './input.ts';

/** What the stepper opens on. With no `opening` it shows the menu. */
export type Start = {options: Options; files: string[]; opening?: Opening};

export async function loadStart(request: InputRequest, outer: Feedback = standardError): Promise<Required<Start>> {
	// The stepper covers standard error, so it shows the notes again.
	const notes: string[] = [];
	const note = (message: string): void => {
		outer.note(message);
		notes.push(message);
	};

	refuseTooManyToStep(request.given);
	const input = await readInput(request, {...outer, note});
	const timelines = await timelinesOf(input, {...outer, note});
	const {options, script, files} = input;
	const opening = {
		timelines, notes, script: {...script, panels: options.panels}, show: options.show,
	};
	return {options, files, opening};
}
