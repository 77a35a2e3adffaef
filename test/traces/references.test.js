import fc from 'fast-check';
import {expect, test} from 'vitest';
import {typedForm} from '../../source/reports/typed-form.ts';
import {InputError} from '../../source/text/errors.ts';
import {accesses, check} from '../support/properties.js';
import {read} from '../support/reading.js';
import {runOf} from '../support/runs.js';

test.each([
	'7 0 1',
	'7,0,1',
	'7, 0, 1.',
	'7;0;1;',
	'7\t0\t1',
	'| 7 | 0 | 1 |',
	'7，0，1。',
	'7、0、1',
	'７，０，１',
	'7 → 0 → 1',
	'7->0->1',
	'7-0-1',
	'7 - 0 - 1',
	'7–0–1',
	'7\u00A00\u00A01',
	'{7, 0, 1}',
	'[7,0,1]',
	'(7 0 1).',
	'"7 0 1"',
	'“7, 0, 1”',
	'[\'7\', \'0\', \'1\']',
	'Reference string: 7 0 1',
	'Reference string:7,0,1',
	'refs = [7, 0, 1];',
	'页面走向：7，0，1',
	'Exercise 9.21: 7 0 1',
	'7 0 # the first two\n1 // and the last',
	'# a comment: 4 5\n7 0\n\n1',
	'701',
	'String: 701.',
	'07 00 001',
	'7R 0r 1(R)',
])('%j is 7 0 1', async text => {
	const {pages} = await read(text);
	expect(pages).toBe('7 0 1');
});

test.each([
	['1w 2W 3(W) 4 (w) 5[w]', '1w 2w 3w 4w 5w'],
	['1 W 2 R 3', '1w 2 3'],
	['W 1 R 2 3', '1w 2 3'],
	['R:1 W:2', '1 2w'],
	['(1,W) (2,R)', '1w 2'],
	['2(R)--2(W)--3(R)', '2 2w 3'],
	['c aw d bʷ', 'c aw d bw'],
	['cow name(w) cow', 'cow namew cow'],
	['a W b R', 'a W b R'],
	['W a R', 'W a R'],
	['R W R', 'R W R'],
	['Ab aB AB É é', 'Ab Ab Ab É É'],
	['甲 乙 甲', '甲 乙 甲'],
	['p_1 P2 1st', 'p_1 P2 1st'],
	['ACBDBA', 'A C B D B A'],
	['1..3 9', '1 2 3 9'],
	['3..1', '3 2 1'],
	['7 1...3', '7 1 2 3'],
	['0..2w', '0w 1w 2w'],
	['0, 1, ..., 4', '0 1 2 3 4'],
	['0, 2, …, 8, 1', '0 2 4 6 8 1'],
	['9 8 ... 6', '9 8 7 6'],
	['c^3 a', 'c c c a'],
	['1w^2 0..1^2', '1w 1w 0 1 0 1'],
	['A:1 B:1w a:2', 'A:1 B:1w A:2'],
	['A:1..2 B:7 W', 'A:1 A:2 B:7w'],
	['editor:1 shell:1', 'editor:1 shell:1'],
	['0x3229 0x1369w', '3 1w'],
	['18446744073709551615 18446744073709551614', '18446744073709551615 18446744073709551614'],
	['9007199254740991..9007199254740993', '9007199254740991 9007199254740992 9007199254740993'],
])('%j is %s', async (text, expected) => {
	const {pages} = await read(text);
	expect(pages).toBe(expected);
});

test.each([
	['112 58 114 200 220 200 290 58 224', {pageSize: 128, collapse: true}, '0 1 2 0 1'],
	['0100 0432 0101w', {pageSize: 100}, '1 4 1w'],
	['12345', {pageSize: 100}, '123'],
	['1 1w 1 2 1', {collapse: true}, '1w 2 1'],
	['0xffffffffffffffff', {pageSize: 3}, '6148914691236517205'],
	['12', {inputFormat: 'pages'}, '12'],
])('%j with %o is %s', async (text, options, expected) => {
	const {pages} = await read(text, options);
	expect(pages).toBe(expected);
});

test.each([
	['', /empty/],
	['# nothing', /empty/],
	['1 2 x 3', /Line 1, column 5: pages must be all numbers or all names.*"x"/],
	['1 2 x 3\n4 5 6', /Line 1, column 5/],
	['1 2\n3 -1 4', /Line 2, column 3: a page cannot be negative/],
	['1 2 then: 3 4', /Line 1, column 5/],
	['1 2 3-5', /column 6.*range is written 3\.\.5/],
	['1.5 2', /whole numbers/],
	['1. 7 2. 0', /full stop/],
	['1 2 ...', /no end/],
	['7 3 ... 9', /steps of -4 do not lead from 3 to 9/],
	['a..e', /from one number to another/],
	['^3', /repeats nothing/],
	['(1 2)^2', /repeat/],
	['1 W R', /two marks/],
	['W 1 R', /marks no page/],
	['a(b)', /Only R or W/],
	['A:1 2 B:3', /every page needs a process/],
	['0x12g4', /not a hex number/],
	['1 18446744073709551616', /64 bits/],
	[`a ${'b'.repeat(65)}`, /at most 64 characters/],
	['0..99999999999', /more than 100,000,000 accesses/],
	['c^60000000 d^60000000', /more than 100,000,000 accesses/],
	['0..20000000', /more than 16,777,216 distinct pages/],
	[Array.from({length: 257}, (_, index) => `P${index}:1`).join(' '), /more than 256 processes/],
	['1 \u001B[2J', /column 3: "\\u001b" does not belong/],
])('%j is refused', async (text, message) => {
	await expect(read(text)).rejects.toThrow(InputError);
	await expect(read(text)).rejects.toThrow(message);
});

test.each([
	['Homework 3, question 2\n\n7 0 1 2\n0 3', '7 0 1 2 0 3', /line 1 as a title/],
	['Homework\n========\n7\n0', '7 0', /lines 1 to 2 as a title/],
	['Frames: 3\n7 0 1', '7 0 1', /title: "Frames: 3"/],
	['Policy: LRU\nString: 7 0 1', '7 0 1', /title: "Policy: LRU"/],
	['Second try\na b c\na', 'a b c a', /title/],
	['String: 7 0\n1 2', '7 0 1 2', /label "String:"/],
	['heap stack\n\ncode heap', 'heap stack code heap', /If it is a title/],
	['0172', '0 1 7 2', /a page for each character.*--input-format pages/],
	['R1 W2', 'R1 W2', /R:1 and W:1/],
])('%j is %s, with a note', async (text, expected, note) => {
	const {pages, notes} = await read(text);
	expect(pages).toBe(expected);
	expect(notes[0]).toMatch(note);
});

test('a string that is put in the edit field reads back the same', async () => {
	await check(fc.asyncProperty(accesses, async string => {
		const {pages} = await read(typedForm(runOf(string, {}).trace));
		expect(pages).toBe(string.map(({page, write}) => `${page}${write ? 'w' : ''}`).join(' '));
	}), 50);
});
