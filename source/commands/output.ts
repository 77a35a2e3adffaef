import fs from 'node:fs';
import path from 'node:path';
import process from 'node:process';
import {setImmediate} from 'node:timers/promises';
import {InputError, quote} from '../options/errors.ts';
import type {Options} from '../options/table.ts';
import {fileError} from './files.ts';
import {clearProgress, showProgress} from './messages.ts';
import {writeStandardOutput} from './standard-output.ts';

export type Destination = {
	/** Standard output, if there is none. */
	output: string | undefined;
	/** The files that the input came from. */
	input?: readonly string[];
	/** The share written so far. */
	progress?(): number;
};

export function reportFormat({json, format}: Partial<Options>): Options['format'] {
	if (json && (format ?? 'json') !== 'json') {
		throw new InputError(`--json and --format ${format} contradict each other. Give one.`);
	}

	return json ? 'json' : format ?? 'text';
}

const chunkLength = 2 ** 16;

function * chunksOf(pieces: Iterable<string>): Generator<string> {
	let chunk = '';
	for (const piece of pieces) {
		chunk += piece;
		if (chunk.length >= chunkLength) {
			yield chunk;
			chunk = '';
		}
	}

	yield chunk;
}

/** Streams text to standard output or to `-o FILE`, never holding more than a little of it. */
export async function writeOutput(pieces: Iterable<string>, {output, input, progress}: Destination): Promise<void> {
	const file = output === undefined || output === '-' ? undefined : new OutputFile(output, input);
	for (const chunk of chunksOf(pieces)) {
		if (file) {
			file.write(chunk);
			showProgress('Writing', progress?.());
		} else {
			await writeStandardOutput(chunk);
		}

		// Ctrl-C is heard only between turns of the event loop.
		await setImmediate();
	}

	file?.publish();
	clearProgress();
}

/** A file that is written under a temporary name and then renamed, so that a failure leaves the old one whole. */
export class OutputFile {
	private readonly descriptor: number;
	private readonly move: {from: string; to: string} | undefined;

	constructor(private readonly name: string, input: readonly string[] = []) {
		if (name === '') {
			throw new InputError('The output needs the name of a file.');
		}

		const old = this.attempt(() => fs.statSync(name, {throwIfNoEntry: false}));
		if (old?.isFile() && [fs.fstatSync(0), ...input.map(file => fs.statSync(file))].some(({dev, ino}) => dev === old.dev && ino === old.ino)) {
			throw new InputError(`${quote(name, 200)} is the input, which would be lost. Name another file for the output.`);
		}

		// A device or a pipe has no old contents to keep, and must not be renamed over.
		if (old === undefined || old.isFile()) {
			const to = old ? fs.realpathSync(name) : name;
			const from = path.join(path.dirname(to), `.pagestep-${process.pid}.tmp`);
			this.move = {from, to};
			process.once('exit', () => {
				fs.rmSync(from, {force: true});
			});
		}

		this.descriptor = this.attempt(() => {
			if (old) {
				fs.accessSync(name, fs.constants.W_OK);
			}

			return this.move ? fs.openSync(this.move.from, 'wx', old?.mode) : fs.openSync(name, 'w');
		});
	}

	write(text: string): void {
		this.attempt(() => {
			fs.writeFileSync(this.descriptor, text);
		});
	}

	/** Gives the file its name. Whatever is written after this goes straight into it. */
	publish(): void {
		this.attempt(() => {
			if (this.move) {
				fs.renameSync(this.move.from, this.move.to);
			}
		});
	}

	private attempt<T>(action: () => T): T {
		try {
			return action();
		} catch (error) {
			throw fileError(error, 'write', this.name);
		}
	}
}
