import path from 'node:path';
import type {Feedback} from '../inputs/feedback.ts';
import type {Input} from '../inputs/loaded.ts';
import {refuseTooManyToStep, timelinesOf} from '../inputs/runs.ts';
import type {Options} from '../options/table.ts';
import type {Opening} from '../session/opening.ts';
import {standardError} from '../terminal/messages.ts';
import {isPlain} from '../timeline/points.ts';
import {readInput, type InputRequest} from './input.ts';

/** What the stepper opens on. With no `opening` it shows the menu. */
export type Start = {options: Options; files: string[]; opening?: Opening};

/** `presents` says, once the input has been read, whether PgDn is to lead through its teaching points. */
export async function loadStart(
	request: InputRequest,
	outer: Feedback = standardError,
	presents: (input: Input) => boolean = () => false,
): Promise<Required<Start>> {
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
	// However a scenario is opened, its author hears at once of a point that cannot be shown.
	const mayFail = !script.outdated && script.points?.some(point => point.line !== undefined && !isPlain(point));
	const planner = presents(input) || mayFail ? await import('../inputs/scenarios/stops.ts') : undefined;
	const stops = await planner?.planStops(input, timelines, {...outer, note});
	const staged = {...script, panels: options.panels, folder: path.dirname(files[0] ?? '')};
	const turn = stops && presents(input) ? {stops, index: 0} : undefined;
	const opening = {
		timelines, notes, script: staged, show: options.show, turn,
	};
	return {options, files, opening};
}
