// How the user could give an input again, alone or with other options.
import fs from 'node:fs';
import {optionsIn, type OptionName, type Options} from '../options/table.ts';
import {typedForm} from '../reports/typed-form.ts';
import {InputError} from '../text/errors.ts';
import {trySimulation, type Run} from '../timeline/run.ts';
import {readText} from '../traces/read.ts';
import type {Trace} from '../traces/trace.ts';
import {silence} from './feedback.ts';
import {isStandardInput, type TypedInput} from './input-words.ts';
import type {Input} from './loaded.ts';
import {variantsOf} from './runs.ts';

/** A piped trace of more accesses than this is not written out. */
const longestWrittenOut = 100;

/** Whether the input is gone once it has been read: standard input under any name, a FIFO, or a shell's `<(...)`. */
function isPiped(typed: TypedInput, {files}: Input): boolean {
	const [name] = typed.words;
	const isStream = (): boolean => /^\/dev\/(?:stdin|fd\/\d+)$/.test(name) || !fs.statSync(name).isFile();
	return isStandardInput(typed) || (files.includes(name) && isStream());
}

/** All that a run depends on in a short trace. */
function fingerprint(trace: Trace): string {
	return JSON.stringify([typedForm(trace), [...trace.accessed].map(page => trace.pages.label(page))]);
}

/** The trace as references, if they read back as the same trace. */
async function writtenOut({given}: TypedInput, {trace, saved, script}: Input): Promise<TypedInput | undefined> {
	// A printout brings options of its own. So does a log, whether it is replayed or simulated again.
	if (trace.length > longestWrittenOut || (trace.brings ?? saved) !== undefined || script.outdated) {
		return undefined;
	}

	const text = typedForm(trace);
	const cleared = Object.fromEntries(optionsIn(['input']).map(name => [name, undefined]));
	const reading = {...cleared, pageSize: trace.offsets && trace.pageSize};
	try {
		const isSame = fingerprint(await readText(text, reading, silence.note)) === fingerprint(trace);
		return isSame && !fs.existsSync(text) ? {words: [text], given: {...given, ...reading}} : undefined;
	} catch (error) {
		if (error instanceof InputError) {
			return undefined;
		}

		throw error;
	}
}

/** What to type for the same input again. There is nothing if it has to be piped in once more. */
export async function typedAgain(typed: TypedInput, input: Input): Promise<TypedInput | undefined> {
	return isPiped(typed, input) ? writtenOut(typed, input) : typed;
}

/** The run that the same input gives with other flags. No flag takes away what a scenario or a log has set. */
export function rerun({given}: TypedInput, input: Input, changes: Partial<Options>): Run | undefined {
	const names = Object.keys(changes) as OptionName[];
	if (names.some(name => changes[name] === undefined && given[name] === undefined)) {
		return undefined;
	}

	const options = {...input.options, ...changes};
	const run = trySimulation(input.trace, {...options, ...variantsOf({...input, options}, undefined)[0]});
	return typeof run === 'string' ? undefined : run;
}
