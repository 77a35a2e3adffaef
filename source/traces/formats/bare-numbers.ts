// Reads four characters at once, as the bytes of one 32-bit word. The technique is known as SWAR, "SIMD within a
// register". A loop over single digits ends at a different count on each line, a branch that the CPU mispredicts.
import type {TraceBuilder} from '../builder.ts';
import type {FastPath} from './line-reader.ts';

// The bundler writes these numbers into the loops, but only in a file that imports no values.
const lineFeed = 10;
const carriageReturn = 13;
/** Two words. Longer numbers are left to the line's parser. */
const mostDigits = 8;
const leastBatchBytes = 2 ** 6;
const mostBatchBytes = 2 ** 14;
/** The words of the first line may start before it. */
const margin = mostDigits;
const fourZeros = 0x30_30_30_30;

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
	const bytes = new Uint8Array(margin + mostBatchBytes);
	const words = new DataView(bytes.buffer);
	const lineFeeds = new Int32Array(mostBatchBytes);
	const numbers = new Int32Array(mostBatchBytes / 2);
	const lowMasks = masksFor(0);
	const highMasks = masksFor(4);
	let batchBytes = leastBatchBytes;

	/** Lists the line feeds and counts them. Each place is written down, and only a line feed's is kept. */
	function findLineFeeds(end: number): number {
		let count = 0;
		for (let index = margin; index < end; index++) {
			lineFeeds[count] = index;
			count += Number(bytes[index] === lineFeed);
		}

		return count;
	}

	/** Reads lines up to the first that is not a bare number, and counts them. */
	function readNumbers(count: number): number {
		for (let line = 0, start = margin; line < count; line++) {
			const lineFeedAt = lineFeeds[line];
			const end = bytes[lineFeedAt - 1] === carriageReturn ? lineFeedAt - 1 : lineFeedAt;
			const length = end - start;
			if (length < 1 || length > mostDigits) {
				return line;
			}

			const low = (words.getInt32(end - 4) ^ fourZeros) & lowMasks[length];
			const high = (words.getInt32(end - 8) ^ fourZeros) & highMasks[length];
			if (!areDigits(low) || !areDigits(high)) {
				return line;
			}

			numbers[line] = Math.imul(valueOf(high), 10_000) + valueOf(low);
			start = lineFeedAt + 1;
		}

		return count;
	}

	return (block, start) => {
		const batch = block.subarray(start, start + batchBytes);
		bytes.set(batch, margin);
		const found = findLineFeeds(margin + batch.length);
		const lines = readNumbers(found);
		builder.addReads(numbers.subarray(0, lines));
		// The search past a line of another kind is wasted, so batches are long only while there is none.
		batchBytes = lines > 0 && lines === found ? Math.min(2 * batchBytes, mostBatchBytes) : leastBatchBytes;
		return {end: lines === 0 ? start : start + lineFeeds[lines - 1] + 1 - margin, lines};
	};
}
