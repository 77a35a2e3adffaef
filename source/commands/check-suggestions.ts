// What `check` suggests must work when it is typed, so it is made from the command line as it was given.
import fs from 'node:fs';
import {variantsOf, type OneRun} from '../inputs/input.ts';
import {writeOptions} from '../options/parse.ts';
import {varied} from '../options/sweep.ts';
import {
	flagName, optionNamed, optionsIn, type OptionName, type Options,
} from '../options/table.ts';
import type {Suggestions} from '../reports/check/verdict.ts';
import {typedForm} from '../reports/typed-form.ts';
import {InputError} from '../text/errors.ts';
import {shellCommand} from '../text/shell.ts';
import {trySimulation, type Run} from '../timeline/run.ts';
import {readText} from '../traces/read.ts';
import type {Trace} from '../traces/trace.ts';
import {commands, simulating, type Invocation} from './catalog.ts';

/** A piped trace of more accesses than this is not spelled out in a command. */
const longestSpelledOut = 100;

function flagWords(name: OptionName, options: Partial<Options>): string[] {
	const {short} = optionNamed(name);
	const long = flagName(name);
	return Object.values(writeOptions(options, [name])).flatMap(value => {
		if (typeof value === 'boolean') {
			return value ? `--${long}` : `--no-${long}`;
		}

		const flag = short === undefined ? `--${long}` : `-${short}`;
		return String(value).startsWith('-') ? `--${long}=${value}` : [flag, String(value)];
	});
}

/** With no command before it, an input must not look like a command, nor like a flag. */
function stepperCommand({words, given}: Invocation): string {
	const flags = optionsIn([...simulating, 'stepper']).flatMap(name => flagWords(name, given));
	const isCommand = commands.has(words[0]) || words[0] === 'help';
	const hasDash = words.some(word => /^-./s.test(word));
	if (words.length === 1 && (isCommand || hasDash) && fs.existsSync(words[0])) {
		return shellCommand(['pagestep', `./${words[0]}`, ...flags]);
	}

	const input = isCommand ? [words.join(' ')] : words;
	return shellCommand(['pagestep', ...hasDash ? [...flags, '--', ...input] : [...input, ...flags]]);
}

/** Whether the input is gone once it has been read: standard input under any name, a FIFO, or a shell's `<(...)`. */
function isPiped({words, given}: Invocation, {files}: OneRun): boolean {
	if (words.length === 0 || (words.length === 1 && words[0] === '-')) {
		return given.workload === undefined;
	}

	const isStream = (file: string): boolean => /^\/dev\/(?:stdin|fd\/\d+)$/.test(file) || !fs.statSync(file).isFile();
	return files.includes(words[0]) && isStream(words[0]);
}

/** All that a run depends on in a trace that is short enough to spell out. */
function spelling(trace: Trace): string {
	return JSON.stringify([typedForm(trace), [...trace.accessed].map(page => trace.pages.label(page))]);
}

/** The command line with its trace typed out, if that reads back as the same trace. */
async function spelledOut({given}: Invocation, {trace, saved, script}: OneRun): Promise<Invocation | undefined> {
	// A log brings options of its own, whether it is replayed or simulated again.
	if (trace.length > longestSpelledOut || saved !== undefined || script.outdated) {
		return undefined;
	}

	const text = typedForm(trace);
	const cleared = Object.fromEntries(optionsIn(['input']).map(name => [name, undefined]));
	const reading = {...cleared, pageSize: trace.offsets && trace.pageSize};
	try {
		const isSame = spelling(await readText(text, reading, () => undefined)) === spelling(trace);
		return isSame && !fs.existsSync(text) ? {words: [text], given: {...given, ...reading}} : undefined;
	} catch (error) {
		if (error instanceof InputError) {
			return undefined;
		}

		throw error;
	}
}

/** The run that the same command makes with other flags. No flag takes away what a scenario or a log has set. */
function rerun({given}: Invocation, input: OneRun, changes: Partial<Options>): Run | undefined {
	const names = Object.keys(changes) as OptionName[];
	if (names.some(name => changes[name] === undefined && given[name] === undefined)) {
		return undefined;
	}

	const options = {...input.options, ...changes};
	const run = trySimulation(input.trace, {...options, ...variantsOf({...input, options}, undefined)[0]});
	return typeof run === 'string' ? undefined : run;
}

export async function suggestionsFor(invocation: Invocation, input: OneRun): Promise<Suggestions> {
	const piped = isPiped(invocation, input);
	const typed = piped ? await spelledOut(invocation, input) : invocation;
	const {words, given} = typed ?? {...invocation, words: ['-']};
	// Of a scenario's runs side by side, only the first was judged.
	const picked = Object.fromEntries(varied(input.given.sweep).map(name => [name, input.run.options[name]]));
	return {
		rerun: changes => rerun(invocation, input, changes),
		stepper: at => stepperCommand({words, given: {...given, ...picked, at}}),
		needsPipe: typed === undefined,
	};
}
