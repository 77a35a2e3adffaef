import {mostLines, type Format} from './format.ts';
import {LineReader} from './line-reader.ts';

/** `s 0x1fffff50 1`: a load or a store, its address, and the count of instructions since the last, which is not used. */
export const loadStore: Format = {
	name: 'load-store',
	summary: 'loads and stores',
	detect: sample => mostLines(sample, /^[ls] 0x[\da-f]+(?: \d+)?$/i),
	open(reading) {
		const {builder} = reading;
		builder.expectAddresses(16);
		return new LineReader(reading, 'like "s 0x1fffff50 1"', line => {
			const write = line.oneOf('ls') === 1;
			line.gap();
			const address = line.hex();
			line.optionalNumbers(1);
			if (!line.endOfLine()) {
				return false;
			}

			builder.add(address, write);
			return true;
		});
	},
};
