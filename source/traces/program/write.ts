import {Buffer} from 'node:buffer';
import type {AccessEncoder} from './access-code.ts';
import {programVersion, type Description} from './description.ts';
import {programFormat} from './signature.ts';

/** The contents of a saved program, before they are compressed. */
export function programChunks(description: Description, {accesses, chunks}: AccessEncoder): Uint8Array[] {
	const header = {format: programFormat, version: programVersion, accesses};
	return [Buffer.from(`${JSON.stringify(header)}\n${JSON.stringify(description)}\n`), ...chunks];
}
