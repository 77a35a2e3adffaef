import {Buffer, constants} from 'node:buffer';
import {fstatSync, readSync, type Stats} from 'node:fs';
import {crc32} from 'node:zlib';
import {Damage} from './event-lines.ts';

/** `next` is the offset of the following line. A line that the file ends in the middle of is not `ended`. */
export type Line = {text: string; next: number; ended: boolean};

const blockSize = 2 ** 16;
const lineEnd = 10;

/**
Reads the lines of an open file from any offset, holding only a block of it at a time.
It gives only what the file held when it was opened. If that is gone, it throws the error that `changed` makes.
*/
export class LineFile {
	private readonly opened: Stats;
	/** The CRC of each block that has been read, by its index. */
	private readonly checksums = new Map<number, number>();
	private cached = {index: -1, bytes: Buffer.alloc(0)};

	constructor(private readonly descriptor: number, private readonly changed: () => Error) {
		this.opened = fstatSync(descriptor);
	}

	lineAt(offset: number): Line | undefined {
		const parts: Uint8Array[] = [];
		for (let position = offset; position < this.opened.size;) {
			const block = this.block(Math.floor(position / blockSize));
			const start = position % blockSize;
			const end = block.indexOf(lineEnd, start);
			if (end !== -1) {
				const whole = parts.length === 0 ? undefined : Buffer.concat([...parts, block.subarray(0, end)]);
				const text = whole?.toString() ?? block.toString('utf8', start, end);
				return {text, next: position + (end - start) + 1, ended: true};
			}

			parts.push(block.subarray(start));
			position += block.length - start;
			if (position - offset > constants.MAX_STRING_LENGTH / 2) {
				throw new Damage('it is too long');
			}
		}

		const text = Buffer.concat(parts).toString();
		return text === '' ? undefined : {text, next: this.opened.size, ended: false};
	}

	private block(index: number): typeof this.cached.bytes {
		if (index !== this.cached.index) {
			const bytes = Buffer.allocUnsafe(Math.min(blockSize, this.opened.size - (index * blockSize)));
			if (!this.readUnchanged(index, bytes)) {
				throw this.changed();
			}

			this.cached = {index, bytes};
		}

		return this.cached.bytes;
	}

	/** A block must match its checksum. On its first reading it has none, so the file's size and mtime are checked. */
	private readUnchanged(index: number, bytes: Uint8Array): boolean {
		try {
			if (readSync(this.descriptor, bytes, 0, bytes.length, index * blockSize) < bytes.length) {
				return false;
			}

			if (this.checksums.has(index)) {
				return this.checksums.get(index) === crc32(bytes);
			}

			const {size, mtimeMs} = fstatSync(this.descriptor);
			if (size !== this.opened.size || mtimeMs !== this.opened.mtimeMs) {
				return false;
			}

			this.checksums.set(index, crc32(bytes));
			return true;
		} catch {
			// On a network disk, a file that another machine has replaced can no longer be read.
			return false;
		}
	}
}
