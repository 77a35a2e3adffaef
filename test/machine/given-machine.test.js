import path from 'node:path';
import fc from 'fast-check';
import {describe, expect, test} from 'vitest';
import {compare, events, simulate} from '../../source/index.ts';
import {internal} from '../../source/log/containers/specs.ts';
import {policies} from '../../source/policies/registry.ts';
import {logOf, scratchFolder} from '../support/logs.js';
import {
	accesses, check, givenMachine, givenRun,
} from '../support/properties.js';
import {endOf, runOf, stepsOf} from '../support/runs.js';
import {column, resultOf, simulated} from '../support/steps.js';

describe('published exercises', () => {
	test('Patterson and Hennessy, 5th edition, exercise 5.11.1', async () => {
		const result = await simulated('4669 2227 13916 34587 48870 12608 49225', {
			pageSize: 4096,
			pageTable: '0=5 1=disk 2=disk 3=6 4=9 5=11 6=disk 7=4 8=disk 9=disk 10=3 11=12',
			freeFrames: '13..16',
			tlb: 4,
			tlbEntries: '11=12 7=4 3=6',
		});
		expect(column(result, 'tlbHit')).toEqual([false, false, true, false, false, true, false]);
		expect(column(result, 'hit')).toEqual([false, true, true, false, true, true, false]);
		expect(column(result, 'physical')).toEqual(['53821', '22707', '26204', '59163', '52966', '24896', '61513']);
	});

	test('the small memory system of Bryant and O\'Hallaron, where two pages have frame 0x0d', async () => {
		const result = await simulated('0x03d4 0x0175 0x0add 0x02ea 0x0900', {
			pageSize: 64,
			frozen: true,
			tlb: 16,
			tlbWays: 4,
			pageTable: '5=0x16 0x0b=disk 0FH=0DH',
			tlbEntries: [{set: 0, tag: 9, frame: 13}, {set: 3, tag: 3, frame: 13}, {set: 3, tag: 10, frame: 0x34}],
		});
		expect(column(result, 'tlbSet')).toEqual([3, 1, 3, 3, 0]);
		expect(column(result, 'tlbTag')).toEqual(['3', '1', '10', '2', '9']);
		expect(column(result, 'tlbHit')).toEqual([true, false, true, false, true]);
		expect(column(result, 'physical')).toEqual(['852', '1461', '3357', undefined, '832']);
		// Five lookups, two reads of the table, and the data of four hits.
		expect(result.elapsedNs).toBe(5 + 200 + 400);
	});

	const examTable = new Map([[0, 7, 130], [1, 4, 230], [2, 2, 200], [3, 9, 160]]
		.map(([page, frame, loaded]) => [page, {frame, loaded, use: 1}]));

	test.each([
		[{policy: 'fifo'}, 0x1F_CA],
		[{policy: 'clock'}, 0xB_CA],
		[{policy: 'clock', hand: 9}, 0x27_CA],
	])('the Chinese postgraduate exam of 2010, question 46, under %o', async (options, physical) => {
		const result = await simulated('0x17ca', {pageSize: 1024, pageTable: examTable, ...options});
		expect(column(result, 'physical')).toEqual([String(physical)]);
	});
});

test('free frames are taken in their order, and then the lowest that nothing names', async () => {
	const result = await simulated('1 2 3 4', {
		pageSize: 1, pageTable: '0=1', freeFrames: [9, 4], frames: 5,
	});
	expect(column(result, 'physical')).toEqual(['9', '4', '0', '2']);
});

test('each run of a comparison has the frames of its own size', async () => {
	const {results} = await compare('1 2 3 0', {pageTable: '0=2', policy: ['fifo'], frames: [1, 3, 4]});
	expect(results.map(({faults}) => faults)).toEqual([4, 4, 3]);
});

test('a frame of 52 bits gives an exact address, and takes no more memory than a low one', async () => {
	const frame = (2n ** 52n) - 1n;
	const result = await simulated('0x1fff', {pageTable: `1=${frame}`});
	expect(column(result, 'physical')).toEqual([String((2n ** 64n) - 1n)]);
	const bytesWith = frame => runOf([{page: 1}], {pageTable: [{page: '1', frame}]}).open().state.store.byteLength;
	expect(bytesWith(String(frame))).toBe(bytesWith('0'));
});

test('the log and a user\'s policy have the given numbers of frames and blocks', async () => {
	const pageTable = {0: 64, 1: 5, 3: {block: 60}};
	const logged = [];
	for await (const event of events('3 3', {pageTable, policy: 'clock', hand: 64})) {
		logged.push(event);
	}

	expect(logged).toEqual(expect.arrayContaining([
		expect.objectContaining({type: 'register', from: 64, to: 5}),
		expect.objectContaining({type: 'choose', facts: {frame: 64}}),
		expect.objectContaining({type: 'page-in', page: '3', block: 60}),
		expect.objectContaining({type: 'hit', page: '3', frame: 64}),
	]));
	const result = await simulated('3 3', {pageTable, policy: pages => pages.find(({frame}) => frame === 5)});
	expect(result.steps[0].evicted).toEqual(['1']);
});

test.each([
	['0 1', {pageTable: '0=5 1=7', cachePages: 2}, {cacheMisses: 2}],
	['0 1 0', {pageTable: '0=5 1=7', cachePages: 2}, {cacheMisses: 3}],
	['1 2', {pageTable: '0=5 1=disk', anonymous: true}, {pageIns: 1, zeroFills: 1}],
	['0w 1 2 5', {pageTable: {0: {frame: 1, protection: 'r-x'}, 1: 'invalid'}, valid: '0..2'}, {segfaults: 3}],
	['0 3', {pageTable: '1=invalid', prefetch: 2}, {prefetched: 3}],
	['A:0 B:2 A:1', {pageTable: 'A:0=0 B:2=1 B:3=2 C:0=3'}, {frames: 4, hits: 2, evictions: 1}],
	['a b', {pageTable: 'a=9 each=3', policy: 'fifo'}, {frames: 2, hits: 1}],
	['1 2', {pageTable: 'A:1=8 B:2=3', processes: 2, frames: 4}, {hits: 2, faults: 2}],
])('%s with %j gives %j', async (text, options, totals) => {
	expect(await simulate(text, options)).toMatchObject(totals);
});

test.each([
	[{pageTable: '0=4 1=4'}, /pages 0 and 1 both in frame 4/],
	[{pageTable: '0=4 00=5'}, /page 00 twice/],
	[{pageTable: '0=four'}, /"0=four": after the = sign/],
	[{pageTable: `0=${2n ** 52n}`}, /at most 52 bits/],
	[{pageTable: {0: {frame: 1, dirtty: 1}}}, /Did you mean dirty/],
	[{pageTable: {0: {dirty: 1}}}, /only a page in a frame has dirty/],
	[{pageTable: {0: {frame: 1, protection: '-w-'}}}, /its protection must be/],
	[{pageTable: {0: {frame: 1, used: 3}, 1: 2}}, /no time "used" for page 1/],
	[{pageTable: {0: {block: 3}, 1: {block: 3}}}, /pages 0 and 1 both in block 3/],
	[{pageTable: {0: {block: 9}}, swap: 9}, /page 0 in block 9, but --swap has 9 blocks/],
	[{pageTable: {0: {block: 9}}, anonymous: true}, /page 0 in block 9, but --anonymous/],
	[{pageTable: '0=4', freeFrames: '5,0x4'}, /frame 0x4, but page 0 is in it/],
	[{freeFrames: '5,5'}, /frame 5 twice/],
	[{pageTable: '0=4 1=5', frames: 1}, /--frames 1 is too few.*2 frames/],
	[{pageTable: '0=4 1=5', buffer: 1}, /do not fit in 1 frame outside the buffer/],
	[{pageTable: '0=4', preload: '1'}, /--preload cannot go with/],
	[{pageTable: '0=4', cachePages: 2, placement: 'coloring'}, /frames cannot be given/],
	[{pageTable: 'A:0=4 B:0=5', processes: 2, scope: 'local'}, /frames cannot be given/],
	[{pageTable: 'C:0=4', processes: 2}, /unknown process, "C"/],
	[{pageTable: '7=4', valid: '0..3'}, /--valid leaves out page 7/],
	[{pageTable: '0=4 1=9', hand: 5}, /frame 5, which does not exist/],
	[{pageTable: '0=4', tlb: 2, tlbEntries: '0=5'}, /page 0 in frame 5, but the page table has it in frame 4/],
	[{pageTable: '0=disk', tlb: 2, tlbEntries: '0=5'}, /page 0 in frame 5, but the page table has it on disk/],
	[{tlbEntries: '0=5'}, /needs the size of the TLB/],
	[{tlb: 2, tlbWays: 1, tlbEntries: '0=5 2=6'}, /no room for page 2: set 0/],
	[{tlb: 2, tlbWays: 1, tlbEntries: [{set: 2, tag: 0, frame: 1}]}, /set 2, but the TLB has 2 sets/],
	[{frozen: true, buffer: 1}, /--buffer changes the machine/],
	[{frozen: true, processes: 2}, /scheduled processes/],
	[{memoryBytes: '0=ff'}, /needs --frozen/],
	[{memoryBytes: '0=ff00ff', frozen: true, pageSize: 2}, /frame 0 with 3 bytes/],
])('%j is refused with %s', async (options, message) => {
	await expect(simulate('0 1', options)).rejects.toThrow(message);
});

const victimsIn = result => column(result, 'evicted');

test.each(policies.map(({name}) => name))('under %s, scattered frames only rename those of --preload', policy => {
	check(fc.property(accesses, givenMachine, (string, {pageTable, frames}) => {
		const rows = pageTable.filter(({frame}) => frame).toSorted((a, b) => a.frame - b.frame);
		const preload = rows.map(({page, use, dirty}) => ({page, use, dirty}));
		const table = preload.map((row, index) => ({...row, frame: rows[index].frame}));
		const options = {policy, frames: Math.min(frames, rows.length)};
		const given = resultOf(runOf(string, {...options, pageTable: table}));
		expect(given).toEqual(resultOf(runOf(string, {...options, preload})));
	}), 10);
});

/** The options that describe a machine as it is after these accesses. Times are worked out from the log. */
function describeEnd(string, options) {
	const run = runOf(string, options);
	const state = endOf(run);
	const log = stepsOf(run).flat();
	const timeOf = (type, page) => log.findLastIndex(event => event.type === type && event.page === page);
	const resident = [...new Set(run.trace.accessed)].filter(page => state.present.get(page));
	const entryOf = page => ({page: run.trace.pages.name(page), frame: String(state.frames.frameOf(page))});
	const bitsOf = page => ({use: state.use.get(page), dirty: state.dirty.get(page)});
	const timesOf = page => ({loaded: timeOf('load', page), used: timeOf('access', page)});
	const inTlb = resident.filter(page => state.slots.get(internal.tlb).slotOf(page) >= 0);
	return {
		pageTable: resident.map(page => ({...entryOf(page), ...bitsOf(page), ...timesOf(page)})),
		tlbEntries: inTlb.toSorted((a, b) => timesOf(a).used - timesOf(b).used).map(page => entryOf(page)),
		hand: state.registers.get('hand')?.[0].get(),
	};
}

test.each(['fifo', 'lru', 'clock'])('under %s, a run from any state of another goes on as that one does', policy => {
	check(fc.property(accesses, accesses, fc.integer({min: 1, max: 6}), (first, rest, frames) => {
		const options = {
			policy, frames, tlb: 4, tlbWays: 2,
		};
		const whole = resultOf(runOf([...first, ...rest], options));
		const resumed = resultOf(runOf(rest, {...options, ...describeEnd(first, options)}));
		expect(resumed.steps).toEqual(whole.steps.slice(first.length));
		expect(resumed.pageOuts).toBe(whole.pageOuts - resultOf(runOf(first, options)).pageOuts);
		expect(victimsIn(resumed).flat()).toHaveLength(resumed.evictions);
	}), 60);
});

/** All that a state holds about each page, and the hand and the tables. */
function contentsOf(state) {
	const {frames, present, use, dirty, columns, slots, lists, registers, totals} = state;
	const everyList = [...lists.values()].flatMap(({instances}) => instances.flat());
	const pages = Array.from({length: state.pageCount}, (_, page) => [
		frames.frameOf(page),
		...[present, use, dirty, ...columns.values()].map(values => values.get(page)),
		...[...slots.values()].map(table => table.slotOf(page)),
		...everyList.map(list => list.has(page) && list.before(page)),
	]);
	return [pages, [...registers.values()].flat().map(register => register.get()), totals.tables];
}

test('a frozen run changes nothing, so each access comes out as it would alone', () => {
	const frozenRun = fc.constantFrom(...policies.map(({name}) => name)).chain(policy => givenRun(policy))
		.filter(({options}) => options.frozen);
	check(fc.property(frozenRun, run => {
		expect(contentsOf(endOf(run))).toEqual(contentsOf(run.open().state));

		const {steps} = resultOf(run);
		const {page, write} = steps.at(-1);
		expect(resultOf(runOf([{page: Number(page), write}], run.options)).steps).toEqual(steps.slice(-1));
	}), 40);
});

test('a list of pages takes 1FH among numbered pages', async () => {
	expect(await simulate('0x1f000w 0x2000w', {readOnly: '1FH'})).toMatchObject({segfaults: 1});
});

test('flags that name other frames than a log does decide the size of memory', async () => {
	const log = logOf(runOf([{page: 0}, {page: 1}], {pageTable: [{page: '0', frame: '4'}, {page: '1', frame: '9'}]}));
	const file = path.join(scratchFolder({'run.jsonl': log}), 'run.jsonl');
	expect(await simulate({file}, {pageTable: '0=4'})).toMatchObject({frames: 1, evictions: 1});
});
