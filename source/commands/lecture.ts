import {silence} from '../inputs/feedback.ts';
import type {Lecture} from '../session/opening.ts';
import {asMessage} from '../text/errors.ts';
import {loadStart, type Opened} from './start.ts';

/** Notes and progress on standard error would be drawn into the stepper's screen, so by default there are none. */
export async function loadToPresent(file: string, feedback = silence): Promise<Opened> {
	const invocation = {
		words: [file], given: {}, argv: [], commandNames: [],
	};
	return loadStart(invocation, feedback, {presents: true});
}

/** Gives these files in turn. Each is read when it is first reached, unless it is among those `loaded`. */
export function lectureOf(files: readonly string[], loaded = new Map<string, Opened>()): Lecture {
	const lecture: Lecture = {
		count: files.length,
		async open(index) {
			const start = loaded.get(files[index]) ?? await loadToPresent(files[index]).catch(asMessage);
			if ('error' in start) {
				return start;
			}

			loaded.set(files[index], start);
			return {...start.opening, turn: {lecture, index, stops: start.stops!}};
		},
	};
	return lecture;
}
