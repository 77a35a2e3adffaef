/*
Reads Valgrind's log as it comes. These are the lines that matter:

    --17535-- Reading syms from /usr/lib/libc.so.6
    --17535--    svma 0x0000026380, avma 0x000486c380      where its code is in the file, and where in memory
    I  00109135,3                                          an instruction is fetched
     L 1fff000d70,8                                        it loads; S stores and M modifies
    SYSCALL[17535,1](12) sys_brk ( 0x4056000 ) --> [pre-success] Success(0x4056000)
    ==17535== Process terminating with default action of signal 11 (SIGSEGV)
    ==17535==    at 0x1092E5: main (crash.c:9)

The line of a system call is written in parts, so any other line may begin in the middle of it.
*/
import path from 'node:path';
import {limits} from '../../options/limits.ts';
import {AccessEncoder, addressFromHex, type Address} from '../../traces/program/access-code.ts';
import {labels, type AddressSpace, type LoadedObject} from './address-space.ts';

/** Code that is in no object was made as the program ran. */
export type Instruction = {address: Address; object: LoadedObject | undefined};

/** Hears that the program writes to the descriptors 1 or 2, or reads from 0. */
export type StreamListener = {onOutput(): void; onInput(): void};

const access = /(?:I | [LSM]) [\da-f]{8,16},\d+\n/y;
const accessAfterCall = /^((?:SYSCALL| --> ).*?)((?:I | [LSM]) [\da-f]{8,16},\d+)$/;
const systemCall = /^SYSCALL\[\d+,(\d+)]\(\d+\) sys_(\w+) ?\( (.*?) \)(?:.* Success\((?:0x0:)?(0x[\da-f]+)\))?/;

/** The flags of `mmap` on Linux. */
const mapFlags = {anonymous: 0x20, stack: 0x2_00_00};

const [comma, zero, nine, letterA] = [...',09a'].map(character => character.codePointAt(0)!);

/** The address that is written in hex from here up to a comma. */
function addressAt(text: string, start: number): Address {
	let address = 0;
	let end = start;
	for (let code = text.codePointAt(end)!; code !== comma; code = text.codePointAt(++end)!) {
		address = (16 * address) + (code <= nine ? code - zero : code - letterA + 10);
	}

	return address <= Number.MAX_SAFE_INTEGER ? address : addressFromHex(text.slice(start, end));
}

function isLoader(object: LoadedObject | undefined): boolean {
	return object?.isProgram === false && /^ld(?:64)?[-.]/.test(path.basename(object.file));
}

export class ValgrindLog {
	readonly encoder = new AccessEncoder();
	/** In the order in which they first ran. */
	readonly instructions: Instruction[] = [];
	/** Where the program was when a signal killed it, and then where each function had been called from. */
	readonly backtrace: Instruction[] = [];
	/** Whether the program has tried to make more accesses than it may. */
	isFull = false;
	/** Whether its last act was a call to `exec`. */
	hasExecuted = false;
	hasForked = false;
	hasThreads = false;
	/** The first thing that Valgrind said of its own failure. */
	complaint: string | undefined;
	private readonly indexes = new Map<Address, number>();
	private latest: Instruction | undefined;
	private objectBeingRead = '';
	private isDying = false;
	private unfinishedLine = '';

	constructor(
		private readonly space: AddressSpace,
		private readonly mostAccesses: number,
		private readonly streams: StreamListener,
	) {}

	/** Nearly every line is an access, and is read where it stands. A string for each would double the time. */
	read(piece: string): void {
		const text = this.unfinishedLine + piece;
		let start = 0;
		for (let end = text.indexOf('\n'); end !== -1 && !this.isFull; end = text.indexOf('\n', start)) {
			access.lastIndex = start;
			if (access.test(text)) {
				this.readAccess(text, start);
			} else {
				this.readOtherLine(text.slice(start, end));
			}

			start = end + 1;
		}

		this.unfinishedLine = this.isFull ? '' : text.slice(start);
	}

	/** A call to `exec` that succeeds never finishes its line. */
	end(): void {
		this.readCall(this.unfinishedLine);
	}

	private readOtherLine(line: string): void {
		const [, message = line, following] = accessAfterCall.exec(line) as Array<string | undefined> ?? [];
		this.readCall(message);
		this.readMessage(message);
		if (following !== undefined) {
			this.readAccess(following, 0);
		}
	}

	private readAccess(text: string, start: number): void {
		const {encoder, instructions} = this;
		const address = addressAt(text, start + 'I  '.length);
		this.hasExecuted = false;
		if (encoder.accesses === this.mostAccesses || instructions.length === limits.instructions) {
			this.isFull = true;
		} else if (text[start] === 'I') {
			const index = this.indexes.get(address) ?? this.addInstruction(address);
			this.latest = instructions[index];
			encoder.fetch(index);
		} else if (this.latest) {
			this.space.touch(Number(address));
			encoder.data(address, text[start + 1] !== 'L');
		}
	}

	private addInstruction(address: Address): number {
		const index = this.instructions.push({address, object: this.space.objectAt(Number(address))}) - 1;
		this.indexes.set(address, index);
		return index;
	}

	private readCall(line: string): void {
		const [, thread = '1', name, list = '', returned] = systemCall.exec(line) as Array<string | undefined> ?? [];
		const values = list.split(', ').map(Number);
		this.hasThreads ||= thread !== '1';
		if (name === 'execve' || name === 'execveat') {
			this.hasExecuted = true;
		} else if (/^writev?$/.test(name ?? '') && (values[0] === 1 || values[0] === 2)) {
			this.streams.onOutput();
		} else if (/^readv?$/.test(name ?? '') && values[0] === 0) {
			this.streams.onInput();
		} else if (name !== undefined && returned !== undefined) {
			this.readMemoryCall(name, values, Number(returned));
		}
	}

	/** What the dynamic loader maps is either a library, which has a message of its own, or not the program's. */
	private readMemoryCall(name: string, values: readonly number[], address: number): void {
		const {space} = this;
		if (name === 'brk') {
			space.moveBreak(address);
		} else if (name === 'mremap') {
			const [oldAddress, , length] = values;
			space.claim(space.labelAt(oldAddress) ?? labels.mappedHeap, address, address + length);
		} else if (/^mmap2?$/.test(name) && !isLoader(this.latest?.object)) {
			const [, length, , flags] = values;
			const anonymous = (flags & mapFlags.stack) === 0 ? labels.mappedHeap : labels.threadStack;
			space.claim((flags & mapFlags.anonymous) === 0 ? labels.file : anonymous, address, address + length);
		}
	}

	private readMessage(line: string): void {
		const object = /--\d+-- Reading syms from (.+)/.exec(line);
		const placed = /^--\d+-- +svma (0x[\da-f]+), avma (0x[\da-f]+)/.exec(line);
		const discarded = /--\d+-- Discarding syms at (0x[\da-f]+)/.exec(line);
		const frame = /^==\d+== +(?:at|by) (0x[\dA-F]+):/.exec(line);
		if (object) {
			this.objectBeingRead = object[1];
		} else if (placed) {
			this.space.load(this.objectBeingRead, Number(placed[2]) - Number(placed[1]));
		} else if (discarded) {
			this.unload(Number(discarded[1]));
		} else if (frame && this.isDying) {
			this.backtrace.push({address: Number(frame[1]), object: this.space.objectAt(Number(frame[1]))});
		}

		this.isDying ||= /==\d+== Process terminating with default action/.test(line);
		this.hasForked ||= /fork\)?: process \d+ created child/.test(line);
		this.complaint ??= /^(?:==\d+== )?valgrind: +(.+)/i.exec(line)?.[1];
	}

	/** Another library may be loaded at the same addresses, and its instructions must not pass for this one's. */
	private unload(address: number): void {
		const object = this.space.objectAt(address);
		this.space.unload(address);
		for (const [key, index] of this.indexes) {
			if (this.instructions[index].object === object) {
				this.indexes.delete(key);
			}
		}
	}
}
