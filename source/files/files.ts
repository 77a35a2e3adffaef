import fs from 'node:fs';
import path from 'node:path';
import process from 'node:process';
import {setImmediate} from 'node:timers/promises';
import {borrowChunk} from '../text/chunk-pool.ts';
import {InputError} from '../text/errors.ts';
import {nearest} from '../text/nearest.ts';
import {quote} from '../text/quoting.ts';
import {namelessFile, systemFolder} from './temporary-file.ts';

const causes: Partial<Record<string, string>> = {
	EACCES: 'permission is denied',
	EPERM: 'permission is denied',
	EISDIR: 'it is a folder',
	ENOENT: 'its folder does not exist',
	ENOTDIR: 'its folder does not exist',
	ENOSPC: 'the disk is full',
	EROFS: 'the disk is read-only',
	EDQUOT: 'your disk quota is used up',
	EFBIG: 'it would pass the limit on the size of a file (see ulimit -f)',
	ELOOP: 'its links lead in a circle',
	ENAMETOOLONG: 'its name is too long',
	EBADF: 'it is not open for this use',
	EIO: 'the device reports an error',
};

/** Such as `ENOENT`. */
export function errorCode(error: unknown): string | undefined {
	return (error as NodeJS.ErrnoException).code;
}

/** Turns the system's refusal into a message that names the file. Any other error stays as it is. */
export function fileError(error: unknown, verb: 'read' | 'write', file: string): Error {
	const {code, errno, syscall} = error as NodeJS.ErrnoException;
	if (code === undefined || syscall === undefined) {
		return error as Error;
	}

	// Node 20 has no name for EDQUOT, and gives only its number.
	const isQuota = errno === -process.getBuiltinModule('node:os').constants.errno.EDQUOT;
	return new InputError(`Cannot ${verb} ${quote(file, 200)}: ${causes[isQuota ? 'EDQUOT' : code] ?? code}.`);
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

	const suggestion = near === undefined ? '' : ` Did you mean ${quote(path.join(folder, near), 200)}?`;
	return new InputError(`Missing file: there is no such file as ${quote(file, 200)}.${suggestion}`);
}

/** A regular file never keeps its reader waiting, so it is read with no help from another thread. */
async function * regularFileChunks(file: string): AsyncIterable<Uint8Array> {
	const descriptor = fs.openSync(file, 'r');
	try {
		for (;;) {
			const chunk = borrowChunk();
			const length = fs.readSync(descriptor, chunk);
			if (length === 0) {
				return;
			}

			yield chunk.subarray(0, length);
			// Signals and timers get their turn.
			await setImmediate();
		}
	} finally {
		fs.closeSync(descriptor);
	}
}

function openForReading(file: string): AsyncIterable<unknown> {
	const stats = fs.statSync(file);
	if (stats.isFile()) {
		return regularFileChunks(file);
	}

	// A thread that waits for a pipe's writer would keep the process from exiting on Ctrl-C. Linux can poll instead.
	if (process.platform === 'linux' && stats.isFIFO()) {
		const {Socket} = process.getBuiltinModule('node:net');
		return new Socket({fd: fs.openSync(file, fs.constants.O_RDONLY | fs.constants.O_NONBLOCK), writable: false});
	}

	return fs.createReadStream(file, {highWaterMark: 2 ** 20});
}

/** The bytes of a file, or of standard input if none is named. `onRead` hears the share read, if it is known. */
export async function * fileBytes(file?: string, onRead?: (share?: number) => void): AsyncGenerator<Uint8Array, void> {
	try {
		const size = file === undefined ? 0 : fs.statSync(file).size;
		let read = 0;
		for await (const chunk of file === undefined ? process.stdin : openForReading(file)) {
			read += (chunk as Uint8Array).length;
			onRead?.(size > 0 ? read / size : undefined);
			yield chunk as Uint8Array;
		}
	} catch (error) {
		throw fileError(error, 'read', file ?? 'standard input');
	}
}

/** Copies a stream to a file with no name, which can be read from any offset and is gone once it is closed. */
export async function spool(bytes: AsyncIterable<Uint8Array>): Promise<number> {
	let descriptor: number | undefined;
	try {
		descriptor = namelessFile(systemFolder());
		for await (const chunk of bytes) {
			fs.writeFileSync(descriptor, chunk);
		}

		return descriptor;
	} catch (error) {
		if (descriptor !== undefined) {
			fs.closeSync(descriptor);
		}

		throw fileError(error, 'write', path.join(systemFolder(), '.pagestep-*'));
	}
}
