import {mostLines, type Format} from './format.ts';
import {LineReader} from './line-reader.ts';

const prefixes = new Map([['hex', '0x'], ['oct', '0o'], ['bin', '0b'], ['dec', '']]);
const withRadix = /^(?:read|write) (?:hex|oct|bin|dec) [\da-f]+$/i;

function addressIn(text: string): bigint | undefined {
	const [, radix = 'dec', digits] = /^(?:(hex|oct|bin|dec)\s+)?([\da-f]{1,64})$/.exec(text.toLowerCase()) ?? [];
	try {
		const address = BigInt(prefixes.get(radix)! + digits);
		return address < 2n ** 64n ? address : undefined;
	} catch {
		// There are no digits, or they do not suit the radix.
		return undefined;
	}
}

/** The commands of Ontko's MOSS memory simulator: `WRITE hex 3010`. An address with no radix is decimal. */
export const moss: Format = {
	name: 'moss',
	summary: 'MOSS commands',
	detect: sample => mostLines(sample, /^(?:read|write) /i) && sample.lines.some(line => withRadix.test(line)),
	open(reading) {
		const {builder, sample} = reading;
		builder.expectAddresses(mostLines(sample, / hex /i) ? 16 : 10);
		return new LineReader(reading, 'like "READ hex 3010" or "WRITE 8192"', line => {
			const write = line.operation();
			const address = addressIn(line.rest());
			if (!line.endOfLine() || address === undefined) {
				return false;
			}

			builder.add(address, write);
			return true;
		});
	},
};
