import {Buffer} from 'node:buffer';
import {gzipSync} from 'node:zlib';
import fc from 'fast-check';
import {expect, test} from 'vitest';
import {orderPages} from '../../source/traces/page-order.ts';
import {thoroughTest} from '../support/effort.js';
import {check} from '../support/properties.js';
import {read} from '../support/reading.js';

test.each([
	['one number on each line', '7\n0\n*\n1\n', '7 0 1'],
	['one number on each line', '7 R\n0 W\n1w', '7 0w 1w'],
	['hex addresses', '0041f7a0 R\n13f5e2c0 W\n', '1055 81758w'],
	['hex addresses', '0001000 R\n0010000 W\n', '1 16w'],
	['hex addresses', '0xffffffffffffe000 R\n0xfffffffffffff000 W\n', `${(2 ** 52) - 2} ${(2 ** 52) - 1}w`],
	['a reference string', '7\n0 1\n2\n', '7 0 1 2'],
	['a table', 'a R\nb W\n', 'a bw'],
])('reads %s: %j', async (readAs, text, expected) => {
	const {trace, pages} = await read(text);
	expect([trace.readAs, pages]).toEqual([readAs, expected]);
});

test('an address keeps its offset, and is shown in hex', async () => {
	const {trace} = await read('0041f7a0 R\n');
	expect([trace.pages.label(0), trace.offsets[0], trace.pageSize]).toEqual(['0x41f', 0x7_A0, 4096]);
});

test('a bad line is refused with its number', async () => {
	await expect(read('0041f7a0 R\r\n\r\n0041zzz8 R\r\n0041f7ac R\r\n')).rejects.toThrow(/line 3: "0041zzz8 R"/);
	const lateTypo = `${'1\n'.repeat(70_000)}2 3\n`;
	await expect(read(lateTypo, {chunk: 999})).rejects.toThrow(/line 70001: "2 3".*--input-format/);
});

test('gzip is unpacked, and refused if it is cut off or damaged', async () => {
	const packed = gzipSync(Array.from({length: 50_000}, (_, page) => page).join('\n'));
	const {trace} = await read(packed, {chunk: 1000});
	expect(trace.length).toBe(50_000);
	await expect(read(packed.subarray(0, -5))).rejects.toThrow(/gzip archive is cut off/);
	const badChecksum = Buffer.concat([packed.subarray(0, -8), Buffer.alloc(8)]);
	await expect(read(badChecksum)).rejects.toThrow(/gzip archive is damaged/);
});

test('where the chunks of a stream end makes no difference', async () => {
	const addresses = Array.from({length: 9000}, (_, index) => index * 7919);
	const lines = addresses.map((address, index) => `${address.toString(16).padStart(8, '0')} ${'RW'[index % 2]}`);
	const expected = addresses.map((address, index) => `${Math.floor(address / 4096)}${index % 2 ? 'w' : ''}`);
	const lineEnds = fc.constantFrom('\n', '\r\n', '\r');
	await check(fc.asyncProperty(fc.integer({min: 50, max: 9000}), lineEnds, async (chunk, lineEnd) => {
		const {pages} = await read(lines.join(lineEnd), {chunk});
		expect(pages).toBe(expected.join(' '));
	}), 12);
});

thoroughTest('a reference string of megabytes on one line is read whole, below a title', async () => {
	const references = Array.from({length: 300_000}, (_, index) => `${index % 1000}${index % 5 ? '' : 'w'}`);
	const {trace} = await read(`My trace\n${references.join(', ')}`);
	expect([trace.length, trace.pages.count, trace.writes.filter(Boolean).length]).toEqual([300_000, 1000, 60_000]);
});

test('pages are put in order of number, however wide, or of name', async () => {
	const lists = fc.uniqueArray(fc.bigInt({min: 0n, max: (2n ** 64n) - 1n}), {minLength: 2});
	await check(fc.asyncProperty(lists, async numbers => {
		const {trace: {pages}} = await read(numbers.join(' '));
		const ordered = Array.from(orderPages(pages).pageAt, page => pages.number(page));
		expect(ordered).toEqual(numbers.toSorted((a, b) => Number(a - b)));
	}), 40);
	const {trace: {pages}} = await read('B:p10 B:p2 A:z B:Q');
	expect(Array.from(orderPages(pages).pageAt, page => pages.fullName(page))).toEqual(['B:p2', 'B:p10', 'B:Q', 'A:z']);
});
