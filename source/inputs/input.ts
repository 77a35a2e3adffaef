import fs from 'node:fs';
import {fileError} from '../files/files.ts';
import {namedFrameCount} from '../options/given-values.ts';
import {keptOptions, withDefaults} from '../options/parse.ts';
import {differingOption, override, type Given} from '../options/sweep.ts';
import {flagName, runOptionNames} from '../options/table.ts';
import {InputError} from '../text/errors.ts';
import {quote} from '../text/quoting.ts';
import {isGzip} from '../traces/compression.ts';
import {startsLikeProgram} from '../traces/program/signature.ts';
import {readText} from '../traces/read.ts';
import type {Note} from '../traces/trace.ts';
import type {Feedback} from './feedback.ts';
import type {Input, Loaded} from './loaded.ts';
import {
	generate, readStream, workloadConflict, type OpenLog,
} from './sources.ts';
import {noteUnusedByWorkload} from './unused.ts';

/** A command may make its input itself. */
type Maker = {make(feedback: Feedback): Promise<Pick<Loaded, 'trace' | 'files'>>};

/** Where an input is: in typed references, in a file, or on standard input. A workload needs no source. */
export type InputSource = {text: string} | {file: string} | {stdin: true} | Maker;

/** Reads references, a trace, a scenario or a saved log, or makes the workload that the options name. */
export async function loadInput(source: InputSource | undefined, given: Given, feedback: Feedback): Promise<Input> {
	const loaded = await load(source, given, feedback);
	feedback.progress.clear();
	noteUnusedByWorkload(loaded.given, feedback.note, loaded.workloads);
	const policyFiles = given.userPolicies?.flatMap(({file}) => file ?? []) ?? [];
	return {...loaded, ...withBrought(loaded), files: [...loaded.files, ...policyFiles]};
}

/**
Puts the options that the trace brings under those that were given. They stay out of `given`, where one that a run
does not use gets a note. Only the frames go in, so that no default takes their place.
*/
export function withBrought({trace: {brings = {}}, given}: Loaded): Pick<Input, 'given' | 'options'> {
	const options = withDefaults({...brings, ...given});
	const hasFrames = (brings.frames ?? brings.pageTable) !== undefined;
	return {options, given: hasFrames ? {...given, frames: options.frames} : given};
}

async function load(source: InputSource | undefined, given: Given, feedback: Feedback): Promise<Loaded> {
	const {note, progress} = feedback;
	const file = source && 'file' in source ? source.file : undefined;
	const text = source && 'text' in source ? source.text : undefined;
	if (file !== undefined && isScenario(file)) {
		const {loadScenario} = await import('./scenarios/load.ts');
		return loadScenario(file, given, note, progress);
	}

	const plain = {given, files: file === undefined ? [] : [file], script: {}};
	if (given.workload !== undefined) {
		if (source) {
			throw workloadConflict(quote(file ?? text ?? '-'));
		}

		return {...plain, trace: await generate(given.workload, given, progress)};
	}

	if (source === undefined) {
		const ways = 'Give references such as 7 0 1 2, a file, a pipe, or -w and a workload.';
		throw new InputError(`No input was given. ${ways}`);
	}

	if ('make' in source) {
		return {...plain, ...await source.make(feedback)};
	}

	if (text !== undefined) {
		return {...plain, trace: await readText(text, given, note)};
	}

	const {trace, log} = await readStream(file, given, feedback);
	return {...plain, trace, ...log && fromLog(log, given, note)};
}

/** A log brings its own options. It is replayed as it stands, unless the user's differ from them. */
function fromLog({run, close}: OpenLog, flags: Given, note: Note): Partial<Loaded> {
	const logged: Given = Object.fromEntries(keptOptions(run.options).map(name => [name, run.options[name]]));
	// A given machine's frames follow from what it names, so they must follow the flags that name others.
	const namesOthers = (flags.pageTable ?? flags.freeFrames ?? flags.tlbEntries) !== undefined;
	const isDerived = namesOthers && logged.frames === namedFrameCount(logged);
	const merged = override(logged, flags);
	const given = isDerived ? {...merged, frames: flags.frames ?? namedFrameCount(merged)} : merged;
	const changed = differingOption(logged, given, runOptionNames);
	const loadsCode = flags.userPolicies?.some(({name}) => name === flags.policy) ?? false;
	const outdated = changed !== undefined || loadsCode;
	if (changed !== undefined) {
		note(`--${flagName(changed)} differs from the log's, so its accesses are simulated again.`);
	} else if (loadsCode) {
		note(`${given.policy} may have changed since the log was written, so its accesses are simulated again.`);
	}

	return {
		given, script: {...run.saved!.script, outdated}, saved: outdated ? undefined : run, close,
	};
}

/** A name that ends in `.json` may also hold a log, or a list of references. Any name may hold a saved program. */
function isScenario(file: string): boolean {
	const isYaml = /\.ya?ml$/i.test(file);
	if (!(isYaml || /\.json$/i.test(file)) || !fs.statSync(file).isFile()) {
		return isYaml;
	}

	const head = firstBytes(file, 64);
	const start = String.fromCodePoint(...head.filter(byte => byte > 0 && byte < 128));
	const isOther = isGzip(head) || startsLikeProgram(head);
	return !isOther && (isYaml || !/^\W*format":"pagestep-log"|^\s*\[/.test(start));
}

function firstBytes(file: string, length: number): Uint8Array {
	try {
		const head = new Uint8Array(length);
		const descriptor = fs.openSync(file, 'r');
		fs.readSync(descriptor, head);
		fs.closeSync(descriptor);
		return head;
	} catch (error) {
		throw fileError(error, 'read', file);
	}
}
