import {InputError} from '../options/errors.ts';
import {
	badArchive, peek, startsWith, type Bytes,
} from './bytes.ts';

async function * gunzip(bytes: Bytes): Bytes {
	const [{createGunzip}, {pipeline}] = await Promise.all([import('node:zlib'), import('node:stream')]);
	try {
		// The pipeline hands any error on to the stream that is read here.
		yield * pipeline(bytes, createGunzip({chunkSize: 2 ** 18}), () => undefined);
	} catch (error) {
		const {code} = error as NodeJS.ErrnoException;
		throw code?.startsWith('Z_') ? badArchive('gzip', code === 'Z_BUF_ERROR' ? 'cut off' : 'damaged') : error as Error;
	}
}

const otherArchives = Object.entries({
	'an xz archive. Unpack it in a pipe: xzcat FILE | pagestep': [0xFD, 0x37, 0x7A, 0x58],
	'a bzip2 archive. Unpack it in a pipe: bzcat FILE | pagestep': [0x42, 0x5A, 0x68, 0x39],
	'a zip archive, or a spreadsheet. Unpack it, or save it as CSV': [0x50, 0x4B, 3, 4],
});

/** Unpacks a stream that its first bytes show to be compressed. */
export async function decompress(bytes: Bytes): Promise<{bytes: Bytes; compressed: boolean}> {
	const {head, whole} = await peek(bytes, 4);
	if (startsWith(head, [0x1F, 0x8B, 8])) {
		return {bytes: gunzip(whole), compressed: true};
	}

	// The second is a skippable frame, with which `pzstd` begins.
	if (startsWith(head, [0x28, 0xB5, 0x2F, 0xFD]) || startsWith(head, [0x50, 0x2A, 0x4D, 0x18])) {
		const {unzstd} = await import('./zstd.ts');
		return {bytes: unzstd(whole), compressed: true};
	}

	const other = otherArchives.find(([, magic]) => startsWith(head, magic));
	if (other) {
		throw new InputError(`This binary file is ${other[0]}.`);
	}

	return {bytes: whole, compressed: false};
}
