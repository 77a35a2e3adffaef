import {silence} from '../inputs/feedback.ts';
import {lessons} from '../inputs/lesson-files.ts';
import {namesFile, readTyped, splitTyped} from '../inputs/typed-input.ts';
import {limits} from '../options/limits.ts';
import type {Options} from '../options/table.ts';
import {policies} from '../policies/registry.ts';
import type {Host} from '../session/host.ts';
import {asMessage} from '../text/errors.ts';
import {loadStart, type Start} from './start.ts';

async function openTyped(typed: string, {userPolicies}: Options): ReturnType<Host['open']> {
	const {text, given} = splitTyped(typed);
	const invocation = {
		words: [text.trim()], given: {...given, userPolicies}, argv: [], commandNames: [],
	};
	// Notes and progress on standard error would be drawn into the stepper's screen.
	const {opening} = await loadStart(invocation, silence);
	return opening;
}

type Devices = Pick<Host, 'clock' | 'signs' | 'setBusy' | 'hasMoreKeys' | 'show' | 'quit' | 'holdingKeys'>;

/** What the views need from outside themselves. A recording writes no scenario: it only makes its cast. */
export function makeHost({options}: Start, devices: Devices): Host {
	const {holdingKeys} = devices;
	return {
		...devices,
		policies: [...options.userPolicies ?? [], ...policies],
		mostFrames: limits.frames,
		// `pageSize` is that of the trace being edited, if its numbers are addresses.
		read: async (typed, pageSize = options.pageSize) =>
			holdingKeys(async () => readTyped(typed, {pageSize, collapse: options.collapse}).catch(asMessage)),
		namesFile,
		lessons: () => lessons().map(({name, title}) => ({name, summary: title})),
		open: async typed => holdingKeys(async () => openTyped(typed, options).catch(asMessage)),
		save: async (...given) => holdingKeys(async () => {
			const {saveScenario} = await import('../inputs/scenarios/save.ts');
			return devices.clock.isReal ? saveScenario(...given) : 'In a recording, no scenario is saved.';
		}),
	};
}
