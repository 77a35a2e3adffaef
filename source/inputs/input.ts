import fs from 'node:fs';
import process from 'node:process';
import type {Invocation} from '../commands/catalog.ts';
import {clearProgress} from '../commands/messages.ts';
import {withCommands} from '../commands/suggested-commands.ts';
import {expectWork} from '../commands/tuning.ts';
import {keptOptions, withDefaults} from '../options/parse.ts';
import {
	differingOption, override, variants, varied, type Given, type Sweep,
} from '../options/sweep.ts';
import {flagName, runOptionNames, type Options} from '../options/table.ts';
import {policyNamed} from '../policies/registry.ts';
import {InputError} from '../text/errors.ts';
import {quote} from '../text/quoting.ts';
import {trySimulation, type Run, type Script} from '../timeline/run.ts';
import {RefusedInput} from '../traces/alternatives.ts';
import {readText} from '../traces/read.ts';
import type {Note, Trace} from '../traces/trace.ts';
import {fileAmong} from './input-words.ts';
import {generate, readStream} from './sources.ts';
import {noteUnused, noteUnusedByWorkload} from './unused.ts';

export type Loaded = {
	trace: Trace;
	/** The flags, over what a scenario or a log says. */
	given: Given;
	/** Where it came from. No output may replace one of these. */
	files: string[];
	script: Script;
	/** A saved log's own run. */
	saved?: Run;
	/** The workloads of a scenario's processes. */
	workloads?: string[];
	/** The line of each key of a scenario that no flag overrides. */
	lines?: ReadonlyMap<string, number>;
};

export type Input = Loaded & {options: Options};

export function hasInput({words, given}: Invocation): boolean {
	return words.length > 0 || given.workload !== undefined || !process.stdin.isTTY;
}

/** Works out what the words on the command line stand for, and reads it. */
export async function loadInput(invocation: Invocation, note: Note): Promise<Input> {
	if (!hasInput(invocation)) {
		throw new InputError('No input was given. Give references such as 7 0 1 2, a file, a pipe, or -w and a workload.');
	}

	const loaded = await load(invocation, note).catch((error: unknown) => {
		throw error instanceof RefusedInput ? withCommands(error, invocation) : error;
	});
	clearProgress();
	noteUnusedByWorkload(loaded.given, note, loaded.workloads);
	await expectWork(loaded.trace.length * (loaded.given.processes ?? 1));
	return {...loaded, options: withDefaults(loaded.given)};
}

async function load({words, given}: Invocation, note: Note): Promise<Loaded> {
	const piped = words.length === 0 || (words.length === 1 && words[0] === '-');
	const file = piped ? undefined : fileAmong(words);
	if (file !== undefined && isScenario(file)) {
		const {loadScenario} = await import('./scenarios/load.ts');
		return loadScenario(file, given, note);
	}

	const plain = {given, files: file === undefined ? [] : [file], script: {}};
	if (given.workload !== undefined) {
		if (words.length > 0) {
			throw new InputError(`--workload makes the input, so it cannot go with ${quote(words.join(' '))}. Give one or the other.`);
		}

		return {...plain, trace: await generate(given.workload, given)};
	}

	const {trace, saved} = piped || file !== undefined ? await readStream(file, given, note) : {trace: await readText(words.join(' '), given, note), saved: undefined};
	if (saved === undefined) {
		return {...plain, trace};
	}

	const logged: Given = Object.fromEntries(keptOptions(saved.options).map(name => [name, saved.options[name]]));
	const merged = override(logged, given);
	const changed = differingOption(logged, merged, runOptionNames);
	if (changed !== undefined) {
		note(`--${flagName(changed)} differs from the log's, so its accesses are simulated again.`);
	}

	return {
		...plain, trace, given: merged, script: {...saved.saved!.script, outdated: changed !== undefined}, saved: changed === undefined ? saved : undefined,
	};
}

/** A log is JSON too, and may have been given that ending. */
function isScenario(file: string): boolean {
	if (!/\.json$/i.test(file) || !fs.statSync(file).isFile()) {
		return /\.ya?ml$/i.test(file);
	}

	const start = new Uint8Array(64);
	const descriptor = fs.openSync(file, 'r');
	fs.readSync(descriptor, start);
	fs.closeSync(descriptor);
	// A JSON list is a reference string.
	return !/^\W*format":"pagestep-log"|^\s*\[/.test(String.fromCodePoint(...start.filter(byte => byte > 0 && byte < 128)));
}

/** What sets each of the runs apart. A policy with a window has as many frames as that, unless it is told otherwise. */
export function variantsOf({given, options}: Input, sweep: Sweep | undefined): Array<Partial<Options>> {
	return variants(sweep).map(variant => policyNamed(variant.policy ?? options.policy).windowed && (variant.frames ?? given.frames) === undefined ? {...variant, frames: options.window} : variant);
}

/** If the run is refused for an option that a scenario gave, the error names that line. */
export function runOf({trace, options, lines}: Input, variant: Partial<Options>): Run {
	const run = trySimulation(trace, {...options, ...variant});
	if (typeof run === 'string') {
		const key = run.match(/(?<=--)[a-z-]+/g)?.find(flag => lines?.has(flag));
		throw new InputError(key === undefined ? run : `Scenario line ${lines!.get(key)}, "${key}": ${run}`);
	}

	return run;
}

/** A run for each value in the lists of policies, frames and processes. A log is replayed as it stands. */
export function runsOf(input: Input, note: Note): Run[] {
	const {given, saved} = input;
	if (saved) {
		return [saved];
	}

	const runs = variantsOf(input, given.sweep).map(variant => runOf(input, variant));
	noteUnused(given, runs, note);
	return runs;
}

export function refuseSeveral({sweep}: Given): void {
	const several = varied(sweep).at(0);
	if (several !== undefined) {
		throw new InputError(`This command makes one run, but --${several} has several values. Give one, or use pagestep compare.`);
	}
}

export type OneRun = Input & {run: Run};

/** A scenario may have several runs side by side. The first of them is then the one. */
export function oneRunOf(input: Input, note: Note): OneRun {
	const {sweep = {}} = input.given;
	const several = varied(sweep);
	if (several.length > 0) {
		note(`The scenario has several runs, and this is the first. Pick another with ${several.map(name => `--${name}`).join(' and ')}, or use pagestep compare.`);
	}

	const first: Sweep = Object.fromEntries(Object.entries(sweep).map(([name, values]) => [name, values.slice(0, 1)]));
	return {...input, run: runsOf({...input, given: {...input.given, sweep: first}}, note)[0]};
}

/** The input of a command that makes a single run. */
export async function loadOneRun(invocation: Invocation, note: Note): Promise<OneRun> {
	refuseSeveral(invocation.given);
	return oneRunOf(await loadInput(invocation, note), note);
}
