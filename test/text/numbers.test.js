import {expect, test} from 'vitest';
import {
	grouped, percent, size, time,
} from '../../source/text/numbers.ts';
import {cut, widthOf, wrap} from '../../source/text/width.ts';

test.each([
	[0, '0%'],
	[1, '100%'],
	[6 / 11, '54.55%'],
	[0.999_999, '99.9999%'],
	[1e-6, '0.0001%'],
	[undefined, '-'],
])('a share of %s is %s', (share, text) => {
	expect(percent(share)).toBe(text);
});

test('numbers, times and sizes', () => {
	expect([0, 999, 1000, 1_234_567].map(number => grouped(number))).toEqual(['0', '999', '1,000', '1,234,567']);
	const times = [0.5, 100, 25_000, 1_000_100, 3e9].map(nanoseconds => time(nanoseconds));
	expect(times).toEqual(['0.5 ns', '100 ns', '25 us', '1.0001 ms', '3 s']);
	expect([1, 100, 4096, 2 ** 21].map(bytes => size(bytes))).toEqual(['1 byte', '100 bytes', '4 KiB', '2 MiB']);
});

test('text is measured in columns', () => {
	expect(['abc', '─▶', '页面', 'e\u0301'].map(text => widthOf(text))).toEqual([3, 2, 4, 1]);
	expect([cut('abcdef', 4), cut('页面页面', 4), cut('abc', 3)]).toEqual(['abc…', '页…', 'abc']);
	expect(wrap('one two three abcdefghij k', 7)).toEqual(['one two', 'three', 'abcdefg', 'hij k']);
});
