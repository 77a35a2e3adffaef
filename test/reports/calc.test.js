import fc from 'fast-check';
import {expect, test} from 'vitest';
import {fieldLines} from '../../source/reports/calc/fields.ts';
import {calcJson} from '../../source/reports/calc/json.ts';
import {calcText} from '../../source/reports/calc/text.ts';
import {InputError} from '../../source/text/errors.ts';
import {calculated} from '../support/calc.js';
import {check} from '../support/properties.js';

const textOf = (line, width = 80) => calcText(calculated(line).sheet, width);

test('a default is shown as an assumption, and never among the givens', () => {
	const [givens, working] = textOf('--tlb-hit-rate 0.9').split('\n\n');
	expect(givens).toBe('Given\n  TLB hit rate = 0.9 (90%)');
	expect(working).toMatch(/memory time = 100 ns\n +Assumed/);
	expect(working).toMatch(/TLB time = 1 ns\n +Assumed/);
});

test('numbers past 2^53 keep every digit', () => {
	const line = '--virtual-bits 64 --page-size 1 --entry-size 3';
	expect(calcJson(calculated(line).sheet)).toContain('"flatTableBytes":55340232221128654848');
	expect(textOf(line)).toContain('18,446,744,073,709,551,616');
});

test('fields that do not fit go on in a second row, with the right bit numbers', () => {
	const fields = [['a', 1], ['none', 0], ['b', 11], ['c', 14]].map(([name, bits]) => ({name, bits}));
	expect(fieldLines(fields, 30).filter(line => !line.startsWith('+'))).toEqual([
		'     25      24       14',
		'|     a     |     b     |',
		'|   1 bit   |  11 bits  |',
		' 13        0',
		'|     c     |',
		'|  14 bits  |',
	]);
});

test('any givens are refused in plain words, or are worked out in lines that fit', () => {
	const count = fc.oneof(fc.nat(64).map(bits => 2 ** bits), fc.nat(12).map(bits => 2 ** bits), fc.integer({min: 1}));
	const bits = fc.integer({min: 1, max: 64});
	const rate = fc.constantFrom(0, 1e-9, 0.5, 1);
	const time = fc.constantFrom(0, 0.5, 100, 130, 1e7);
	const same = (names, values) => names.split(' ').map(name => fc.tuple(fc.constant(name), values));
	const given = fc.oneof(
		...same('pageSize pages frames physicalMemory tlb tlbWays', count),
		...same('virtualBits physicalBits entrySize', bits),
		...same('faultRate hitRate tlbHitRate dirtyShare', rate),
		...same('memoryTime diskTime tlbTime target', time),
		...same('levels', fc.integer({min: 1, max: 8})),
		...same('indexBits', fc.array(fc.integer({min: 1, max: 20}), {minLength: 1, maxLength: 8})),
		...same('arch', fc.constantFrom('x86-32', 'arm64')),
	);
	const nonsense = /NaN|undefined|Infinity|[{}]| -\d|Add \.|With ,| {2}gives?/;
	check(fc.property(fc.array(given, {minLength: 1, maxLength: 7}), fc.constantFrom(40, 80), (entries, width) => {
		let result;
		try {
			result = calculated(Object.fromEntries(entries));
		} catch (error) {
			expect(error).toBeInstanceOf(InputError);
			expect(error.message).not.toMatch(nonsense);
			return;
		}

		const text = calcText(result.sheet, width);
		expect(text + result.notes.join(' ')).not.toMatch(nonsense);
		expect(text.split('\n').filter(line => line.length > width)).toEqual([]);
		expect(Object.values(result.json).flat().filter(value => value === null || value < 0)).toEqual([]);
	}), 400);
});
