// What is typed into the menu, or after the `i` key, is read as a command line would be.
import {readOptions} from '../options/parse.ts';
import type {Given} from '../options/sweep.ts';
import {optionsIn} from '../options/table.ts';
import {InputError} from '../text/errors.ts';
import {quote} from '../text/quoting.ts';
import {readText} from '../traces/read.ts';
import type {Trace} from '../traces/trace.ts';
import {fileAmong} from './input-words.ts';
import {registries} from './registries.ts';

/** The text may end in flags that say how to read it, so that what a message suggests can be done in the field. */
export function splitTyped(typed: string): {text: string; given: Given} {
	const [flags] = /(?:\s+--[a-z][a-z-]+(?:[ =][\w.,]+)?)*\s*$/.exec(typed.slice(-200))!;
	const matches = [...flags.matchAll(/--([a-z-]+)(?:[ =]([\w.,]+))?/g)];
	const written = Object.fromEntries(matches.map(([, flag, value = 'true']) => [flag, value]));
	const text = typed.slice(0, typed.length - flags.length);
	// A last line end shows that the text was pasted from a file.
	const lineEnd = /^\s*[\r\n]/.test(flags) ? '\n' : '';
	return {text: text + lineEnd, given: readOptions(written, optionsIn(['input']), registries)};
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

/** Reads typed references. Flags at the end of the text override `defaults`. */
export async function readTyped(typed: string, defaults: Given): Promise<{trace: Trace; notes: string[]}> {
	const {text, given} = splitTyped(typed);
	if (namesFile(typed)) {
		const advice = 'Type references, such as 7 0 1w 2.';
		throw new InputError(`${quote(text)} reads as the name of a lesson or a file. ${advice}`);
	}

	const notes: string[] = [];
	const trace = await readText(text, {...defaults, ...given}, note => notes.push(note));
	if (trace.brings) {
		const advice = 'Save it in a file, and open that with pagestep FILE.';
		throw new InputError(`This printout has a machine of its own, which would be lost here. ${advice}`);
	}

	return {trace, notes};
}
