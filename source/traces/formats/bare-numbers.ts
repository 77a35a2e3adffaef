import type {TraceBuilder} from '../builder.ts';
import {carriageReturn, lineFeed} from '../text-blocks.ts';
import type {FastPath} from './line-reader.ts';

const zero = 48;
/** So many digits always fit in an `Int32Array`. Longer numbers are left to the line's parser. */
const mostDigits = 9;
const batchLength = 8192;

/** The hot loop of reading: lines of digits and nothing else, which are added to the trace in batches. */
export function bareNumbers(builder: TraceBuilder): FastPath {
	const batch = new Int32Array(batchLength);
	return (block, start) => {
		let lineStart = start;
		let lines = 0;
		while (lines < batchLength && lineStart < block.length) {
			let end = lineStart;
			let value = 0;
			for (let digit = block[end] - zero; digit >= 0 && digit <= 9; digit = block[++end] - zero) {
				// `Math.imul` keeps the value a 32-bit integer, even on a line that turns out to be too long.
				value = Math.imul(value, 10) + digit;
			}

			const length = end - lineStart;
			const lineFeedAt = block[end] === carriageReturn ? end + 1 : end;
			if (length === 0 || length > mostDigits || block[lineFeedAt] !== lineFeed) {
				break;
			}

			batch[lines++] = value;
			lineStart = lineFeedAt + 1;
		}

		builder.addReads(batch.subarray(0, lines));
		return {end: lineStart, lines};
	};
}
