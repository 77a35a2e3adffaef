// The segments of an executable or a shared library, from its program headers. See elf(5).
import {Buffer} from 'node:buffer';
import fs from 'node:fs';

/** The addresses are those in the file, before it is loaded. */
export type Segment = {start: number; end: number; isCode: boolean};

/** A file that `isFixed` is always loaded at its own addresses. Any other is position-independent. */
export type Elf = {isFixed: boolean; segments: Segment[]};

const magic = '\u007FELF';
const fileHeaderBytes = 64;
const fixedExecutable = 2;
const loadedSegment = 1;
const executableFlag = 1;

/** Where the fields stand in the file's header, and then in a program header. */
const layouts = {
	32: {
		table: 28, entryBytes: 42, entries: 44, flags: 24, address: 8, size: 20,
	},
	64: {
		table: 32, entryBytes: 54, entries: 56, flags: 4, address: 16, size: 40,
	},
};

function readAt(descriptor: number, position: number, length: number): Buffer {
	const bytes = Buffer.alloc(length);
	return bytes.subarray(0, fs.readSync(descriptor, bytes, 0, length, position));
}

function readOpened(descriptor: number): Elf | undefined {
	const header = readAt(descriptor, 0, fileHeaderBytes);
	if (!header.toString('latin1').startsWith(magic)) {
		return undefined;
	}

	const [is64, isLittleEndian] = [header[4] === 2, header[5] === 1];
	const layout = layouts[is64 ? 64 : 32];
	const field = (bytes: Buffer, at: number, size: number): number =>
		isLittleEndian ? bytes.readUIntLE(at, size) : bytes.readUIntBE(at, size);
	// The low six bytes of a 64-bit word hold any address that a program can have.
	const lowBytes = isLittleEndian ? 0 : 2;
	const word = (bytes: Buffer, at: number): number => is64 ? field(bytes, at + lowBytes, 6) : field(bytes, at, 4);
	const [table, entryBytes] = [word(header, layout.table), field(header, layout.entryBytes, 2)];
	const segments = Array
		.from({length: field(header, layout.entries, 2)}, (_, index) => table + (index * entryBytes))
		.map(position => readAt(descriptor, position, entryBytes))
		.filter(entry => field(entry, 0, 4) === loadedSegment)
		.map(entry => ({
			start: word(entry, layout.address),
			end: word(entry, layout.address) + word(entry, layout.size),
			isCode: (field(entry, layout.flags, 4) & executableFlag) !== 0,
		}));
	return {isFixed: field(header, 16, 2) === fixedExecutable, segments};
}

/** Undefined if the file is not ELF, is cut off, or is gone. */
export function readElf(file: string): Elf | undefined {
	let descriptor: number | undefined;
	try {
		descriptor = fs.openSync(file, 'r');
		return readOpened(descriptor);
	} catch {
		return undefined;
	} finally {
		if (descriptor !== undefined) {
			fs.closeSync(descriptor);
		}
	}
}
