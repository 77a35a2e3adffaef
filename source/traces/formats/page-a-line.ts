import {bareNumbers} from './bare-numbers.ts';
import {everyLine, type Format} from './format.ts';
import {LineReader} from './line-reader.ts';
import {markedNumber} from './marked-number.ts';

const numberFirst = /^\d+ ?(?:[rw]|read|write)?$/i;
const markFirst = /^(?:[rw]|read|write) \d+$/i;

/** One decimal number to a line, as in the LIRS traces, with `R` or `W` before or after it if need be. */
export const pageALine: Format = {
	name: 'pages',
	aliases: ['lirs', 'decimal'],
	summary: 'one number on each line',
	// A reference string reads such lines the same way, only more slowly, so any doubt goes to it.
	detect: sample => everyLine(sample, numberFirst) || everyLine(sample, markFirst),
	open(reading) {
		const {builder, sample, options, note} = reading;
		if (options.pageSize === undefined && everyLine(sample, /^[rw]\w* \d{7}|^\d{7,} [rw]/i)) {
			note(
				'These large numbers were read as pages.',
				{condition: 'If they are decimal addresses', options: {pageSize: 4096}},
				{condition: 'If they are hex', options: {inputFormat: 'hex'}},
			);
		}

		const expected = 'a number such as 7, or 7 W for a write';
		return new LineReader(reading, expected, markedNumber(builder, 10), {fastPath: bareNumbers(builder)});
	},
};
