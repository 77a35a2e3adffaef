import fs from 'node:fs';
import path from 'node:path';
import process from 'node:process';
import {InputError, nearest, quote} from '../options/errors.ts';
import type {Bytes} from '../traces/bytes.ts';
import {showProgress} from './messages.ts';

const causes: Partial<Record<string, string>> = {
	EACCES: 'permission is denied',
	EPERM: 'permission is denied',
	EISDIR: 'it is a folder',
	ENOENT: 'its folder does not exist',
	ENOTDIR: 'its folder does not exist',
	ENOSPC: 'the disk is full',
	EROFS: 'the disk is read-only',
};

/** Turns the system's refusal into a message that names the file. Any other error stays as it is. */
export function fileError(error: unknown, verb: 'read' | 'write', file: string): Error {
	const {code, syscall} = error as NodeJS.ErrnoException;
	return code === undefined || syscall === undefined ? error as Error : new InputError(`Cannot ${verb} ${quote(file, 200)}: ${causes[code] ?? code}.`);
}

export function exists(file: string): boolean {
	return fs.existsSync(file);
}

export function missingFile(file: string): InputError {
	const folder = path.dirname(file);
	let near: string | undefined;
	try {
		near = nearest(path.basename(file), fs.readdirSync(folder).slice(0, 2000));
	} catch {
		// With no folder to look in, there is nothing to suggest.
	}

	return new InputError(`Missing file: there is no such file as ${quote(file, 200)}.${near === undefined ? '' : ` Did you mean ${quote(path.join(folder, near), 200)}?`}`);
}

/** The bytes of a file, or of standard input if none is named. */
export async function * fileBytes(file?: string): Bytes {
	try {
		const size = file === undefined ? 0 : fs.statSync(file).size;
		let read = 0;
		for await (const chunk of file === undefined ? process.stdin : fs.createReadStream(file, {highWaterMark: 2 ** 20})) {
			read += (chunk as Uint8Array).length;
			showProgress('Reading', size > 0 ? read / size : undefined);
			yield chunk as Uint8Array;
		}
	} catch (error) {
		throw fileError(error, 'read', file ?? 'standard input');
	}
}

/** Copies a stream to a file with no name, which can be read from any offset and is gone when the process ends. */
export async function spool(bytes: Bytes): Promise<number> {
	const {tmpdir} = await import('node:os');
	try {
		const folder = fs.mkdtempSync(path.join(tmpdir(), 'pagestep-'));
		const descriptor = fs.openSync(path.join(folder, 'log'), 'w+');
		fs.rmSync(folder, {recursive: true});
		for await (const chunk of bytes) {
			fs.writeFileSync(descriptor, chunk);
		}

		return descriptor;
	} catch (error) {
		throw fileError(error, 'write', path.join(tmpdir(), 'pagestep-*'));
	}
}
