import {silence} from '../inputs/feedback.ts';
import {fileAmong, type TypedInput} from '../inputs/input-words.ts';
import {chapters, lessonFiles} from '../inputs/lesson-files.ts';
import type {Input} from '../inputs/loaded.ts';
import {namesFile, readTyped, splitTyped} from '../inputs/typed-input.ts';
import {limits} from '../options/limits.ts';
import type {Given} from '../options/sweep.ts';
import type {Options} from '../options/table.ts';
import {policies} from '../policies/registry.ts';
import type {Host} from '../session/host.ts';
import type {Lecture, Opening} from '../session/opening.ts';
import {asMessage} from '../text/errors.ts';
import {lectureOf} from './lecture.ts';
import {loadStart, type Start} from './start.ts';

/** Notes and progress on standard error would be drawn into the stepper's screen, so there are none. */
async function openQuietly(typed: TypedInput): Promise<Opening> {
	const isScenario = ({lines}: Input): boolean => lines !== undefined;
	const {opening} = await loadStart({...typed, argv: [], commandNames: []}, silence, isScenario);
	return opening;
}

async function openTyped(typed: string, {userPolicies}: Options, course: Lecture): ReturnType<Host['open']> {
	const {text, given} = splitTyped(typed);
	const words = [text.trim()];
	const lesson = Object.keys(given).length === 0 ? lessonFiles().indexOf(fileAmong(words) ?? '') : -1;
	return lesson === -1 ? openQuietly({words, given: {...given, userPolicies}}) : course.open(lesson);
}

async function openQuiz(given: Given): Promise<Opening> {
	const {exerciseFor} = await import('../inputs/exercise.ts');
	return {...await openQuietly(exerciseFor(given)), asking: true};
}

type Devices = Pick<Host, 'clock' | 'signs' | 'setBusy' | 'hasMoreKeys' | 'show' | 'quit' | 'holdingKeys'>;

/** What the views need from outside themselves. A recording writes no scenario: it only makes its cast. */
export function makeHost({options}: Start, devices: Devices): Host {
	const {holdingKeys} = devices;
	const {userPolicies} = options;
	const course = (): Lecture => lectureOf(lessonFiles());
	return {
		...devices,
		policies: [...options.userPolicies ?? [], ...policies],
		mostFrames: limits.frames,
		// `pageSize` is that of the trace being edited, if its numbers are addresses.
		read: async (typed, pageSize = options.pageSize) =>
			holdingKeys(async () => readTyped(typed, {pageSize, collapse: options.collapse}).catch(asMessage)),
		namesFile,
		chapters,
		openLesson: async index => holdingKeys(async () => course().open(index)),
		openQuiz: async setup => holdingKeys(async () => openQuiz({...setup, userPolicies}).catch(asMessage)),
		open: async typed => holdingKeys(async () => openTyped(typed, options, course()).catch(asMessage)),
		save: async (...given) => holdingKeys(async () => {
			const {saveScenario} = await import('../inputs/scenarios/save.ts');
			return devices.clock.isReal ? saveScenario(...given) : 'In a recording, no scenario is saved.';
		}),
	};
}
