import * as library from '@alcalzone/ansi-tokenize';
import fc from 'fast-check';
import {expect, test} from 'vitest';
import * as standIn from '../../source/views/ink/ansi-tokenize.ts';
import {check} from '../support/properties.js';

const codes = [1, 2, 7, 22, 27, 31, 34, 39, 49, '1;31', '38;5;16', '48;5;153'].map(code => `\u001B[${code}m`);
const pieces = ['ab', ' ', '─▶', 'é', 'e\u0301', '页', '👩‍🏫', ...codes];

test('the stand-in gives what the library does', () => {
	check(fc.property(fc.array(fc.constantFrom(...pieces), {maxLength: 12}), parts => {
		const [ours, theirs] = [standIn, library].map(({tokenize, styledCharsFromTokens, styledCharsToString}) => {
			const characters = styledCharsFromTokens(tokenize(parts.join('')));
			return [characters, styledCharsToString(characters)];
		});
		expect(ours).toEqual(theirs);
	}), 500);
});
