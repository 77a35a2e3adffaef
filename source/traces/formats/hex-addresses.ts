import type {Sample} from '../sample.ts';
import {mostLines, type Format} from './format.ts';
import {LineReader} from './line-reader.ts';
import {markedNumber} from './marked-number.ts';

const markedAddress = /^(?:(?:[rw]|read|write) (?:0x)?[\da-f]+|(?:0x)?[\da-f]+(?: (?:[rw]|read|write))?)$/i;

/** `1 W` is a page and `a R` two names, so a line must show that it is hex: by its letters or, if it is marked, by its padding. */
function showsHex(line: string): boolean {
	const fields = line.split(' ');
	const address = fields.find(field => /^[\da-f]+$/i.test(field)) ?? '';
	const mixed = /\d/.test(address) && /[a-f]/i.test(address);
	const padded = address.length >= 4 && address.startsWith('0');
	const ifMarked = padded || /^[a-f]{8,}$/i.test(address) || (mixed && /^\d|.{4}/.test(address));
	return markedAddress.test(line) && (fields.length > 1 ? ifMarked : mixed && address.length >= 5);
}

function detect(sample: Sample): boolean {
	if (sample.lines.some(line => /\b0x/i.test(line))) {
		// Among numbers with 0x, those without are decimal, which only a reference string allows.
		return mostLines(sample, markedAddress) && sample.lines.every(line => /^(?:\w+ )?0x\w+(?: [a-z]+)?$/i.test(line));
	}

	return mostLines(sample, markedAddress) && sample.lines.some(line => showsHex(line));
}

/** `0041f7a0 R`: the memory traces that many operating systems courses hand out. */
export const hexAddresses: Format = {
	name: 'hex',
	aliases: ['addresses'],
	summary: 'hex addresses',
	detect,
	open(reading) {
		const {builder, sample, options, note} = reading;
		builder.expectAddresses(16);
		if (options.inputFormat === undefined && !sample.lines.some(line => /\b(?:0x|[\da-f]*[a-f][\da-f]*\b)/i.test(line))) {
			const decimal = {condition: 'If they are decimal', options: {inputFormat: 'pages'}};
			note('The addresses are padded with zeros, so they were read as hex.', decimal);
		}

		return new LineReader(reading, 'a hex address and R or W, such as "0041f7a0 R"', markedNumber(builder, 16));
	},
};
