import {describe, expect, test} from 'vitest';
import {withDefaults} from '../../source/options/parse.ts';
import {finish} from '../../source/timeline/task.ts';
import {generateTrace, workloadLines} from '../../source/traces/workloads/generate.ts';
import {workloads} from '../../source/traces/workloads/registry.ts';
import {read} from '../support/reading.js';

const traceOf = (name, options = {}) => finish(generateTrace(name, withDefaults(options)));

function numbersOf(name, options) {
	const {accessed, pages} = traceOf(name, options);
	return Array.from(accessed, page => Number(pages.name(page)));
}

const share = (values, holds) => values.filter(value => holds(value)).length / values.length;

describe.each(workloads)('$name', ({name, options}) => {
	test('is the same for one seed, and differs for another if it is drawn', () => {
		const [first, again, other] = [7, 7, 8].map(seed => numbersOf(name, {seed, length: 300}).join(' '));
		expect(again).toBe(first);
		expect(other === first).toBe(!options.includes('seed'));
	});

	test.each([1, 2000])('%i accesses print as a file that reads back the same', async length => {
		const given = {
			length, writes: 0.3, pages: 1000, shape: [length, 1],
		};
		const {trace} = await read([...workloadLines(name, withDefaults(given))].join(''));
		const made = traceOf(name, given);
		const contents = ({accessed, writes, offsets, pages}) => [accessed, writes, offsets, pages.label(0)];
		expect(contents(trace)).toEqual(contents(made));
	});

	test('works with a single page', () => {
		const numbers = numbersOf(name, {pages: 1, length: 50, shape: [5, 10]});
		expect(numbers.every(page => page === 0 || name === 'scan')).toBe(true);
	});
});

// From CPython 3.11: random.seed(seed), then int(10 * random.random()) ten times.
test.each([
	[0, '8 7 4 2 5 4 7 3 4 5'],
	[1, '1 8 7 2 4 4 6 7 0 0'],
	[42, '6 0 2 2 7 6 8 0 4 0'],
	[(2 ** 32) + 5, '1 2 6 0 6 7 9 6 4 3'],
	[123_456_789_012_345, '6 2 2 5 1 6 7 1 9 5'],
])('ostep with seed %i is what Python draws', (seed, expected) => {
	expect(numbersOf('ostep', {seed}).join(' ')).toBe(expected);
});

test('each has the shape that it is named for', () => {
	expect(share(numbersOf('uniform'), page => page < 20)).toBeCloseTo(0.2, 1);
	expect(share(numbersOf('80-20'), page => page < 20)).toBeCloseTo(0.8, 1.5);
	expect(numbersOf('loop', {pages: 3, length: 5})).toEqual([0, 1, 2, 0, 1]);
	const harmonicSum = 1 + (1 / 2) + (1 / 3);
	expect(share(numbersOf('zipf', {pages: 3, skew: 1}), page => page === 0)).toBeCloseTo(1 / harmonicSum, 1.5);

	const scanned = numbersOf('scan').filter(page => page >= 20);
	expect([new Set(scanned).size, scanned.length > 2000]).toEqual([scanned.length, true]);
	expect(numbersOf('phases').every((page, index) => Math.floor(page / 10) === Math.floor(index / 1000))).toBe(true);

	const repeated = numbersOf('repeat', {length: 40});
	expect(repeated.slice(20)).toEqual(repeated.slice(0, 20));
	expect([...traceOf('array', {length: 5, pageSize: 8}).accessed]).toEqual([0, 0, 1, 1, 2]);
});

test('--writes marks that share of the accesses, and moves none', () => {
	const [plain, written] = [0, 0.25].map(writes => traceOf('zipf', {writes}));
	expect(written.accessed).toEqual(plain.accessed);
	expect(share([...written.writes], Boolean)).toBeCloseTo(0.25, 1.5);
});
