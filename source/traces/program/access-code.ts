/*
A program's accesses as bytes. Each record is one number in LEB128, whose two lowest bits say what the rest is:

    0  a fetch     the instruction's index, less the one after the last instruction's
    1  a read      the low 32 bits of the address, less those of this instruction's last read or write
    2  a write     the same
    3  no access   the high 32 bits of the addresses that this instruction reads and writes from now on

Differences are zigzag-encoded. So straight-line code is all zeros, and a loop over an array repeats itself exactly.
*/
import {copyInto} from '../page-index.ts';

const kinds = {
	fetch: 0, read: 1, write: 2, highHalf: 3,
};
const kindCount = 4;
const halfSize = 2 ** 32;
const longestRecord = 5;
const greatestWeight = 128 ** longestRecord;
const chunkBytes = 2 ** 16;

/** Past 2⁵³ only a bigint is exact. */
export type Address = number | bigint;

export function addressFromHex(digits: string): Address {
	const address = Number.parseInt(digits, 16);
	return Number.isSafeInteger(address) ? address : BigInt(`0x${digits}`);
}

/** 0, -1, 1, -2 and so on become 0, 1, 2, 3, so that a small difference of either sign is a small number. */
const zigzag = (difference: number): number => ((difference << 1) ^ (difference >> 31)) >>> 0;
const unzigzag = (value: number): number => (value >>> 1) ^ -(value & 1);

export class AccessEncoder {
	accesses = 0;
	private readonly fullChunks: Uint8Array[] = [];
	private chunk = new Uint8Array(chunkBytes);
	private length = 0;
	private instruction = -1;
	/** For each instruction, the low and then the high half of its last address. */
	private halves = new Uint32Array(1024);

	get chunks(): Uint8Array[] {
		return [...this.fullChunks, this.chunk.subarray(0, this.length)];
	}

	fetch(instruction: number): void {
		this.put(kinds.fetch, zigzag(instruction - (this.instruction + 1)));
		this.instruction = instruction;
		this.accesses++;
		if (2 * instruction >= this.halves.length) {
			this.halves = copyInto(new Uint32Array(4 * instruction), this.halves);
		}
	}

	/** A read or a write by the instruction that was fetched last. */
	data(address: Address, write: boolean): void {
		const {halves, instruction} = this;
		const low = typeof address === 'bigint' ? Number(BigInt.asUintN(32, address)) : address >>> 0;
		const high = typeof address === 'bigint' ? Number(address >> 32n) : (address - low) / halfSize;
		if (high !== halves[(2 * instruction) + 1]) {
			this.put(kinds.highHalf, high);
			halves[(2 * instruction) + 1] = high;
		}

		this.put(write ? kinds.write : kinds.read, zigzag(low - halves[2 * instruction]));
		halves[2 * instruction] = low;
		this.accesses++;
	}

	private put(kind: number, value: number): void {
		if (this.length + longestRecord > chunkBytes) {
			this.fullChunks.push(this.chunk.subarray(0, this.length));
			this.chunk = new Uint8Array(chunkBytes);
			this.length = 0;
		}

		let rest = (value * kindCount) + kind;
		for (; rest >= 128; rest = Math.floor(rest / 128)) {
			this.chunk[this.length++] = (rest % 128) + 128;
		}

		this.chunk[this.length++] = rest;
	}
}

type Listener = (instruction: number, address: Address, write: boolean) => void;

export class AccessDecoder {
	private instruction = -1;
	private readonly halves: Uint32Array;
	/** The part of a record that has been read, and the weight of its next byte. A chunk may end anywhere. */
	private record = 0;
	private weight = 1;

	/** `instructions` has the address of each. */
	constructor(private readonly instructions: readonly Address[], private readonly onAccess: Listener) {
		this.halves = new Uint32Array(2 * instructions.length);
	}

	get isBetweenRecords(): boolean {
		return this.weight === 1;
	}

	/** Returns false at bytes that no encoder would have written. */
	read(chunk: Uint8Array): boolean {
		let {record, weight} = this;
		for (const byte of chunk) {
			record += (byte & 127) * weight;
			weight *= 128;
			if (byte < 128) {
				if (weight > greatestWeight || !this.apply(record & 3, Math.floor(record / kindCount))) {
					return false;
				}

				record = 0;
				weight = 1;
			}
		}

		this.record = record;
		this.weight = weight;
		return weight < greatestWeight;
	}

	private apply(kind: number, value: number): boolean {
		const {halves, instructions} = this;
		if (kind === kinds.fetch) {
			this.instruction += 1 + unzigzag(value);
		}

		const {instruction} = this;
		if (instruction < 0 || instruction >= instructions.length || value >= halfSize) {
			return false;
		}

		if (kind === kinds.fetch) {
			this.onAccess(instruction, instructions[instruction], false);
		} else if (kind === kinds.highHalf) {
			halves[(2 * instruction) + 1] = value;
		} else {
			halves[2 * instruction] += unzigzag(value);
			const address = joined(halves[2 * instruction], halves[(2 * instruction) + 1]);
			this.onAccess(instruction, address, kind === kinds.write);
		}

		return true;
	}
}

function joined(low: number, high: number): Address {
	return high < 2 ** 21 ? (high * halfSize) + low : (BigInt(high) << 32n) | BigInt(low);
}
