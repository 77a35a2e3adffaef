// Checks and reads the arguments of a call to the library. They may come from JavaScript, so they may be anything.
import {exists, missingFile} from '../files/files.ts';
import {simulating} from '../options/command.ts';
import {varied, type Given} from '../options/sweep.ts';
import {
	flagName, optionNames, optionsIn, type OptionName,
} from '../options/table.ts';
import {InputError} from '../text/errors.ts';
import {nearest} from '../text/nearest.ts';
import {quote} from '../text/quoting.ts';
import {silence} from './feedback.ts';
import {loadInput, type InputSource} from './input.ts';
import type {Input} from './loaded.ts';
import {oneRunOf, type OneRun} from './runs.ts';
import {readUserOptions} from './user-options.ts';

function isRecord(value: unknown): value is Record<string, unknown> {
	return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function unknownOption(caller: string, key: string, allowed: readonly OptionName[]): InputError {
	if (optionNames.includes(key as OptionName)) {
		return new InputError(`The option ${key} does not apply to ${caller}(). Leave it out.`);
	}

	const flags = allowed.map(name => flagName(name));
	const near = nearest(flagName(key), flags);
	const suggestion = near && `Did you mean ${allowed[flags.indexOf(near)]}?`;
	return new InputError(`There is no option ${quote(key)}. ${suggestion ?? 'Options are the flags in camel case.'}`);
}

/** `extra` are those that this function takes beyond the options of a run. `undefined` and `null` are no value. */
export function readCallOptions(caller: string, options: unknown = {}, extra: readonly OptionName[] = []): Given {
	if (!isRecord(options)) {
		throw new InputError(`The options of ${caller}() must be an object, such as {policy: 'fifo', frames: 3}.`);
	}

	const allowed = [...optionsIn(simulating), ...extra];
	const unknown = Object.keys(options).find(key => !allowed.includes(key as OptionName));
	if (unknown !== undefined) {
		throw unknownOption(caller, unknown, allowed);
	}

	const values = Object.entries(options).filter(([, value]) => value !== undefined && value !== null);
	return readUserOptions(Object.fromEntries(values), allowed);
}

/** Joined into text, an item such as `-1`, `''` or `undefined` would be dropped without a word. */
function isReference(item: unknown): boolean {
	if (typeof item === 'string') {
		return item.trim() !== '';
	}

	return (typeof item === 'bigint' || Number.isSafeInteger(item)) && (item as number) >= 0;
}

function listAsText(items: readonly unknown[]): string {
	const bad = items.findIndex(item => !isReference(item));
	if (bad !== -1) {
		const advice = 'Give a whole number from 0 up, or text such as "3w".';
		throw new InputError(`The input's item at index ${bad} is not a reference. ${advice}`);
	}

	const text = items.join(' ');
	// Alone, `12` or `AB` would read as two pages.
	return /^\w+$/.test(text) ? `${text}^1` : text;
}

/** Text is always references: only `{file}` reads from the disk. */
function sourceOf(input: unknown, {workload}: Given): InputSource | undefined {
	if (typeof input === 'string' || Array.isArray(input)) {
		return {text: typeof input === 'string' ? input : listAsText(input)};
	}

	if (isRecord(input) && typeof input.file === 'string') {
		if (!exists(input.file)) {
			throw missingFile(input.file);
		}

		return {file: input.file};
	}

	if (input !== undefined || workload === undefined) {
		const advice = 'It may be undefined only with the option workload.';
		throw new InputError(`The input must be references, as text or as a list, or {file: 'NAME'}. ${advice}`);
	}

	return undefined;
}

export async function loadCall(input: unknown, given: Given): Promise<Input> {
	return loadInput(sourceOf(input, given), given, silence);
}

export async function loadOneRunCall(input: unknown, given: Given): Promise<OneRun> {
	const several = varied(given.sweep).at(0);
	if (several !== undefined) {
		throw new InputError(`This makes one run, but ${several} has several values. Give one, or use compare().`);
	}

	const loaded = await loadCall(input, given);
	try {
		return oneRunOf(loaded, silence.note);
	} catch (error) {
		loaded.close?.();
		throw error;
	}
}
