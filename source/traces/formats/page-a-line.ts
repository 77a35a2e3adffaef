import type {Format} from './format.ts';
import {LineReader} from './line-reader.ts';

/** One decimal number to a line, as in the LIRS traces, with `R` or `W` after it if need be. */
export const pageALine: Format = {
	name: 'pages',
	aliases: ['lirs', 'txt'],
	summary: 'a number a line',
	// A reference string reads these lines the same way, only more slowly, so any doubt goes to it.
	detect: ({lines}) => lines.length > 1 && lines.every(line => /^\d+ ?[rw]?$/i.test(line)),
	open(reading) {
		const {builder} = reading;
		return new LineReader(reading, 'a number such as 7, or 7 W for a write', line => {
			const page = line.decimal();
			const write = !line.atLineEnd() && line.oneOf('rw') === 1;
			if (!line.endOfLine()) {
				return false;
			}

			builder.add(page, write);
			return true;
		});
	},
};
