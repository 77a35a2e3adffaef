import {mostLines, type Format} from './format.ts';
import {LineReader} from './line-reader.ts';

/**
The output of Intel Pin's `pinatrace`: the instruction's address, R or W, and the data's address.
Some versions add a size and a value.
*/
export const pin: Format = {
	name: 'pin',
	aliases: ['pinatrace'],
	summary: 'a Pin trace',
	detect: sample => mostLines(sample, /^(?:0x)?[\da-f]{4,}: [rw] (?:0x)?[\da-f]+/i),
	open(reading) {
		const {builder} = reading;
		builder.expectAddresses(16);
		return new LineReader(reading, 'like "0x7f85d3b852d3: W 0x7fffc7177908"', line => {
			line.hex();
			line.oneOf(':');
			const write = line.oneOf('rw') === 1;
			const address = line.hex();
			line.passOverRest();
			if (!line.endOfLine()) {
				return false;
			}

			builder.add(address, write);
			return true;
		});
	},
};
