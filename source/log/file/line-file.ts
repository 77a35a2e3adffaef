import {Buffer, constants} from 'node:buffer';
import {readSync} from 'node:fs';
import {Damage} from './event-lines.ts';

/** `next` is the offset of the following line. A line that the file ends in the middle of is not `ended`. */
export type Line = {text: string; next: number; ended: boolean};

/** Reads the lines of an open file from any offset, holding only a little of it at a time. */
export class LineFile {
	private buffer = Buffer.alloc(0);
	private start = 0;

	constructor(private readonly descriptor: number) {}

	lineAt(offset: number): Line | undefined {
		const buffered = offset >= this.start ? this.buffer.indexOf(10, offset - this.start) : -1;
		const end = buffered === -1 ? this.fill(offset) : buffered;
		const text = this.buffer.toString('utf8', offset - this.start, end === -1 ? undefined : end);
		if (end === -1) {
			return text === '' ? undefined : {text, next: this.start + this.buffer.length, ended: false};
		}

		return {text, next: this.start + end + 1, ended: true};
	}

	/** Reads from `offset` until there is a line end, and returns its index: -1 if the file ends first. */
	private fill(offset: number): number {
		this.start = offset;
		for (let size = 2 ** 16; size < constants.MAX_STRING_LENGTH; size *= 4) {
			const buffer = Buffer.allocUnsafe(size);
			this.buffer = buffer.subarray(0, readSync(this.descriptor, buffer, 0, size, offset));
			const end = this.buffer.indexOf(10);
			if (end !== -1 || this.buffer.length < size) {
				return end;
			}
		}

		throw new Damage('it is too long');
	}
}
