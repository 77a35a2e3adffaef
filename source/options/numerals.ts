// Numbers as textbooks print them: 31, 0x1f or 1FH.
import {BadValue, wholeNumberIn, type ValueKind} from './values.ts';

/** A whole number that remembers its base: decimal digits, or `0x` and hex digits. `Number` and `BigInt` read it. */
export type Numeral = string;

/** Undefined if the text is not a whole number. */
export function numeralIn(text: string): Numeral | undefined {
	const hex = /^(?:0x([\da-f]{1,32})|([\da-f]{1,32})h)$/i.exec(text);
	if (hex) {
		return `0x${BigInt(`0x${hex[1] ?? hex[2]}`).toString(16)}`;
	}

	return /^\d{1,40}$/.test(text) ? String(BigInt(text)) : undefined;
}

/** A text that is no whole number is left as it is. */
export function inDecimal(text: string): string {
	const numeral = numeralIn(text);
	return numeral === undefined ? text : String(BigInt(numeral));
}

export const isHex = (numeral: Numeral): boolean => numeral.startsWith('0x');

/** The widest physical address of a real machine has 56 bits, so no frame's number needs more. */
export const widestFrame = 52;

/** The number of a frame or a block, if the text is one. */
export function frameNumeralIn(text: string): Numeral | undefined {
	const numeral = numeralIn(text);
	return numeral !== undefined && Number(numeral) < 2 ** widestFrame ? numeral : undefined;
}

/** The same kind of value, which may also be written in hex. */
export function orInHex<T>(kind: ValueKind<T>): ValueKind<T> {
	return {...kind, read: (text, registries) => kind.read(inDecimal(text), registries)};
}

/** A whole number of at most 52 bits, in any of the three spellings. */
export function numberInAnyBase(placeholder: string): ValueKind<number> {
	return {
		placeholder,
		read(text) {
			const value = Number(numeralIn(text) ?? wholeNumberIn(text));
			if (value < 2 ** widestFrame) {
				return value;
			}

			throw new BadValue(`a whole number of at most ${widestFrame} bits, such as 31, 0x1f or 1FH`);
		},
		write: value => value,
	};
}
