import {silence} from '../inputs/feedback.ts';
import type {Lecture, Opening} from '../session/opening.ts';
import {asMessage} from '../text/errors.ts';
import {loadStart, type Start} from './start.ts';

/** Notes and progress on standard error would be drawn into the stepper's screen, so by default there are none. */
export async function loadToPresent(file: string, feedback = silence): Promise<Required<Start>> {
	return loadStart({
		words: [file], given: {}, argv: [], commandNames: [],
	}, feedback, () => true);
}

/** Gives these files in turn. Each is read when it is first reached, unless it is among those `loaded`. */
export function lectureOf(files: readonly string[], loaded = new Map<string, Opening>()): Lecture {
	const lecture: Lecture = {
		count: files.length,
		async open(index) {
			const file = files[index];
			const opening = loaded.get(file) ?? await loadToPresent(file).then(({opening}) => opening, asMessage);
			if ('error' in opening) {
				return opening;
			}

			loaded.set(file, opening);
			return {...opening, turn: {stops: opening.turn!.stops, lecture, index}};
		},
	};
	return lecture;
}
