import fc from 'fast-check';
import {expect, test} from 'vitest';
import {Blocks, Numbering} from '../../source/log/numbering.ts';
import {check} from '../support/properties.js';

const named = fc.uniqueArray(fc.nat(15), {maxLength: 6});

const lowestOthers = (taken, count) => Array.from({length: 30}, (_, at) => at)
	.filter(number => !taken.includes(number))
	.slice(0, count);

test('a numbering has the named numbers and the lowest others, in rising order', () => {
	check(fc.property(named, fc.nat(8), (numbers, more) => {
		const expected = [...numbers, ...lowestOthers(numbers, more)].toSorted((a, b) => a - b);
		const numbering = new Numbering(expected.length, numbers);
		expect(expected.map((_, index) => numbering.numberOf(index))).toEqual(expected);
		const tried = lowestOthers([], 30).map(number => number - 1);
		expect(tried.map(number => numbering.indexOf(number))).toEqual(tried.map(number => expected.indexOf(number)));
	}));
});

test('pages with no given block take the lowest others, in order', () => {
	check(fc.property(named, fc.nat(5), (numbers, before) => {
		const given = new Map(numbers.map((block, at) => [before + at, block]));
		const blocks = new Blocks(before + numbers.length + 2, given);
		const others = lowestOthers(numbers, before + 2);
		const expected = [...others.slice(0, before), ...numbers, ...others.slice(before)];
		expect(expected.map((_, page) => blocks.numberOf(page))).toEqual(expected);
		expect(expected.map(block => blocks.pageAt(blocks.numbers.indexOf(block)))).toEqual([...expected.keys()]);
	}));
});
