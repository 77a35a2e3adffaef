import {mostLines, type Format, type Sample} from './format.ts';
import {LineReader} from './line-reader.ts';

const address = /^(?:0x)?[\da-f]+(?: [rw])?$/i;

/** `1 W` is a page and `a R` two names, so a line must show that it is hex: by `0x`, its letters or its padding. */
function showsHex(line: string): boolean {
	return address.test(line) && /^(?:0x|0[\da-f]{3,} [rw]|(?=[\da-f]{5})(?=[a-f]*\d)\d*[a-f]|[a-f]{8}|\d+[a-f][\da-f]* [rw])/i.test(line);
}

function detect(sample: Sample): boolean {
	const prefixed = sample.lines.filter(line => /^0x/i.test(line));
	if (prefixed.length > 0) {
		// Among numbers with 0x, those without are decimal, which only a reference string allows.
		return sample.lines.every(line => /^0x/i.test(line) && address.test(line));
	}

	return mostLines(sample, address) && sample.lines.some(line => showsHex(line));
}

/** `0041f7a0 R`: the memory traces that many operating systems courses hand out. */
export const hexAddresses: Format = {
	name: 'hex',
	aliases: ['addresses'],
	summary: 'hex addresses',
	detect,
	open(reading) {
		const {builder, sample, options} = reading;
		builder.expectAddresses(16);
		if (options.inputFormat === undefined && !sample.lines.some(line => /[a-fx]/i.test(line))) {
			reading.note('The addresses are padded with zeros, so they were read as hex. For decimal, give --input-format pages.');
		}

		return new LineReader(reading, 'a hex address and R or W, such as "0041f7a0 R"', line => {
			const address = line.hex();
			const write = !line.atLineEnd() && line.oneOf('rw') === 1;
			if (!line.endOfLine()) {
				return false;
			}

			builder.add(address, write);
			return true;
		});
	},
};
