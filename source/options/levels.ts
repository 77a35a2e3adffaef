// How an address is split among the levels of a page table, in real machines and in exercises.
import {inDecimal} from './numerals.ts';
import {BadValue, wholeNumberIn, type ValueKind} from './values.ts';

export const mostLevels = 8;

/** An index is a JavaScript number, which is exact up to here. */
export const widestIndex = 52;

export const indexBitList: ValueKind<number[]> = {
	placeholder: 'BITS',
	read(text) {
		const bits = text.split(/[\s,+]+/).map(part => wholeNumberIn(inDecimal(part)));
		if (bits.length > mostLevels || !bits.every(width => width >= 1 && width <= widestIndex)) {
			throw new BadValue(`at most ${mostLevels} widths, each from 1 to ${widestIndex} bits, such as 10,10`);
		}

		return bits;
	},
	write: bits => bits.join(','),
};

export type Architecture = {
	virtualBits: number;
	physicalBits: number;
	entrySize: number;
	/** What its manual calls the table of each level, from the root down, with 4 KiB pages. */
	tables: readonly string[];
	/** Whether addresses have 64 bits, of which those above `virtualBits` copy the highest that is translated. */
	signExtends: boolean;
};

export const architecturePageSize = 4096;

/** From Intel's SDM (volume 3, "Paging"), the RISC-V privileged specification, and Arm's DEN0024A. */
export const architectures = {
	'x86-32': {
		virtualBits: 32, physicalBits: 32, entrySize: 4, tables: ['Directory', 'Table'], signExtends: false,
	},
	'x86-64': {
		virtualBits: 48, physicalBits: 52, entrySize: 8, tables: ['PML4', 'PDPT', 'PD', 'PT'], signExtends: true,
	},
	sv32: {
		virtualBits: 32, physicalBits: 34, entrySize: 4, tables: ['Level 1', 'Level 0'], signExtends: false,
	},
	sv39: {
		virtualBits: 39, physicalBits: 56, entrySize: 8, tables: ['Level 2', 'Level 1', 'Level 0'], signExtends: true,
	},
	arm64: {
		virtualBits: 48, physicalBits: 48, entrySize: 8, tables: ['L0', 'L1', 'L2', 'L3'], signExtends: true,
	},
} as const satisfies Record<string, Architecture>;

export const architectureNames = Object.keys(architectures) as Array<keyof typeof architectures>;

/** The bits that it takes to number so many things from 0. */
export function bitsFor(count: number | bigint): number {
	return count <= 1 ? 0 : (BigInt(count) - 1n).toString(2).length;
}

export const isPowerOfTwo = (value: number): boolean => 2 ** bitsFor(value) === value;

/** The bits that index a table which fills a page. It is under 1 if a page does not hold two entries. */
export function bitsPerTable(pageSize: number, entrySize: number): number {
	return bitsFor(Math.floor(pageSize / entrySize) + 1) - 1;
}

/**
The same for a real machine. A large page, such as 2 MiB on x86-64, takes the place of the lowest tables, and the
others stay 4 KiB. Under any other page size, as with Arm's 16 KiB, each table fills a page.
*/
export function bitsPerRealTable(pageSize: number, entrySize: number): number {
	const usual = bitsPerTable(architecturePageSize, entrySize);
	const beyond = bitsFor(pageSize) - bitsFor(architecturePageSize);
	return beyond >= 0 && beyond % usual === 0 ? usual : bitsPerTable(pageSize, entrySize);
}

/**
Splits a page number's bits among the levels, from the root down. Each table below the root takes `perTable`, and the
root takes what is left, which is under 1 if the levels are too many. By default they are the fewest for which the
root is no larger than the others.
*/
export function splitIndexBits(pageBits: number, perTable: number, levels?: number): number[] {
	const below = (levels ?? Math.max(1, Math.ceil(pageBits / perTable))) - 1;
	return [pageBits - (below * perTable), ...Array.from({length: below}, () => perTable)];
}

type Widths = {pageSize?: number; arch?: string; virtualBits?: number; indexBits?: number[]};

/** The page size that is given, or that follows from the widths of an address or from the machine's name. */
export function impliedPageSize({pageSize, arch, virtualBits, indexBits}: Widths): number | undefined {
	const offsetBits = virtualBits && indexBits?.reduce((left, bits) => left - bits, virtualBits);
	const fromWidths = offsetBits !== undefined && offsetBits >= 0 && offsetBits <= 32 ? 2 ** offsetBits : undefined;
	return pageSize ?? (arch === undefined ? fromWidths : architecturePageSize);
}
