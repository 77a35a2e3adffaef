import {InputError} from '../options/errors.ts';
import {peek, startsWith, type Bytes} from './bytes.ts';

async function * gunzip(bytes: Bytes): Bytes {
	const [{createGunzip}, {pipeline}] = await Promise.all([import('node:zlib'), import('node:stream')]);
	try {
		// The pipeline hands any error on to the stream that is read here.
		yield * pipeline(bytes, createGunzip({chunkSize: 2 ** 18}), () => undefined);
	} catch (error) {
		const {code} = error as NodeJS.ErrnoException;
		throw code?.startsWith('Z_') ? badArchive('gzip', code === 'Z_BUF_ERROR') : error as Error;
	}
}

function badArchive(kind: string, cutOff: boolean): InputError {
	return new InputError(`The ${kind} archive is ${cutOff ? 'cut off' : 'damaged'}, so none of it is used. Fetch or make it again.`);
}

/** Unpacks a stream that its first bytes show to be compressed. */
export async function decompress(bytes: Bytes): Promise<{bytes: Bytes; compressed: boolean}> {
	const {head, whole} = await peek(bytes, 4);
	return startsWith(head, [0x1F, 0x8B]) ? {bytes: gunzip(whole), compressed: true} : {bytes: whole, compressed: false};
}
