import {wholly} from '../patterns.ts';
import type {Sample} from '../sample.ts';
import {mostLines, type Format} from './format.ts';
import {LineReader} from './line-reader.ts';
import {markedNumber} from './marked-number.ts';

const mark = '(?:[rw]|read|write)';
const address = String.raw`(?:0x)?[\da-f]+`;
const markedAddress = wholly(`${mark} ${address}`, `${address}(?: ${mark})?`);
const prefixedAddress = /^(?:\w+ )?0x\w+(?: [a-z]+)?$/i;

const hasHexLetters = (line: string): boolean => /\b(?:0x|\d*[a-f][\da-f]*\b)/i.test(line);

/** `1 W` is a page and `a R` is two names, so hex must show: by its letters or, if it is marked, by its padding. */
function showsHex(line: string): boolean {
	const fields = line.split(' ');
	const digits = fields.find(field => /^[\da-f]+$/i.test(field)) ?? '';
	const mixed = /\d/.test(digits) && /[a-f]/i.test(digits);
	const padded = digits.length >= 4 && digits.startsWith('0');
	const ifMarked = padded || /^[a-f]{8,}$/i.test(digits) || (mixed && /^\d|.{4}/.test(digits));
	return markedAddress.test(line) && (fields.length > 1 ? ifMarked : mixed && digits.length >= 5);
}

function detect(sample: Sample): boolean {
	if (sample.lines.some(line => /\b0x/i.test(line))) {
		// Among numbers with 0x, those without are decimal, which only a reference string allows.
		return mostLines(sample, markedAddress) && sample.lines.every(line => prefixedAddress.test(line));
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
		if (options.inputFormat === undefined && !sample.lines.some(line => hasHexLetters(line))) {
			const decimal = {condition: 'If they are decimal', options: {inputFormat: 'pages'}};
			note('The addresses are padded with zeros, so they were read as hex.', decimal);
		}

		return new LineReader(reading, 'a hex address and R or W, such as "0041f7a0 R"', markedNumber(builder, 16));
	},
};
