import {Buffer} from 'node:buffer';
import {quote} from '../../text/quoting.ts';
import {LineError} from '../alternatives.ts';
import {decode} from '../encoding.ts';
import {
	isBlank, mostTitleLines, readsAsTitle, tidy, type NumberedLine,
} from '../lines.ts';
import {noteSkipped, Trailer} from '../surroundings.ts';
import {carriageReturn, lineFeed} from '../text-blocks.ts';
import type {Reader, Reading} from './format.ts';
import {LineScanner} from './line-scanner.ts';

/** Reads one line's fields. If the line is whole it adds the access and returns true; otherwise it adds nothing. */
export type LineParser = (line: LineScanner) => boolean;

/** Takes the plainest lines from `start` on, many in one call. It says how far it got, and in how many lines. */
export type FastPath = (block: Uint8Array, start: number) => {end: number; lines: number};

type Extras = {
	/** Matches lines that the format's own tool adds. */
	remark?: RegExp;
	fastPath?: FastPath;
};

/**
Reads a format with one record to a line. Nearly every line passes the format's parser as it stands.
The others are looked at as text: they are tidied and tried again, skipped, or refused with their number.
*/
export class LineReader implements Reader {
	private readonly scanner = new LineScanner();
	private lineNumber = 0;
	private readonly titles: NumberedLine[] = [];
	private readonly trailer = new Trailer();
	/** How many lines of data there have been. */
	private records = 0;
	private nextFastPath = 0;

	/** `expected` completes "It should be ...". */
	constructor(
		private readonly reading: Reading,
		private readonly expected: string,
		private readonly parse: LineParser,
		private readonly extras: Extras = {},
	) {}

	read(block: Uint8Array): void {
		const {scanner, parse} = this;
		let start = 0;
		while (start < block.length) {
			// A fast path that fails on a line is not tried again for a while.
			if (this.extras.fastPath && this.lineNumber >= this.nextFastPath) {
				const {end, lines} = this.extras.fastPath(block, start);
				this.lineNumber += lines;
				this.nextFastPath = this.lineNumber + (lines === 0 ? 64 : 0);
				this.records += lines;
				start = end;
				continue;
			}

			this.lineNumber++;
			scanner.bytes = block;
			scanner.position = start;
			scanner.ok = true;
			let end: number;
			if (parse(scanner)) {
				this.records++;
				end = scanner.position;
			} else {
				end = this.endOfLine(block, start);
				if (end > start) {
					this.retryAsText(decode(block.subarray(start, end)));
				}
			}

			start = end + (block[end] === carriageReturn && block[end + 1] === lineFeed ? 2 : 1);
		}
	}

	end(): void {
		noteSkipped(this.titles, 'a title', this.reading.note);
		this.trailer.end(this.records, this.reading.note);
	}

	private endOfLine(block: Uint8Array, start: number): number {
		for (let end = start; end < block.length; end++) {
			if (block[end] === lineFeed || block[end] === carriageReturn) {
				return end;
			}
		}

		throw this.badLine(decode(block.subarray(start, start + 100)));
	}

	private retryAsText(line: string): void {
		if (isBlank(line) || this.extras.remark?.test(line.trim())) {
			return;
		}

		const {scanner} = this;
		scanner.bytes = Buffer.from(`${tidy(line)}\n`);
		scanner.position = 0;
		scanner.ok = true;
		if (this.parse(scanner)) {
			this.records++;
		} else if (this.records === 0 && readsAsTitle(line) && this.titles.length < mostTitleLines) {
			this.titles.push({text: line, number: this.lineNumber});
		} else {
			this.trailer.add({text: line, number: this.lineNumber}, this.records, this.badLine(line));
		}
	}

	private badLine(line: string): LineError {
		const isTooWide = /\d{20}|[\da-f]{17}/i.test(line);
		const cause = isTooWide ? 'Numbers have at most 64 bits' : `It should be ${this.expected}`;
		const problem = `Cannot read line ${this.lineNumber}: ${quote(line.trim())}.`;
		const advice = 'Fix the line, or name another format with --input-format.';
		return new LineError(this.lineNumber, `${problem} ${cause}. ${advice}`);
	}
}
