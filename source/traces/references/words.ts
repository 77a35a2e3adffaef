import {limits} from '../../options/limits.ts';
import {quote} from '../../text/quoting.ts';
import {isReadOrWrite} from '../operations.ts';
import {errorAt, type Token} from './tokens.ts';

export type WordToken = Extract<Token, {type: 'word'}>;

/** One reference as it was written. A lone `R` or `write` is a `letter`: a mark among numbers, else a name. */
export type Word = {token: WordToken; process?: string; write?: boolean} & (
	| {kind: 'number'; value: number | bigint; hex: boolean}
	| {kind: 'name' | 'letter'; name: string}
);

/** A bare suffix marks only a number or a single letter: `cow` is a name. */
const bareSuffix = /^(\d+|0x[\da-f]+|\p{L}\p{M}*)([rw])$/iu;

/** Assemblers write hex as `2362H`. A name such as `each` must not pass for that. */
const hexWithSuffix = /^((?=[a-f]*\d)[\da-f]+|f{2,})h$/i;

const withHexPrefix = (page: string): string => page.replace(hexWithSuffix, '0x$1');

export const marksWrite = (mark: string): boolean => /^[wʷ]/i.test(mark);

/** Chinese and Japanese keyboards type full-width digits. */
export const withAsciiDigits = (text: string): string => text.replaceAll(/[０-９]/g, digit => digit.normalize('NFKC'));

/** Takes a word apart into its process, its page and its mark: `A:1w`, `W:1`, `1(W)`, `aʷ`. */
export function readWord(token: WordToken, respell = withHexPrefix): Word {
	let {process, mark, word: page} = token;
	if (process === undefined && mark === undefined && /^\d{1,15}$/.test(page)) {
		return {
			kind: 'number', token, process, write: undefined, value: Number(page), hex: false,
		};
	}

	if (process !== undefined && /^[rw]$/i.test(process)) {
		[mark, process] = [process, undefined];
	}

	page = withAsciiDigits(page);
	const suffixed = /^(.+)([ʷʳ])$/u.exec(page) ?? bareSuffix.exec(page);
	if (suffixed && mark === undefined) {
		[, page, mark] = suffixed;
	}

	refuseLongName(token, page, process ?? '');
	const write = mark === undefined ? undefined : marksWrite(mark);
	page = respell(page);
	if (/^(?:\d+|0x[\da-f]+)$/i.test(page)) {
		return {
			kind: 'number', token, process, write, value: exactNumber(page, token), hex: /x/i.test(page),
		};
	}

	if (/^0x/i.test(page)) {
		throw errorAt(token, `${quote(page)} is not a hex number.`);
	}

	return {
		kind: isReadOrWrite(token.text) && mark === undefined ? 'letter' : 'name', token, process, write, name: page,
	};
}

/** The same, but `1h` is a name. */
export const readLiteralWord = (token: WordToken): Word => readWord(token, page => page);

/** Whether the last letter of a name, such as `aw`, would be read as a mark. */
export const endsLikeMark = (name: string): boolean => /.[ʷʳ]$/u.test(name) || bareSuffix.test(name);

function refuseLongName(token: Token, ...names: string[]): void {
	const name = names.find(name => name.length > limits.nameLength && [...name].length > limits.nameLength);
	if (name !== undefined) {
		throw errorAt(token, `${quote(name, 20)} is too long. A name has at most ${limits.nameLength} characters.`);
	}
}

function exactNumber(digits: string, token: Token): number | bigint {
	if (Number(digits) <= Number.MAX_SAFE_INTEGER) {
		return Number(digits);
	}

	if (BigInt(digits) >= 2n ** 64n) {
		throw errorAt(token, `${quote(digits)} is too large. Numbers have at most 64 bits.`);
	}

	return BigInt(digits);
}
