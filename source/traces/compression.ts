import {InputError} from '../text/errors.ts';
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
		const fault = code === 'Z_BUF_ERROR' ? 'cut off' : 'damaged';
		throw code?.startsWith('Z_') ? badArchive('gzip', fault) : error as Error;
	}
}

/** Archives that pagestep does not unpack, by their first bytes. The digit in bzip2's is its level. */
const otherArchives: Array<[RegExp, string]> = [
	[/^\u00FD7zXZ/, 'an xz archive. Unpack it in a pipe: xzcat FILE | pagestep'],
	[/^BZh[1-9](?:1AY|\u0017rE)/, 'a bzip2 archive. Unpack it in a pipe: bzcat FILE | pagestep'],
	[/^\u0004"M\u0018/, 'an lz4 archive. Unpack it in a pipe: lz4cat FILE | pagestep'],
	[/^7z\u00BC\u00AF/, 'a 7z archive. Unpack it first'],
	[/^PK\u0003\u0004/, 'a zip archive, or a spreadsheet. Unpack it, or save it as CSV'],
	[/^%PDF-/, 'a PDF. Copy the references out of it, and paste them'],
];

export function isGzip(head: Uint8Array): boolean {
	return startsWith(head, [0x1F, 0x8B, 8]);
}

/** Unpacks a stream that its first bytes show to be compressed. */
export async function decompress(bytes: Bytes): Promise<{bytes: Bytes; compressed: boolean}> {
	const {head, whole} = await peek(bytes, 8);
	if (isGzip(head)) {
		return {bytes: gunzip(whole), compressed: true};
	}

	// The second is a skippable frame, with which `pzstd` begins.
	if (startsWith(head, [0x28, 0xB5, 0x2F, 0xFD]) || startsWith(head, [0x50, 0x2A, 0x4D, 0x18])) {
		const {unzstd} = await import('./zstd.ts');
		return {bytes: unzstd(whole), compressed: true};
	}

	const other = otherArchives.find(([magic]) => magic.test(String.fromCodePoint(...head.subarray(0, 8))));
	if (other) {
		throw new InputError(`This binary file is ${other[1]}.`);
	}

	return {bytes: whole, compressed: false};
}
