import {Buffer} from 'node:buffer';
import {InputError} from '../text/errors.ts';

/** A stream of bytes, in chunks of any size. */
export type Bytes = AsyncIterable<Uint8Array>;

/**
Reads at least the first `length` bytes of a stream, or all of a shorter one, and gives the stream back whole.
The head may be overwritten once that is read.
*/
export async function peek(bytes: Bytes, length: number): Promise<{head: Uint8Array; whole: Bytes}> {
	const iterator = bytes[Symbol.asyncIterator]();
	const chunks: Uint8Array[] = [];
	for (let read = 0; read < length;) {
		const next = await iterator.next();
		if (next.done) {
			break;
		}

		chunks.push(next.value);
		read += next.value.length;
	}

	const head = chunks.length === 1 ? chunks[0] : Buffer.concat(chunks);
	async function * whole(): Bytes {
		try {
			yield head;
			yield * {[Symbol.asyncIterator]: () => iterator};
		} finally {
			await iterator.return?.();
		}
	}

	return {head, whole: whole()};
}

export function startsWith(bytes: Uint8Array, prefix: readonly number[]): boolean {
	return prefix.every((byte, index) => bytes[index] === byte);
}

export function badArchive(kind: string, fault: 'cut off' | 'damaged'): InputError {
	return new InputError(`The ${kind} archive is ${fault}, so none of it is used. Download it or make it again.`);
}
