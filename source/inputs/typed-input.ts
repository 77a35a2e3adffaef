// What is typed into the menu, or after the `i` key, is read as a command line would be.
import {registries} from '../commands/catalog.ts';
import {readOptions} from '../options/parse.ts';
import type {Given} from '../options/sweep.ts';
import {optionsIn} from '../options/table.ts';
import {InputError} from '../text/errors.ts';
import {fileAmong} from './input-words.ts';

/** The text may end in flags that say how to read it, so that what a message suggests can be done in the field. */
export function splitTyped(typed: string): {text: string; given: Given} {
	const [flags] = /(?:\s+--[a-z][a-z-]+(?:[ =][\w.,]+)?)*\s*$/.exec(typed.slice(-200))!;
	const pairs = [...flags.matchAll(/--([a-z-]+)(?:[ =]([\w.,]+))?/g)].map(([, flag, value = 'true']) => [flag, value] as const);
	const text = typed.slice(0, typed.length - flags.length);
	// A last line end shows that the text was pasted from a file.
	return {text: /^\s*[\r\n]/.test(flags) ? `${text}\n` : text, given: readOptions(Object.fromEntries(pairs), optionsIn(['input']), registries)};
}

/** Whether the text is meant as the name of a lesson or a file, whether or not there is one. */
export function namesFile(typed: string): boolean {
	try {
		return fileAmong([splitTyped(typed).text.trim()]) !== undefined;
	} catch (error) {
		if (error instanceof InputError) {
			return true;
		}

		throw error;
	}
}
