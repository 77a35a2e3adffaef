// The input of `pagestep exec`. Only that command imports this file, so nothing else can start a program.
import fs from 'node:fs';
import path from 'node:path';
import {setImmediate} from 'node:timers/promises';
import {openOutput, refuseToReplace} from '../../files/destination.ts';
import {limits} from '../../options/limits.ts';
import type {Given} from '../../options/sweep.ts';
import {InputError} from '../../text/errors.ts';
import type {Bytes} from '../../traces/bytes.ts';
import {refuseTextOptions} from '../../traces/program/read.ts';
import type {Feedback, Progress} from '../feedback.ts';
import type {Loaded} from '../loaded.ts';
import {findProgram} from './executables.ts';
import {record, type Request} from './record.ts';
import {pack, readUnsaved} from './saved-program.ts';
import {findValgrind} from './valgrind.ts';

async function * withProgress(chunks: readonly Uint8Array[], progress: Progress): Bytes {
	for (const [index, chunk] of chunks.entries()) {
		progress.show('Reading the trace', index / chunks.length);
		yield chunk;
		// Signals get their turn.
		await setImmediate();
	}
}

function refuseClashingOutputs({save, output, record}: Given): void {
	if (save === '-') {
		throw new InputError('--save needs the name of a file, as standard output is for the report.');
	}

	const files = [output, record].flatMap(name => name === undefined ? [] : path.resolve(name));
	if (save !== undefined && files.includes(path.resolve(save))) {
		throw new InputError('--save names the same file as another output. Give each a name of its own.');
	}
}

/** Tracing may take minutes, so whatever can be refused is refused before it. */
export async function traceProgram(
	{command, watcher}: Pick<Request, 'command' | 'watcher'>,
	given: Given,
	feedback: Feedback,
): Promise<Pick<Loaded, 'trace' | 'files'>> {
	const {save, length: mostAccesses = limits.accesses} = given;
	refuseTextOptions(given);
	refuseClashingOutputs(given);
	const file = findProgram(command[0]);
	const valgrind = findValgrind();
	const output = save === undefined ? undefined : await openOutput(save, [file]);
	const request = {
		valgrind, command, file, mostAccesses, watcher,
	};
	const {chunks, files: sources} = await record(request, feedback);
	if (output) {
		refuseToReplace(save!, sources);
		await output.write(pack(chunks));
		output.publish();
	}

	const trace = await readUnsaved(withProgress(chunks, feedback.progress), given, feedback.note);
	const files = [file, ...sources];
	if (save === undefined || !fs.statSync(save).isFile()) {
		return {trace, files};
	}

	const origin = {file: fs.realpathSync(save), ...trace.origin};
	return {trace: {...trace, origin, unsaved: undefined}, files: [...files, save]};
}
