import {grouped, InputError} from '../options/errors.ts';
import {limits} from '../options/limits.ts';
import {Pages} from './pages.ts';
import type {Trace} from './trace.ts';

export const defaultPageSize = 4096;

/** Accesses are gathered in blocks of this many, so nothing is copied until the length is known. */
const blockLength = 2 ** 16;

type Block = {accessed: Int32Array; writes: Uint8Array; offsets?: Uint32Array};

export type BuilderOptions = {pageSize?: number; collapse?: boolean};

export function tooManyAccesses(): InputError {
	return new InputError(`The input has more than ${grouped(limits.accesses)} accesses, which is the limit. Give a shorter part of it.`);
}

/** Gathers accesses into a `Trace`. Every format adds its accesses here, so limits and options hold for all alike. */
export class TraceBuilder {
	/** How many accesses were added, counting those that `--collapse` merged. */
	added = 0;
	/** Given one, the numbers added are addresses. It cannot change after the first. */
	pageSize: number | undefined;
	private readonly collapse: boolean;
	private readonly blocks: Block[] = [];
	private block: Block = {accessed: new Int32Array(0), writes: new Uint8Array(0)};
	private filled = 0;
	private hasWrites = false;

	constructor(options: BuilderOptions, readonly pages = new Pages()) {
		this.pageSize = options.pageSize;
		this.collapse = options.collapse ?? false;
	}

	/** Says that the numbers to come are addresses, whether or not a page size was given. */
	expectAddresses(base: 10 | 16): void {
		this.pageSize ??= defaultPageSize;
		this.pages.hex = base === 16;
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
		this.addPage(this.pages.index.intern(low, high, owner), write, pageSize === undefined ? 0 : value - (page * pageSize));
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
		for (let rest = numbers; rest.length > 0;) {
			this.makeRoom();
			const part = rest.subarray(0, this.block.accessed.length - this.filled);
			this.pages.index.internAll(part, this.block.accessed.subarray(this.filled, this.filled + part.length));
			this.filled += part.length;
			rest = rest.subarray(part.length);
		}
	}

	/** Adds an access to a page that already has its id. */
	addPage(page: number, write: boolean, offset: number): void {
		if (++this.added > limits.accesses) {
			throw tooManyAccesses();
		}

		if (!this.collapse || this.filled === 0 || this.block.accessed[this.filled - 1] !== page) {
			this.makeRoom();
			if (this.block.offsets) {
				this.block.offsets[this.filled] = offset;
			}

			this.block.accessed[this.filled++] = page;
		}

		if (write) {
			this.block.writes[this.filled - 1] = 1;
			this.hasWrites = true;
		}
	}

	finish(readAs: string): Trace {
		const length = this.blocks.reduce((sum, block) => sum + (block === this.block ? this.filled : block.accessed.length), 0);
		const accessed = new Int32Array(length);
		const writes = new Uint8Array(length);
		const offsets = this.pageSize === undefined ? undefined : new Uint32Array(length);
		let start = 0;
		for (const block of this.blocks.splice(0)) {
			accessed.set(block.accessed.subarray(0, length - start), start);
			// Memory that is never written is never taken from the system.
			if (this.hasWrites) {
				writes.set(block.writes.subarray(0, length - start), start);
			}

			offsets?.set(block.offsets!.subarray(0, length - start), start);
			start += block.accessed.length;
		}

		return {
			length, pages: this.pages, accessed, writes, offsets, pageSize: this.pageSize, readAs,
		};
	}

	private makeRoom(): void {
		if (this.filled < this.block.accessed.length) {
			return;
		}

		// Most traces are short, and trials make thousands of them.
		const length = this.blocks.length === 0 ? 1024 : blockLength;
		this.block = {
			accessed: new Int32Array(length),
			writes: new Uint8Array(length),
			offsets: this.pageSize === undefined ? undefined : new Uint32Array(length),
		};
		this.blocks.push(this.block);
		this.filled = 0;
	}
}
