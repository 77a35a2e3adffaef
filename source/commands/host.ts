import {lessons} from '../inputs/lesson-files.ts';
import {namesFile, splitTyped} from '../inputs/typed-input.ts';
import {limits} from '../options/limits.ts';
import {policies} from '../policies/registry.ts';
import type {Host} from '../session/host.ts';
import {InputError} from '../text/errors.ts';
import {quote} from '../text/quoting.ts';
import {readText} from '../traces/read.ts';
import {loadStart, type Start} from './start.ts';

async function orError<T>(action: () => Promise<T>): Promise<T | {error: string}> {
	try {
		return await action();
	} catch (error) {
		if (error instanceof InputError) {
			return {error: error.message.replaceAll(/\n */g, ' ')};
		}

		throw error;
	}
}

/** What the views need from outside themselves. A recording writes no scenario: it only makes its cast. */
export function makeHost({options}: Start, devices: Pick<Host, 'clock' | 'setBusy' | 'quit'>): Host {
	// Keys wait for whatever must first be loaded or read.
	const holdingKeys = async <T>(action: () => Promise<T>): Promise<T> => {
		devices.setBusy(true);
		try {
			return await action();
		} finally {
			devices.setBusy(false);
		}
	};

	return {
		...devices,
		policies,
		mostFrames: limits.frames,
		// `pageSize` is that of the trace being edited, if its numbers are addresses.
		read: async (typed, pageSize = options.pageSize) => holdingKeys(async () => orError(async () => {
			const {text, given} = splitTyped(typed);
			if (namesFile(typed)) {
				throw new InputError(`${quote(text)} reads as the name of a lesson or a file. Type references, such as 7 0 1w 2.`);
			}

			const notes: string[] = [];
			const trace = await readText(text, {pageSize, collapse: options.collapse, ...given}, note => notes.push(note));
			return {trace, notes};
		})),
		namesFile,
		lessons: () => lessons().map(({name, title}) => ({name, summary: title})),
		open: async typed => holdingKeys(async () => orError(async () => {
			const {text, given} = splitTyped(typed);
			const {opening} = await loadStart({words: [text.trim()], given}, () => undefined);
			return opening;
		})),
		save: async (...given) => holdingKeys(async () => {
			const {saveScenario} = await import('../inputs/scenarios/save.ts');
			return devices.clock.isReal ? saveScenario(...given) : 'In a recording, no scenario is saved.';
		}),
	};
}
