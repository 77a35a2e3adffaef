import {InputError} from '../options/errors.ts';
import {limits} from '../options/limits.ts';
import {policies} from '../policies/registry.ts';
import {readText} from '../traces/read.ts';
import type {Host} from '../views/session/host.ts';
import {lessons} from './lesson-files.ts';
import {loadStart, type Start} from './start.ts';

async function orError<T>(action: () => Promise<T>): Promise<T | {error: string}> {
	try {
		return await action();
	} catch (error) {
		if (error instanceof InputError) {
			return {error: error.message};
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
		read: async (text, pageSize = options.pageSize) => holdingKeys(async () => orError(async () => {
			const notes: string[] = [];
			return {trace: await readText(text, {pageSize, collapse: options.collapse}, note => notes.push(note)), notes};
		})),
		lessons: () => lessons().map(({name, title}) => ({name, summary: title})),
		openLesson: async name => holdingKeys(async () => orError(async () => {
			const {opening} = await loadStart({words: [name], given: {}}, () => undefined);
			return opening;
		})),
		save: async (...given) => holdingKeys(async () => {
			const {saveScenario} = await import('./save.ts');
			return Number.isFinite(devices.clock.slice) ? saveScenario(...given) : 'In a recording, no scenario is saved.';
		}),
	};
}
