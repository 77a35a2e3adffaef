import {PageIndex} from './page-index.ts';

/** The characters of a name: letters, digits and `_`, in any script. */
export const nameCharacter = String.raw`[\p{L}\p{M}\p{Nd}_]`;

/** Names, numbered in order of first appearance. Case does not matter, and the first spelling is kept. */
export class Names {
	readonly spellings: string[] = [];
	private readonly numbers = new Map<string, number>();

	get count(): number {
		return this.spellings.length;
	}

	find(name: string): number | undefined {
		return this.numbers.get(fold(name));
	}

	intern(name: string): number {
		let number = this.find(name);
		if (number === undefined) {
			number = this.spellings.push(name) - 1;
			this.numbers.set(fold(name), number);
		}

		return number;
	}
}

function fold(name: string): string {
	return name.toUpperCase().toLowerCase().normalize();
}

/** The pages of a trace: from a page as people write it to its id, and back. Pages are all numbers or all names. */
export class Pages {
	readonly index = new PageIndex();
	/** Empty if pages are numbers. Otherwise a page's number is its place here. */
	readonly names = new Names();
	/** Empty if the input names no process. */
	readonly processes = new Names();
	/** The input was in hex, so the screen is too. */
	hex = false;

	get count(): number {
		return this.index.count;
	}

	get named(): boolean {
		return this.names.count > 0;
	}

	intern(number: bigint, owner = 0): number {
		return this.index.intern(Number(number & 0xFF_FF_FF_FFn), Number(number >> 32n), owner);
	}

	number(page: number): bigint {
		return (BigInt(this.index.high(page)) << 32n) | BigInt(this.index.low(page));
	}

	/** The page's own name, or its number in decimal. */
	name(page: number): string {
		const low = this.index.low(page);
		return this.named ? this.names.spellings[low] : String(this.index.high(page) === 0 ? low : this.number(page));
	}

	process(page: number): string | undefined {
		return this.processes.spellings.at(this.index.owner(page));
	}

	processName(process: number): string {
		return this.processes.spellings[process];
	}

	/** Each page's process, if the input names any. */
	owners(): Uint8Array | undefined {
		const {count, index, processes} = this;
		return processes.count === 0 ? undefined : new Uint8Array(count).map((_, page) => index.owner(page));
	}

	/** Adds a page of another trace, as a new one of this process, and returns its id here. */
	adopt(other: Pages, page: number, owner: number): number {
		this.hex ||= other.hex;
		const low = other.named ? this.names.intern(other.name(page)) : other.index.low(page);
		return this.index.append(low, other.index.high(page), owner);
	}

	/** A name that no other page has: `7`, or `A:7` where there are processes. */
	fullName(page: number): string {
		return this.qualify(page, this.name(page));
	}

	/** The page as the screen shows it. */
	label(page: number): string {
		return this.qualify(page, this.hex ? `0x${this.number(page).toString(16)}` : this.name(page));
	}

	/** The id of a page written as its full name or its label, if the trace has it. */
	find(written: string): number | undefined {
		const [name, process] = written.split(':').toReversed() as [string, string?];
		const owner = process === undefined && this.processes.count === 0 ? 0 : this.processes.find(process ?? '');
		const number = this.named ? this.names.find(name) : /^(?:\d+|0x[\da-f]+)$/i.exec(name)?.[0];
		if (owner === undefined || number === undefined) {
			return undefined;
		}

		const id = this.index.find(Number(BigInt(number) & 0xFF_FF_FF_FFn), Number(BigInt(number) >> 32n), owner);
		return id === -1 ? undefined : id;
	}

	private qualify(page: number, name: string): string {
		return this.processes.count === 0 ? name : `${this.process(page)}:${name}`;
	}
}
