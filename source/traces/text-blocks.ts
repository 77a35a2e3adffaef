import {Buffer} from 'node:buffer';
import {giveBack} from '../text/chunk-pool.ts';
import {InputError} from '../text/errors.ts';
import type {Bytes} from './bytes.ts';

export const lineFeed = 10;
export const carriageReturn = 13;

/** Past this length a line is handed on in pieces. */
const longLine = 2 ** 20;

/** The place just past a chunk's last line end. A carriage return at the very end may be half of one. */
function lastLineEnd(chunk: Uint8Array): number {
	return (chunk.lastIndexOf(lineFeed) + 1) || (chunk.subarray(0, -1).lastIndexOf(carriageReturn) + 1);
}

/** The place just past the last separator that cannot be part of a reference. */
function lastSeparator(bytes: Uint8Array): number {
	const text = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
	const end = Math.max(...[',', ';', '|', '\t', '，', '、', '→'].map(separator => {
		const at = text.lastIndexOf(separator);
		return at === -1 ? 0 : at + Buffer.byteLength(separator);
	}));
	return end || (text.lastIndexOf(' ') + 1) || (text.lastIndexOf('>') + 1) || text.lastIndexOf('-');
}

/**
Regroups a stream into blocks of whole lines, the last one ended too, so that readers need never look across blocks.
Only a very long line is cut, between two references. A block may be overwritten once the next one is asked for.
*/
export async function * textBlocks(bytes: Bytes): Bytes {
	let rest: Uint8Array = new Uint8Array(0);
	for await (const chunk of bytes) {
		// Only the line that two chunks share is copied.
		const shared = rest.length > 0 ? chunk.indexOf(lineFeed) + 1 : 0;
		if (shared > 0) {
			yield Buffer.concat([rest, chunk.subarray(0, shared)]);
		}

		// A Buffer searches faster than a plain Uint8Array.
		const unshared = Buffer.from(chunk.buffer, chunk.byteOffset + shared, chunk.length - shared);
		const text = shared > 0 || rest.length === 0 ? unshared : Buffer.concat([rest, chunk]);
		const end = lastLineEnd(text) || (text.length > longLine ? lastSeparator(text) : 0);
		if (end > 0) {
			yield text.subarray(0, end);
		}

		rest = Buffer.from(text.subarray(Math.max(0, end)));
		giveBack(chunk);
		if (rest.length > 4 * longLine) {
			const problem = 'The input goes on for megabytes with no separator or line end';
			throw new InputError(`${problem}, so it is not a trace.`);
		}
	}

	yield Buffer.concat([rest, Uint8Array.of(lineFeed)]);
}
