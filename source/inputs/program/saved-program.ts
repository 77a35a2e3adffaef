// A saved program as an input, and as the bytes of its file.
import {Buffer} from 'node:buffer';
import {gzipSync} from 'node:zlib';
import {writeOptions} from '../../options/parse.ts';
import type {Given} from '../../options/sweep.ts';
import {optionsIn} from '../../options/table.ts';
import type {Bytes} from '../../traces/bytes.ts';
import {readProgram} from '../../traces/program/read.ts';
import type {Note} from '../../traces/trace.ts';
import type {SourcedTrace} from '../sourced-trace.ts';

export function pack(chunks: readonly Uint8Array[]): Uint8Array {
	return gzipSync(Buffer.concat(chunks));
}

/** Reads a program that is in no file. The trace keeps its bytes, so that a scenario can be saved with them. */
export async function readUnsaved(bytes: Bytes, given: Given, note: Note): Promise<SourcedTrace> {
	const chunks: Uint8Array[] = [];
	async function * kept(): Bytes {
		for await (const chunk of bytes) {
			chunks.push(chunk);
			yield chunk;
		}
	}

	const trace = await readProgram(kept(), given, note);
	return {...trace, origin: writeOptions(given, optionsIn(['input'])), unsaved: () => pack(chunks)};
}
