// The places that a trace can come from, other than typed text.
import fs from 'node:fs';
import path from 'node:path';
import {fileBytes, spool} from '../files/files.ts';
import {withDefaults, writeOptions} from '../options/parse.ts';
import type {Given} from '../options/sweep.ts';
import {flagName, optionsIn} from '../options/table.ts';
import {InputError} from '../text/errors.ts';
import type {Run} from '../timeline/run.ts';
import {peek, type Bytes} from '../traces/bytes.ts';
import {decompress} from '../traces/compression.ts';
import {asText, decode} from '../traces/encoding.ts';
import {startsLikeProgram} from '../traces/program/signature.ts';
import {readTrace} from '../traces/read.ts';
import type {Note} from '../traces/trace.ts';
import {generateTrace} from '../traces/workloads/generate.ts';
import {complete, type Feedback, type Progress} from './feedback.ts';
import {registries} from './registries.ts';
import type {SourcedTrace} from './sourced-trace.ts';

/** A saved log. Its run reads from the file as it goes, until `close` is called. */
export type OpenLog = {run: Run; close(): void};

export function workloadConflict(other: string): InputError {
	return new InputError(`--workload makes the input, so it cannot go with ${other}. Give one or the other.`);
}

export async function generate(workload: string, given: Given, progress: Progress): Promise<SourcedTrace> {
	const forFiles = (['inputFormat', 'column', 'columns', 'skip'] as const).find(name => given[name] !== undefined);
	if (forFiles !== undefined) {
		throw workloadConflict(`--${flagName(forFiles)}`);
	}

	const trace = await complete('Generating', generateTrace(workload, withDefaults(given)), progress);
	// The draws that a workload brings follow from its length, which may be changed later, so they are not saved.
	return {...trace, origin: {draws: undefined, ...writeOptions(given, optionsIn(['workload', 'chance', 'input']))}};
}

/** A log's first line is a JSON object. Dropping the zeros of UTF-16 is enough to see that. */
function startsLikeLog(head: Uint8Array): boolean {
	const start = decode(head.subarray(0, 256).filter(byte => byte > 0 && byte < 128));
	return /^\s*{\s*"[^"]*"\s*:|"pagestep-log"/.test(start);
}

type Contents = {trace: SourcedTrace; log?: OpenLog};

/** Reads a file, or standard input if none is named. It holds a trace, a saved program or a saved log. */
export async function readStream(file: string | undefined, given: Given, feedback: Feedback): Promise<Contents> {
	const source = fileBytes(file, share => feedback.progress.show('Reading', share));
	try {
		const {bytes, compressed} = await decompress(source);
		const {head, whole} = await peek(bytes, 256);
		const isFile = file !== undefined && fs.statSync(file).isFile();
		const isProgram = startsLikeProgram(head);
		if (!isProgram && given.inputFormat === undefined && startsLikeLog(head)) {
			const isReadableInPlace = isFile && !compressed && !head.subarray(0, 4).includes(0);
			const log = await openSavedLog(isReadableInPlace ? file : whole, given, feedback);
			return {trace: log.run.trace, log};
		}

		const trace = isProgram
			? await readSavedProgram(whole, isFile, given, feedback.note)
			: await readTrace(whole, file ?? '', given, feedback.note);
		// A scenario that named a printout would get its options back, even those that had been set to their defaults.
		if (!isFile || trace.brings) {
			return {trace};
		}

		return {trace: {...trace, origin: {file: path.resolve(file), ...writeOptions(given, optionsIn(['input']))}}};
	} finally {
		// A reader that stops early would leave the file open. Not awaited, as a silent pipe could hold that up.
		void source.return();
	}
}

async function readSavedProgram(bytes: Bytes, isFile: boolean, given: Given, note: Note): Promise<SourcedTrace> {
	const {readProgram} = await import('../traces/program/read.ts');
	const {readUnsaved} = await import('./program/saved-program.ts');
	return (isFile ? readProgram : readUnsaved)(bytes, given, note);
}

/** A log is read at any offset, so a stream is first copied to a temporary file. */
async function openSavedLog(log: string | Bytes, given: Given, {note, progress}: Feedback): Promise<OpenLog> {
	const misplaced = optionsIn(['input']).find(name => given[name] !== undefined);
	if (misplaced !== undefined) {
		const flag = `--${flagName(misplaced)}`;
		throw new InputError(`${flag} does not apply to a saved log, whose input has been read already.`);
	}

	const {openLog} = await import('../timeline/log-reader.ts');
	const descriptor = typeof log === 'string' ? fs.openSync(log, 'r') : await spool(await asText(log));
	const close = (): void => fs.closeSync(descriptor);
	try {
		return {run: await complete('Checking the log', openLog(descriptor, registries, note), progress), close};
	} catch (error) {
		close();
		throw error;
	}
}
