import type {TraceBuilder} from '../builder.ts';
import {carriageReturn, lineFeed} from '../text-blocks.ts';

/** The longest number that is taken here. Longer ones are left to the line's parser. */
const mostDigits = 8;

/** How many of a word's four characters come before a line end. A digit (0x30 to 0x39) has the bit 0x10 set, and a line end has not. */
const lengthOf = (word: number): number => Math.clz32(~word & 0x10_10_10_10) >> 3;

/** The value of four digits, one to a byte: first each pair's, then the whole's. */
function valueOf(digits: number): number {
	const pairs = (Math.imul(digits >> 8, 10) + digits) & 0x00_FF_00_FF;
	return Math.imul(pairs >> 16, 100) + (pairs & 0xFF_FF);
}

/** A byte over 9 has a high bit set, or gets one when 6 is added. */
const areDigits = (word: number): boolean => ((word | (word + 0x06_06_06_06)) & 0xF0_F0_F0_F0) === 0;

/**
The hot loop of reading: lines of digits and nothing else, gathered and added a batch at a time.
It takes four characters at once. A loop over them would end after a different number on each line, which the processor cannot foresee.
*/
export function bareNumbers(builder: TraceBuilder): (block: Uint8Array, start: number) => {end: number; lines: number} {
	// V8 compiles the loop for these very arrays, which spares it most checks. So the bytes are copied in first, between margins.
	const size = 2 ** 14;
	const margin = mostDigits + 2;
	const bytes = new Uint8Array(margin + size + margin);
	const words = new DataView(bytes.buffer);
	const batch = new Int32Array(size / 2);
	// For each length of a number, which bytes are part of it among the four before its end, and among the four before those.
	const masks = new Int32Array(new ArrayBuffer(4 * (mostDigits + 5)));
	masks.set([0xFF, 0xFF_FF, 0xFF_FF_FF, ~0, ~0, ~0, ~0, ~0], 5);
	return (block, start) => {
		const part = block.subarray(start, start + size);
		bytes.set(part, margin);
		bytes.fill(0, margin + part.length, margin + part.length + margin);
		let line = margin;
		let lines = 0;
		for (;;) {
			const head = lengthOf(words.getInt32(line));
			const length = head + Math.imul(head >> 2, lengthOf(words.getInt32(line + 4)));
			let position = line + length;
			const low = (words.getInt32(position - 4) ^ 0x30_30_30_30) & masks[length + 4];
			const high = (words.getInt32(position - 8) ^ 0x30_30_30_30) & masks[length];
			const after = bytes[position++];
			if (length === 0 || !areDigits(low) || !areDigits(high) || (after !== lineFeed && (after !== carriageReturn || bytes[position++] !== lineFeed))) {
				builder.addReads(batch.subarray(0, lines));
				return {end: start + line - margin, lines};
			}

			batch[lines++] = Math.imul(valueOf(high), 10_000) + valueOf(low);
			line = position;
		}
	};
}
