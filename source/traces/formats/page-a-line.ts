import type {TraceBuilder} from '../builder.ts';
import {carriageReturn, lineFeed} from '../text-blocks.ts';
import {everyLine, type Format} from './format.ts';
import {LineReader} from './line-reader.ts';
import {markedNumber} from './marked-number.ts';

/** The hot loop of reading: lines of up to nine digits and nothing else, gathered and added a batch at a time. */
function bareNumbers(builder: TraceBuilder): (block: Uint8Array, start: number) => {end: number; lines: number} {
	// V8 compiles the loop for these very arrays, which spares it most checks. So the bytes are copied in first.
	const bytes = new Uint8Array(2 ** 14);
	const batch = new Int32Array(bytes.length / 2);
	return (block, start) => {
		const part = block.subarray(start, start + bytes.length - 2);
		bytes.set(part);
		bytes.fill(0, part.length, part.length + 2);
		let end = 0;
		let lines = 0;
		for (;;) {
			let position = end;
			let number = 0;
			let digit = 0;
			do {
				number = Math.imul(number, 10) + digit;
				digit = bytes[position++] - 48;
			} while (digit >>> 0 <= 9);

			if ((position - end - 2) >>> 0 >= 9 || (digit !== lineFeed - 48 && (digit !== carriageReturn - 48 || bytes[position++] !== lineFeed))) {
				builder.addReads(batch.subarray(0, lines));
				return {end: start + end, lines};
			}

			batch[lines++] = number;
			end = position;
		}
	};
}

/** One decimal number to a line, as in the LIRS traces, with `R` or `W` before or after it if need be. */
export const pageALine: Format = {
	name: 'pages',
	aliases: ['lirs', 'decimal'],
	summary: 'a number a line',
	// A reference string reads such lines the same way, only more slowly, so any doubt goes to it.
	detect: sample => everyLine(sample, /^\d+ ?(?:[rw]|read|write)?$/i) || everyLine(sample, /^(?:[rw]|read|write) \d+$/i),
	open(reading) {
		const {builder, sample, options, note} = reading;
		if (options.pageSize === undefined && everyLine(sample, /^[rw]\w* \d{7}|^\d{7,} [rw]/i)) {
			note('These large numbers were read as pages. If they are addresses, give --page-size; if they are hex, --input-format hex.');
		}

		return new LineReader(reading, 'a number such as 7, or 7 W for a write', markedNumber(builder, 10), {shortcut: bareNumbers(builder)});
	},
};
