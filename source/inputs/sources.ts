// The places that a string of accesses can come from.
import fs from 'node:fs';
import path from 'node:path';
import {registries} from '../commands/catalog.ts';
import {complete} from '../commands/messages.ts';
import {fileBytes, spool} from '../files/files.ts';
import {withDefaults, writeOptions, type WrittenOptions} from '../options/parse.ts';
import type {Given} from '../options/sweep.ts';
import {flagName, optionsIn} from '../options/table.ts';
import {InputError} from '../text/errors.ts';
import type {Run} from '../timeline/run.ts';
import {peek, type Bytes} from '../traces/bytes.ts';
import {decompress} from '../traces/compression.ts';
import {asText, decode} from '../traces/encoding.ts';
import {readTrace} from '../traces/read.ts';
import type {Note, Trace} from '../traces/trace.ts';
import {generateTrace} from '../traces/workloads/generate.ts';

/** For a trace that was not typed: the keys with which a scenario gets it again. */
export const origins = new WeakMap<Trace, WrittenOptions>();

/** For a trace of scheduled processes: the trace of each. */
export const parts = new WeakMap<Trace, Trace[]>();

export async function generate(workload: string, given: Given): Promise<Trace> {
	const forFiles = (['inputFormat', 'column', 'columns', 'skip'] as const).find(name => given[name] !== undefined);
	if (forFiles !== undefined) {
		throw new InputError(`--workload makes the input, so it cannot go with --${flagName(forFiles)}. Give one or the other.`);
	}

	const trace = await complete('Generating', generateTrace(workload, withDefaults(given)));
	origins.set(trace, writeOptions(given, optionsIn(['workload', 'chance', 'input'])));
	return trace;
}

/** Reads a file, or standard input. It holds a trace, or a saved log, which is a whole run. */
export async function readStream(file: string | undefined, given: Given, note: Note): Promise<{trace: Trace; saved?: Run}> {
	const {bytes, compressed} = await decompress(fileBytes(file));
	const {head, whole} = await peek(bytes, 256);
	// Dropping the zeros of UTF-16 is enough to tell a log, whose first line is a JSON object.
	const start = decode(head.subarray(0, 256).filter(byte => byte > 0 && byte < 128));
	const isFile = file !== undefined && fs.statSync(file).isFile();
	if (given.inputFormat === undefined && /^\s*{\s*"[^"]*"\s*:|"pagestep-log"/.test(start)) {
		const saved = await openSaved(isFile && !compressed && !head.subarray(0, 4).includes(0) ? fs.openSync(file, 'r') : whole, given, note);
		return {trace: saved.trace, saved};
	}

	const trace = await readTrace(whole, file ?? '', given, note);
	if (isFile) {
		origins.set(trace, {file: path.resolve(file), ...writeOptions(given, optionsIn(['input']))});
	}

	return {trace};
}

async function openSaved(log: number | Bytes, given: Given, note: Note): Promise<Run> {
	const misplaced = optionsIn(['input']).find(name => given[name] !== undefined);
	if (misplaced !== undefined) {
		throw new InputError(`--${flagName(misplaced)} does not apply to a saved log, whose input has been read already.`);
	}

	const {openLog} = await import('../timeline/log-reader.ts');
	return complete('Checking the log', openLog(typeof log === 'number' ? log : await spool(await asText(log)), registries, note));
}
