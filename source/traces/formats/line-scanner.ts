import {decode} from '../encoding.ts';
import {operations} from '../operations.ts';
import {carriageReturn, lineFeed} from '../text-blocks.ts';

const space = 32;
const tab = 9;
const zero = 48;
/** The bit that makes an ASCII letter lower case. */
const lowerCase = 32;
const [capitalA, smallA, smallX, smallZ] = [65, 97, 120, 122];

/** The value of each byte as a hex digit, or -1. */
const digitValues = new Int8Array(256).fill(-1);
for (const digit of '0123456789abcdefABCDEF') {
	digitValues[digit.codePointAt(0)!] = Number.parseInt(digit, 16);
}

/** A word as a number, five bits to a letter, so that it can be looked up without making a string. */
const withLetter = (word: number, byte: number): number => (32 * word) + (byte & 31);
const operationCodes = new Map([...operations].map(([word, write]) =>
	[[...word].reduce((code, letter) => withLetter(code, letter.codePointAt(0)!), 0), write]));

const isLetter = (byte: number): boolean => (byte | lowerCase) >= smallA && (byte | lowerCase) <= smallZ;

/**
Picks the fields of a line out of raw bytes, since making a string of each line would take most of a run's time.
A field that is not there sets `ok` to false, so a format reads all its fields and then asks once, with `endOfLine`.
Every line ends in a line end, which stops each loop here.
*/
export class LineScanner {
	bytes: Uint8Array = new Uint8Array(0);
	position = 0;
	ok = true;

	/** Passes over spaces and tabs, and returns the byte after them. */
	peek(): number {
		let byte = this.bytes[this.position];
		while (byte === space || byte === tab) {
			byte = this.bytes[++this.position];
		}

		return byte;
	}

	/** Takes the next character if it is one of these, in either case, and returns which: its index, or -1. */
	optional(characters: string): number {
		const byte = this.peek();
		for (let index = 0; index < characters.length; index++) {
			if (characters.codePointAt(index) === (byte >= capitalA ? byte | lowerCase : byte)) {
				this.position++;
				return index;
			}
		}

		return -1;
	}

	oneOf(characters: string): number {
		const index = this.optional(characters);
		this.ok &&= index !== -1;
		return index;
	}

	/** Takes `R`, `W`, `Read` or `Write` if one is next, and returns 0 for a read, 1 for a write, or -1. */
	mark(): number {
		const mark = this.optional('rw');
		const rest = mark === 0 ? 'ead' : 'rite';
		if (mark !== -1 && this.continuesWith(rest)) {
			this.position += rest.length;
		}

		return mark;
	}

	/** Takes a kind of access, with the colon or the space after it, and returns whether it writes. */
	operation(): boolean {
		let code = 0;
		for (let byte = this.peek(); isLetter(byte); byte = this.bytes[++this.position]) {
			code = withLetter(code, byte);
		}

		const write = operationCodes.get(code);
		const end = this.position;
		this.optional(':');
		this.ok &&= write !== undefined && this.position > end;
		return write ?? false;
	}

	/** Passes over whatever follows the fields that the format uses. */
	passOverRest(): void {
		const end = this.position;
		if (!this.atLineEnd()) {
			this.ok &&= this.position > end;
			this.rest();
		}
	}

	/** Takes the rest of the line as text. */
	rest(): string {
		const start = this.position;
		while (this.position < this.bytes.length && !this.atLineEnd()) {
			this.position++;
		}

		return decode(this.bytes.subarray(start, this.position)).trim();
	}

	startsWithDigit(): boolean {
		const digit = this.peek() - zero;
		return digit >= 0 && digit <= 9;
	}

	/** Passes over up to so many more numbers, which the format does not use. */
	optionalNumbers(most: number): void {
		for (let left = most; left > 0 && this.ok && !this.atLineEnd(); left--) {
			this.hex();
		}
	}

	decimal(): number | bigint {
		let digit = this.peek() - zero;
		const {bytes, position: start} = this;
		let position = start;
		let value = 0;
		while (digit >= 0 && digit <= 9) {
			value = (10 * value) + digit;
			digit = bytes[++position] - zero;
		}

		return this.number(value, position, '');
	}

	/** With or without `0x`. */
	hex(): number | bigint {
		if (this.peek() === zero && (this.bytes[this.position + 1] | lowerCase) === smallX) {
			this.position += 2;
		}

		const {bytes, position: start} = this;
		let position = start;
		let value = 0;
		for (let digit = digitValues[bytes[position]]; digit >= 0; digit = digitValues[bytes[++position]]) {
			value = (16 * value) + digit;
		}

		return this.number(value, position, '0x');
	}

	/** Requires a space or tab between two fields that could otherwise run together. */
	gap(): void {
		this.ok &&= this.bytes[this.position] === space || this.bytes[this.position] === tab;
	}

	atLineEnd(): boolean {
		const byte = this.peek();
		return byte === lineFeed || byte === carriageReturn;
	}

	/** Whether every field was there, and nothing follows them. */
	endOfLine(): boolean {
		return this.atLineEnd() && this.ok;
	}

	/** Whether these letters come next, in either case. */
	private continuesWith(letters: string): boolean {
		for (let index = 0; index < letters.length; index++) {
			if ((this.bytes[this.position + index] | lowerCase) !== letters.codePointAt(index)) {
				return false;
			}
		}

		return true;
	}

	private number(value: number, end: number, prefix: string): number | bigint {
		const start = this.position;
		this.position = end;
		this.ok &&= end > start;
		if (value <= Number.MAX_SAFE_INTEGER) {
			return value;
		}

		return this.wideNumber(prefix + decode(this.bytes.subarray(start, end)));
	}

	private wideNumber(digits: string): bigint {
		const value = digits.length < 100 ? BigInt(digits) : 2n ** 64n;
		this.ok &&= value < 2n ** 64n;
		return value;
	}
}
