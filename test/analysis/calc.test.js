import fc from 'fast-check';
import {describe, expect, test} from 'vitest';
import {InputError} from '../../source/text/errors.ts';
import {calculated} from '../support/calc.js';
import {check} from '../support/properties.js';

const near = value => expect.closeTo(value, 6 - Math.floor(Math.log10(value)));

test.each([
	['Silberschatz 9.4', '--pages 64 --page-size 1024 --frames 32', {virtualBits: 16, physicalBits: 15}],
	['Silberschatz, EAT', '--tlb-hit-rate 80% --tlb-time 0 --memory-time 10ns', {effectiveNs: 12}],
	[
		'Silberschatz, demand paging',
		'--fault-rate 1/1000 --target 220ns --memory-time 200ns --disk-time 8ms',
		{amatWeightedNs: 8199.8, faultRate: 2.5e-6, faultRateWeighted: near(20 / 7_999_800)},
	],
	['OSTEP, AMAT', '--hit-rate 99.9%', {amatNs: 10_100}],
	['GATE 2000', '--memory-time 1us --disk-time 10ms --hit-rate 99.99%', {amatWeightedNs: 1999.9}],
	['GATE 2001', '--virtual-bits 32 --page-size 4k --physical-memory 64MB', {entrySize: 2, flatTableBytes: 2 ** 21}],
	['GATE IT 2004', '--virtual-bits 32 --physical-bits 30 --page-size 4k --entry-size 4', {flagBits: 14}],
	['GATE 2006', '--virtual-bits 32 --page-size 4k --tlb 128 --tlb-ways 4', {tlbTagBits: 15}],
	['GATE 2013', '--virtual-bits 46 --levels 3 --entry-size 4', {pageSize: 8192}],
	['GATE 2014', '--tlb-time 10ms --memory-time 80ms --tlb-hit-rate 0.6', {effectiveNs: 122e6}],
	[
		'GATE 2020',
		'--tlb-time 20ns --tlb-hit-rate 95% --fault-rate 0.5% --disk-time 5us --dirty-share 20%',
		{effectiveNs: 155},
	],
	['GATE 2023', '--virtual-bits 57 --page-size 4k --entry-size 8', {levels: 5}],
	['GATE 2025', '--virtual-bits 32 --page-size 4k --entry-size 8 --levels 2', {indexBits: [11, 9]}],
	['Arm, 16 KiB', '--arch arm64 --page-size 16k', {indexBits: [1, 11, 11, 11]}],
	['Arm, 64 KiB', '--arch arm64 --page-size 64k', {indexBits: [6, 13, 13]}],
	['Intel, 2 MiB', '--arch x86-64 --page-size 2MiB', {indexBits: [9, 9, 9], offsetBits: 21}],
	['RISC-V', '--arch sv32', {indexBits: [10, 10], frameBits: 22, flagBits: 10}],
])('it gives the published answer: %s', (_, line, answer) => {
	const {json, notes} = calculated(line);
	expect(json).toMatchObject(answer);
	expect(notes).toEqual([]);
});

test.each([
	['--page-size 4k', {pageSize: 4096, offsetBits: 12}],
	['--tlb 1M --page-size 2^40', {pageSize: 2 ** 40, offsetBits: 40, tlbReach: 2 ** 60}],
	['--pages 4,294,967,296', {pages: 2 ** 32, pageBits: 32}],
	['--pages 0x64', {pages: 100, pageBits: 7}],
	['--pages 10 --page-size 100', {pages: 10, pageBits: 4, pageSize: 100}],
	['--fault-rate 1/3 --hit-rate 2/3 --disk-time 300ns', {amatNs: near(200), amatWeightedNs: near(500 / 3)}],
	['--target 10.00005ms', {faultRate: 0.999_995}],
])('%s gives only what follows from it', (line, json) => {
	expect(calculated(line)).toMatchObject({notes: []});
	expect(calculated(line).json).toEqual(json);
});

test.each([
	['--levels 3 --page-size 4k --entry-size 4', {virtualBits: 42}],
	['--frames 8 --physical-memory 8000', {pageSize: 1000n, frameBits: 3}],
	['--frames 100 --page-size 4k', {physicalMemory: 409_600n, physicalBits: 19}],
	['--arch x86-64 --physical-memory 3GiB', {frames: 786_432n, physicalBits: 32}],
	['--arch x86-32', {tableSizes: 8192n, allTables: 1025n, allTableBytes: 1025n * 4096n}],
	['--arch x86-64 --tlb-hit-rate 0.9 --tlb-time 0', {effectiveNs: 140}],
	['--virtual-bits 32 --page-size 4k --frames 16K --tlb-hit-rate 0.9 --tlb-time 0', {levels: 2, effectiveNs: 110}],
	['--tlb-hit-rate 0.8 --tlb-time 20ns', {effectiveNs: 140, effectiveWithoutLookup: 136}],
	['--target 140ns --tlb-time 20ns', {neededTlbHitRate: 0.8}],
])('it works out %s', (line, values) => {
	expect(calculated(line).sheet.values).toMatchObject(values);
});

test.each([
	['--virtual-bits 32 --pages 64 --page-size 4k', /^--pages 64 .* but --virtual-bits 32 and --page-size 4KiB /],
	['--virtual-bits 32 --pages 64 --page-size 4k --tlb 8 --frames 2', /^(?!.*--(?:tlb|frames)).*--pages 64/],
	['--virtual-bits 16 --page-size 1k --pages 60', /--pages 60.*power of two/],
	['--virtual-bits 32 --page-size 3000', /--page-size 3000.*power of two/],
	['--virtual-bits 10 --page-size 4k', /12 bits does not fit/],
	['--virtual-bits 32 --page-size 4k --entry-size 4 --levels 3', /fewer levels/],
	['--physical-bits 40 --page-size 4k --entry-size 2', /28 bits does not fit/],
	['--physical-memory 6k --page-size 4k', /not a whole number of frames/],
	['--arch x86-64 --levels 3', /--arch x86-64 gives levels = 4/],
	['--arch x86-32 --physical-memory 16GiB', /at most 32/],
	['--tlb 48 --tlb-ways 4', /12 sets/],
	['--tlb 10 --tlb-ways 4', /do not divide/],
	['--hit-rate 0.9 --fault-rate 0.2', /--fault-rate 0.2 .* but --hit-rate 0.9/],
	['--hit-rate 90', /from 0 to 1.*Did you mean 90%/],
	['--fault-rate -0.1', /from 0 to 1/],
	['--fault-rate 0/0', /from 0 to 1/],
	['--target 50ns', /no fault rate gives 50 ns/],
	['--target 20ms', /no fault rate gives 20 ms/],
	['--target 105ns --tlb-hit-rate 0.5', /translation takes 51 ns/],
	['--target 105ns --tlb-time 20ns', /no TLB hit rate/],
	['--pages 18446744073709551615', /--pages must be/],
	['--frames 3,4', /one whole number/],
	['--virtual-bits 32', /^Nothing follows from --virtual-bits 32. Add --page-size/],
	['--virtual-bits 32 --levels 2 --entry-size 8', /12.67 bits. Add --page-size/],
])('it refuses %s', (line, message) => {
	expect(() => calculated(line)).toThrow(message);
});

test('a given of no use gets a note, and the rest is worked out', () => {
	expect(calculated('--page-size 4k --disk-time 3ms')).toMatchObject({
		json: {offsetBits: 12},
		notes: ['Nothing follows from --disk-time 3ms. Add --fault-rate or --target.'],
	});
});

/** A machine whose tables each fill a page, built from its parts upwards. */
function machineOf({entryBits, tableBits, levels, frameBits, setBits, tlbWays}) {
	const [offsetBits, pageBits, entrySize] = [entryBits + tableBits, levels * tableBits, 2 ** entryBits];
	const [pageSize, pages, tlb] = [2 ** offsetBits, 2 ** pageBits, tlbWays * (2 ** setBits)];
	const givens = {
		pageSize,
		pages,
		virtualBits: pageBits + offsetBits,
		physicalBits: frameBits + offsetBits,
		physicalMemory: 2 ** (frameBits + offsetBits),
		frames: 2 ** frameBits,
		entrySize,
		levels,
		indexBits: Array.from({length: levels}, () => tableBits),
		tlb,
		tlbWays,
	};
	const others = {
		offsetBits,
		pageBits,
		frameBits,
		flagBits: (8 * entrySize) - frameBits,
		flatTableBytes: pages * entrySize,
		tlbSetBits: setBits,
		tlbTagBits: pageBits - setBits,
		tlbReach: tlb * pageSize,
	};
	return {givens, all: {...givens, ...others}};
}

const machines = fc.record({
	entryBits: fc.integer({min: 2, max: 3}),
	tableBits: fc.integer({min: 4, max: 12}),
	levels: fc.integer({min: 1, max: 4}),
	frameBits: fc.nat(32),
	setBits: fc.nat(4),
	tlbWays: fc.integer({min: 1, max: 6}),
}).map(parts => machineOf(parts));

const addressNames = ['pageSize', 'pages', 'virtualBits', 'physicalBits', 'physicalMemory', 'frames'];
const givenNames = [...addressNames, 'entrySize', 'levels', 'indexBits', 'tlb', 'tlbWays'];
const pick = (values, names) => Object.fromEntries(names.map(name => [name, values[name]]));

/** The keys that rest on an assumption while this option is not given. */
const assumedWithout = {
	entrySize: ['entrySize', 'flagBits', 'flatTableBytes', 'levels', 'indexBits'],
	tlbWays: ['tlbSetBits', 'tlbTagBits'],
};

describe('of any machine', () => {
	test('no subset of the numbers is a contradiction or gives a wrong value', () => {
		check(fc.property(machines, fc.subarray(givenNames, {minLength: 1}), ({givens, all}, names) => {
			let result;
			try {
				result = calculated(pick(givens, names));
			} catch (error) {
				expect(error.message).toMatch(/^(?:Nothing follows from [^.]+\. Add --[^.]+\. ?)+$/);
				return;
			}

			const assumed = Object.keys(assumedWithout).filter(name => !names.includes(name));
			const guesses = new Set(assumed.flatMap(name => assumedWithout[name]));
			const keys = Object.keys(result.json).filter(key => !guesses.has(key) || names.includes(key));
			expect(pick(result.json, keys)).toEqual(pick(all, keys));
		}), 400);
	});

	test('any three numbers that fix the addresses give all of them', () => {
		const threes = fc.constantFrom(
			['pageSize', 'pages', 'frames'],
			['virtualBits', 'pages', 'physicalMemory'],
			['virtualBits', 'physicalBits', 'frames'],
			['pages', 'physicalMemory', 'frames'],
			['virtualBits', 'indexBits', 'frames'],
			['pageSize', 'indexBits', 'physicalBits'],
		);
		check(fc.property(machines, threes, ({givens, all}, names) => {
			const keys = addressNames.filter(name => name !== 'physicalMemory');
			expect(calculated(pick(givens, names)).json).toMatchObject(pick(all, keys));
		}));
	});

	test('one changed number among them all is refused by name', () => {
		const changed = fc.constantFrom(...addressNames, 'levels');
		check(fc.property(machines, changed, fc.boolean(), ({givens}, name, isDoubled) => {
			const wrong = {...givens, [name]: givens[name] * (isDoubled ? 2 : 3)};
			const flag = name.replace(/[A-Z]/, letter => `-${letter.toLowerCase()}`);
			expect(() => calculated(wrong)).toThrow(InputError);
			expect(() => calculated(wrong)).toThrow(`--${flag} `);
		}));
	});
});

test('the rate that is found for a time is the rate that gave it', () => {
	const times = fc.record({
		memoryTime: fc.integer({min: 1, max: 500}),
		diskTime: fc.integer({min: 1000, max: 1e7}),
		dirtyShare: fc.nat(100).map(share => share / 100),
	});
	check(fc.property(times, fc.integer({min: 1, max: 1000}), (givens, thousandths) => {
		const faultRate = thousandths / 1000;
		const {json} = calculated({...givens, faultRate, tlbHitRate: 0.9});
		const rateFor = (target, more) => calculated({...givens, target, ...more}).json;
		expect(rateFor(json.amatNs).faultRate).toBeCloseTo(faultRate, 9);
		expect(rateFor(json.amatWeightedNs).faultRateWeighted).toBeCloseTo(faultRate, 9);
		expect(rateFor(json.effectiveNs, {tlbHitRate: 0.9}).faultRate).toBeCloseTo(faultRate, 9);
	}));
});
