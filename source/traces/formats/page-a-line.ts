import {bareNumbers} from './bare-numbers.ts';
import {everyLine, type Format} from './format.ts';
import {LineReader} from './line-reader.ts';
import {markedNumber} from './marked-number.ts';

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
			note(
				'These large numbers were read as pages.',
				{condition: 'If they are decimal addresses', options: {pageSize: 4096}},
				{condition: 'If they are hex', options: {inputFormat: 'hex'}},
			);
		}

		return new LineReader(reading, 'a number such as 7, or 7 W for a write', markedNumber(builder, 10), {shortcut: bareNumbers(builder)});
	},
};
