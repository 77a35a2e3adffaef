// The segments of an executable or a shared library, from its program headers. See elf(5).
import fs from 'node:fs';

/** The addresses are those in the file, before it is loaded. */
export type Segment = {start: number; end: number; isCode: boolean};

/** A file that `isFixed` is always loaded at its own addresses. Any other is position-independent. */
export type Elf = {isFixed: boolean; segments: Segment[]};

/** 0x7F, and then "ELF". */
const magic = 0x7F_45_4C_46;
const fileHeaderBytes = 64;
const typeField = 16;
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

function readAt(descriptor: number, position: number, length: number): DataView {
	const bytes = new Uint8Array(length);
	return new DataView(bytes.buffer, 0, fs.readSync(descriptor, bytes, 0, length, position));
}

function readOpened(descriptor: number): Elf | undefined {
	const header = readAt(descriptor, 0, fileHeaderBytes);
	if (header.getUint32(0) !== magic) {
		return undefined;
	}

	const [is64, isLittleEndian] = [header.getUint8(4) === 2, header.getUint8(5) === 1];
	const layout = layouts[is64 ? 64 : 32];
	const half = (at: number): number => header.getUint16(at, isLittleEndian);
	const word = (view: DataView, at: number): number => view.getUint32(at, isLittleEndian);
	const address = (view: DataView, at: number): number =>
		is64 ? Number(view.getBigUint64(at, isLittleEndian)) : word(view, at);
	const [table, entryBytes] = [address(header, layout.table), half(layout.entryBytes)];
	const entryAt = (index: number): DataView => readAt(descriptor, table + (index * entryBytes), entryBytes);
	const segments = Array.from({length: half(layout.entries)}, (_, index) => entryAt(index))
		.filter(entry => word(entry, 0) === loadedSegment)
		.map(entry => ({
			start: address(entry, layout.address),
			end: address(entry, layout.address) + address(entry, layout.size),
			isCode: (word(entry, layout.flags) & executableFlag) !== 0,
		}));
	return {isFixed: half(typeField) === fixedExecutable, segments};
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
