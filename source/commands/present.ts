import process from 'node:process';
import {filesToPresent} from '../inputs/input-words.ts';
import {lessonFiles} from '../inputs/lesson-files.ts';
import type {Invocation} from '../options/command.ts';
import {withDefaults} from '../options/parse.ts';
import type {Opening} from '../session/opening.ts';
import {standardError} from '../terminal/messages.ts';
import {openKeyboard} from '../terminal/terminal.ts';
import {InputError} from '../text/errors.ts';
import {quote} from '../text/quoting.ts';
import {lectureOf, loadToPresent} from './lecture.ts';
import {showLive} from './live.ts';

export async function main({words, given}: Invocation): Promise<void> {
	const lessons = lessonFiles();
	const files = words.length === 0 ? lessons : filesToPresent(words);
	// A lecturer's own files are all read now, so that none can fail in front of the class.
	const loaded = new Map<string, Opening>();
	const read = [...files];
	for (const file of new Set(files.filter((file, index) => index === 0 || !lessons.includes(file)))) {
		const start = await loadToPresent(file, standardError).catch((error: unknown) => {
			const namesFile = error instanceof InputError && files.length > 1;
			throw namesFile ? new InputError(`In ${quote(file, 200)}: ${error.message}`) : error as Error;
		});
		loaded.set(file, start.opening);
		read.push(...start.files);
	}

	const keyboard = openKeyboard(false);
	if (keyboard === undefined) {
		throw new InputError('Presenting needs a terminal. With none, use pagestep record LESSON -o FILE.');
	}

	const opening = await lectureOf(files, loaded).open(0) as Opening;
	await showLive(keyboard, {options: withDefaults(given), files: read, opening});
	process.exit(0);
}
