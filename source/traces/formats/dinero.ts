import {InputError} from '../../options/errors.ts';
import {everyLine, mostLines, type Format} from './format.ts';
import {LineReader} from './line-reader.ts';

const record = /^[0-5] (?:0x)?[\da-f]+(?: [\da-f]+)?$/i;

/** The Dinero cache simulator's `din`: 0 reads, 1 writes, 2 fetches an instruction and 3 is another read. 4 and 5 flush a cache and access nothing. */
export const dinero: Format = {
	name: 'dinero',
	aliases: ['din'],
	summary: 'a Dinero trace',
	detect(sample) {
		if (!mostLines(sample, record)) {
			return false;
		}

		// One letter in one line is more likely a slip in a reference string.
		if (sample.fileName.endsWith('.din') || sample.lines.some(line => record.test(line) && /^. (?=\S{3})\S*[a-fx]/i.test(line))) {
			return true;
		}

		if (everyLine(sample, /^[0-2] \d{4,}$/)) {
			throw new InputError('This reads both as a Dinero trace and as a reference string. Give --input-format dinero or --input-format references.');
		}

		return false;
	},
	open(reading) {
		const {builder} = reading;
		builder.expectAddresses(16);
		return new LineReader(reading, 'a label and a hex address, such as "2 408ed4"', line => {
			const label = line.oneOf('012345');
			line.gap();
			const address = line.hex();
			line.optionalNumbers(1);
			if (!line.endOfLine()) {
				return false;
			}

			if (label <= 3) {
				builder.add(address, label === 1);
			}

			return true;
		});
	},
};
