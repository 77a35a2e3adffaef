// Reads four characters at once, as the bytes of one 32-bit word. The technique is known as SWAR, "SIMD within a
// register". A loop over single digits ends at a different count on each line, a branch that the CPU mispredicts.
import type {TraceBuilder} from '../builder.ts';
import {carriageReturn, lineFeed} from '../text-blocks.ts';
import type {FastPath} from './line-reader.ts';

/** Two words. Longer numbers are left to the line's parser. */
const mostDigits = 8;
const batchBytes = 2 ** 14;
/** A word may be read that starts before the first line, or ends after the last. */
const margin = mostDigits + 2;
const fourZeros = 0x30_30_30_30;

/** How many of a word's characters come before a line end. A digit has the bit 0x10 set, and a line end has not. */
const leadingDigits = (word: number): number => Math.clz32(~word & 0x10_10_10_10) >> 3;

/** Whether each byte is from 0 to 9. A larger one has a high bit set, or gets one when 6 is added. */
const areDigits = (digits: number): boolean => ((digits | (digits + 0x06_06_06_06)) & 0xF0_F0_F0_F0) === 0;

/** The value of four digits, one to a byte: the bytes 1, 2, 3, 4 become the pairs 12, 34, and then 1234. */
function valueOf(digits: number): number {
	const pairs = (Math.imul(digits >> 8, 10) + digits) & 0x00_FF_00_FF;
	return Math.imul(pairs >> 16, 100) + (pairs & 0xFF_FF);
}

/** For each length of a number, a mask of its bytes in a word that ends `skipped` characters before it does. */
function masksFor(skipped: number): Int32Array {
	const masks = new Int32Array(new ArrayBuffer(Int32Array.BYTES_PER_ELEMENT * (mostDigits + 1)));
	for (let length = skipped + 1; length <= mostDigits; length++) {
		masks[length] = (256 ** Math.min(4, length - skipped)) - 1;
	}

	return masks;
}

/** The hot loop of reading: lines of digits and nothing else, which are added to the trace in batches. */
export function bareNumbers(builder: TraceBuilder): FastPath {
	// The text is copied into an array that V8 can treat as a constant: see "V8" in docs/performance.md.
	const bytes = new Uint8Array(margin + batchBytes + margin);
	const words = new DataView(bytes.buffer);
	const batch = new Int32Array(batchBytes / 2);
	const lowMasks = masksFor(0);
	const highMasks = masksFor(4);
	return (block, start) => {
		const part = block.subarray(start, start + batchBytes);
		const partEnd = margin + part.length;
		bytes.set(part, margin);
		bytes.fill(0, partEnd, partEnd + margin);
		for (let lineStart = margin, lines = 0; ; lines++) {
			const inFirstWord = leadingDigits(words.getInt32(lineStart));
			// The second word counts only if the first is all digits: `>> 2` is 1 for four, and 0 for fewer.
			const length = inFirstWord + Math.imul(inFirstWord >> 2, leadingDigits(words.getInt32(lineStart + 4)));
			const end = lineStart + length;
			const low = (words.getInt32(end - 4) ^ fourZeros) & lowMasks[length];
			const high = (words.getInt32(end - 8) ^ fourZeros) & highMasks[length];
			const lineFeedAt = bytes[end] === carriageReturn ? end + 1 : end;
			if (length === 0 || !areDigits(low) || !areDigits(high) || bytes[lineFeedAt] !== lineFeed) {
				builder.addReads(batch.subarray(0, lines));
				return {end: start + lineStart - margin, lines};
			}

			batch[lines] = Math.imul(valueOf(high), 10_000) + valueOf(low);
			lineStart = lineFeedAt + 1;
		}
	};
}
