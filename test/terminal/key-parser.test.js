import fc from 'fast-check';
import {expect, test} from 'vitest';
import {KeyParser} from '../../source/terminal/key-parser.ts';
import {check} from '../support/properties.js';

const characters = ['l', 'G', '5', '[', 'é', '页', '\r', '\t', '\b'];
const afterEscape = ['f', '\u001B[D', '[3~', '[C', 'OB', '[6~', '[1;5D', '[Z'];
const keys = [...characters, ...afterEscape.map(rest => `\u001B${rest}`)];

test('keys come out as they were pressed, wherever the stream is cut', () => {
	const pieceLengths = fc.array(fc.integer({min: 1, max: 5}), {minLength: 1});
	check(fc.property(fc.array(fc.constantFrom(...keys)), pieceLengths, (pressed, cuts) => {
		const parser = new KeyParser();
		const text = pressed.join('');
		const parsed = [];
		for (let start = 0, index = 0; start < text.length; start += cuts[index++ % cuts.length]) {
			parsed.push(...parser.push(text.slice(start, start + cuts[index % cuts.length])));
		}

		expect(parsed).toEqual(pressed);
	}));
});

test('Esc and a later key are two keys, and Esc with a key at once is an Alt key', () => {
	const parser = new KeyParser();
	expect([parser.push('\u001B'), parser.undecided, parser.flush()]).toEqual([[], true, ['\u001B']]);
	expect(parser.push('f\u001Bf')).toEqual(['f', '\u001Bf']);
	expect([parser.push('\u001B\u001B'), parser.flush()]).toEqual([[], ['\u001B', '\u001B']]);
	expect(parser.push('\u001B\u001B[200~7 0\u001B[201~')).toEqual(['\u001B', '7 0']);
});

test('a paste is one key, even in pieces', () => {
	const parser = new KeyParser();
	const pieces = ['i\u001B[200~7 0', '\r1\u001B[20', '1~\r'];
	expect(pieces.flatMap(piece => parser.push(piece))).toEqual(['i', '7 0\r1', '\r']);
});
