// The values of the options that lay out an array in memory.
import {grouped} from '../text/numbers.ts';
import {limits} from './limits.ts';
import {numeralIn, type Numeral} from './numerals.ts';
import {BadValue, wholeNumberIn, type ValueKind} from './values.ts';

export const matrixShape: ValueKind<number[]> = {
	placeholder: 'ROWSxCOLUMNS',
	read(text) {
		const shape = text.split(/[x×*,]/i).map(part => wholeNumberIn(part.trim()));
		const elements = shape.length === 2 ? shape[0] * shape[1] : 0;
		if (elements >= 1 && elements <= limits.accesses) {
			return shape;
		}

		throw new BadValue(`rows and columns, such as 128x128, with from 1 to ${grouped(limits.accesses)} elements`);
	},
	write: shape => shape.join('x'),
};

export const baseAddress: ValueKind<Numeral> = {
	placeholder: 'ADDRESS',
	read(text) {
		const numeral = numeralIn(text);
		if (numeral !== undefined && BigInt(numeral) < 2n ** 64n) {
			return numeral;
		}

		throw new BadValue('an address of at most 64 bits, such as 200, 0x1f or 1FH');
	},
	write: value => value,
};
