import {limits} from '../options/limits.ts';
import {InputError} from '../text/errors.ts';
import {grouped} from '../text/numbers.ts';
import {copyInto} from './page-index.ts';
import {Pages} from './pages.ts';
import type {Trace} from './trace.ts';

const defaultPageSize = 4096;

/** The system backs an array with memory only where it is written. So large steps are free, and save copying. */
const growth = 128;
const firstCapacity = 1024;

export type BuilderOptions = {pageSize?: number; collapse?: boolean};

/** `count` accesses at `first`, `first + step` and so on, all done `times` over. */
export type Range = {first: number | bigint; step: number; count: number; times: number; write: boolean; owner: number};

/** The range of one access. */
export function single(first: number | bigint, write = false, owner = 0): Range {
	return {
		first, step: 0, count: 1, times: 1, write, owner,
	};
}

export function tooManyAccesses(): InputError {
	const problem = `The input has more than ${grouped(limits.accesses)} accesses, which is the limit.`;
	return new InputError(`${problem} Give a shorter part of it.`);
}

function stepped(first: number | bigint, steps: number, step: number): number | bigint {
	return typeof first === 'bigint' ? first + (BigInt(steps) * BigInt(step)) : first + (steps * step);
}

/** The least capacity that holds so many accesses. */
function capacityFor(length: number): number {
	let capacity = firstCapacity;
	while (capacity < length) {
		capacity *= growth;
	}

	return Math.min(capacity, limits.accesses);
}

/** Gathers accesses into a `Trace`. Every format adds its accesses here, so limits and options hold for all alike. */
export class TraceBuilder {
	/** How many accesses were added, counting those that `--collapse` merged. */
	added = 0;
	/** How many the trace has so far. */
	length = 0;
	/** Given one, the numbers added are addresses. It cannot change after the first. */
	pageSize: number | undefined;
	private readonly collapse: boolean;
	private accessed = new Int32Array(0);
	private writes: Uint8Array | undefined;
	private offsets: Uint32Array | undefined;

	constructor(options: BuilderOptions, readonly pages = new Pages()) {
		this.pageSize = options.pageSize;
		this.collapse = options.collapse ?? false;
	}

	/** Says that the numbers to come are addresses, whether or not a page size was given. */
	expectAddresses(base: 10 | 16): void {
		this.pageSize ??= defaultPageSize;
		this.pages.hex = base === 16;
	}

	/** Sets memory aside for so many accesses in all, so that the arrays need not grow on the way. */
	reserve(capacity: number): void {
		this.accessed = copyInto(new Int32Array(capacity), this.accessed);
		this.writes &&= copyInto(new Uint8Array(capacity), this.writes);
		if (this.pageSize !== undefined) {
			this.offsets = copyInto(new Uint32Array(capacity), this.offsets ?? []);
		}
	}

	/** Adds an access to a page, or to an address if there is a page size. Past 2⁵³ only a bigint is exact. */
	add(value: number | bigint, write: boolean, owner = 0): void {
		const {pageSize} = this;
		if (typeof value === 'bigint') {
			const size = BigInt(pageSize ?? 1);
			this.addPage(this.pages.intern(value / size, owner), write, Number(value % size));
			return;
		}

		const page = pageSize === undefined ? value : Math.floor(value / pageSize);
		const low = page >>> 0;
		const high = low === page ? 0 : (page - low) / (2 ** 32);
		const offset = pageSize === undefined ? 0 : value - (page * pageSize);
		this.addPage(this.pages.index.intern(low, high, owner), write, offset);
	}

	/** Adds a read of each of these numbers, as `add` would. */
	addReads(numbers: Int32Array): void {
		if (this.pageSize !== undefined || this.collapse || this.added + numbers.length > limits.accesses) {
			for (const number of numbers) {
				this.add(number, false);
			}

			return;
		}

		this.added += numbers.length;
		this.makeRoom(numbers.length);
		this.pages.index.internAll(numbers, this.accessed.subarray(this.length, this.length + numbers.length));
		this.length += numbers.length;
	}

	addRange({first, step, count, times, write, owner}: Range): void {
		for (let time = 0; time < times; time++) {
			for (let index = 0; index < count; index++) {
				this.add(stepped(first, index, step), write, owner);
			}
		}
	}

	/** Adds an access to a page that already has its id. */
	addPage(page: number, write: boolean, offset: number): void {
		if (++this.added > limits.accesses) {
			throw tooManyAccesses();
		}

		if (!this.collapse || this.length === 0 || this.accessed[this.length - 1] !== page) {
			this.makeRoom(1);
			if (this.offsets) {
				this.offsets[this.length] = offset;
			}

			this.accessed[this.length++] = page;
		}

		if (write) {
			this.writes ??= new Uint8Array(this.accessed.length);
			this.writes[this.length - 1] = 1;
		}
	}

	finish(readAs: string): Trace {
		const {length, pages, pageSize} = this;
		const accessed = this.accessed.subarray(0, length);
		const writes = this.writes?.subarray(0, length);
		const offsets = this.offsets?.subarray(0, length);
		return {
			length, pages, accessed, writes, offsets, pageSize, readAs,
		};
	}

	private makeRoom(more: number): void {
		if (this.length + more > this.accessed.length) {
			this.reserve(capacityFor(this.length + more));
		}
	}
}

/** Only counts the accesses of ranges and repeats, so that a limit can be checked before memory is set aside. */
export class CountingBuilder extends TraceBuilder {
	override addRange({count, times}: Range): void {
		this.added += count * times;
	}
}
