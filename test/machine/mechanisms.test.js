import {expect, test} from 'vitest';
import {figuresOf} from '../../source/analysis/figures.ts';
import {machineFacts} from '../../source/analysis/machine-facts.ts';
import {mechanisms} from '../../source/machine/mechanisms.ts';
import {mechanismGroups, optionsIn} from '../../source/options/table.ts';
import {InputError} from '../../source/text/errors.ts';
import {
	endOf, stepsOf, typedRun, victimsOf,
} from '../support/runs.js';

// Each follows from the rules in docs/machine.md. The first is the array of OSTEP's chapter on TLBs.
test.each([
	['100 104 108 112 116 120 124 128 132 136', {pageSize: 16, tlb: 4}, {tlbHits: 7, tlbMisses: 3}],
	['0 2 0 2', {tlb: 2, tlbWays: 1}, {tlbMisses: 4, tlbConflictMisses: 2}],
	['0 1 0 2 0', {tlb: 2, tlbPolicy: 'fifo'}, {tlbHits: 1}],
	['0 1 0', {tlb: 4, frames: 1}, {tlbHits: 0, faults: 3}],
	['A:1 B:1 A:1', {tlb: 4}, {tlbHits: 1}],
	['A:1 B:1 A:1', {tlb: 4, tlbSwitch: 'flush'}, {tlbHits: 0}],
	['0 5 0w 1w', {valid: '0..3', readOnly: '0'}, {accesses: 4, segfaults: 2, faults: 2}],
	['1w 2 1 2', {anonymous: true, frames: 1}, {zeroFills: 3, pageIns: 1, pageOuts: 1}],
	['1w 2w 3w 4', {anonymous: true, swap: 1, frames: 1}, {kills: 1, accesses: 3, pageOuts: 1}],
	['1w 2w 2 2 2 2 3', {
		policy: 'pff', window: 2, anonymous: true, swap: 0, frames: 4,
	}, {kills: 1, faults: 3, zeroFills: 2}],
	['1 2 3 4', {frames: 4, lowWatermark: 1, highWatermark: 2}, {evictions: 2, faults: 4}],
	['1w 2 1 3 4', {frames: 2, buffer: 1}, {softFaults: 1, pageIns: 4, pageOuts: 1}],
	['1w 2w 3w 4 5', {frames: 3, cluster: 2}, {pageOuts: 2, diskWrites: 1}],
	['0 1 2 3', {prefetch: 2}, {
		faults: 2, prefetched: 4, prefetchHits: 2, diskReads: 2,
	}],
	['0 1 3', {prefetch: 2, valid: '0..3'}, {prefetched: 2}],
	['0 2 1 0 1', {frames: 4, cachePages: 2}, {cacheMisses: 5}],
	['0 2 1 0 1', {frames: 4, cachePages: 2, placement: 'coloring'}, {cacheMisses: 4}],
	['1 2 3', {preload: [{page: '1'}, {page: '2'}]}, {hits: 2, faults: 1}],
	['1w 1 2', {frames: 1, tlb: 1}, {elapsedNs: 3 + 200 + 300 + 30e6}],
])('%s under %o', async (string, options, expected) => {
	const run = await typedRun(string, options);
	expect(figuresOf(endOf(run), run)).toMatchObject(expected);
});

test('a locked page is passed over', async () => {
	expect(victimsOf(await typedRun('0 1 2 3 4', {policy: 'fifo', lock: '0'}))).toEqual(['1', '2']);
});

test('translation goes from the TLB to the page table to the physical address', async () => {
	const [, events] = stepsOf(await typedRun('0x5010 0x1a20', {tlb: 1}));
	const told = events.filter(({type}) => /tlb-|fault|retry|physical/.test(type));
	expect(told.map(({type}) => type)).toEqual(['tlb-miss', 'fault', 'retry', 'tlb-choose', 'physical']);
	expect(told.at(-1)).toMatchObject({frame: 1, offset: 0xA_20});
});

test.each([
	['1 2', {tlb: 4, tlbWays: 3}, /must divide/],
	['1 2', {buffer: 3}, /leaves none of 3 frames/],
	['1 2', {buffer: 0, cluster: 2}, /cannot go with --buffer 0/],
	['1 2', {lowWatermark: 2, highWatermark: 1}, /above --high-watermark/],
	['1 2', {highWatermark: 3}, /empty memory/],
	['1 2 3 4', {lock: '1..3'}, /no frame for the other pages/],
	['1 2 3', {swap: 2}, /too small/],
	['1 2', {prefetch: 3}, /do not fit/],
	['a b', {prefetch: 1}, /have names/],
	['1 2', {placement: 'coloring'}, /needs --cache-pages/],
	['1 2', {preload: [{page: '1'}, {page: '1'}]}, /twice/],
	['1 2', {processes: 4, scope: 'local'}, /4 processes and 3 frames/],
	['1 2', {processes: 2, policy: 'opt'}, /needs --scope local/],
	['A:1 B:1', {lock: 'C:1'}, /C/],
	['A:1 B:1', {processes: 2}, /names its own processes/],
])('%s under %o is refused', async (string, options, reason) => {
	const run = typedRun(string, options);
	await expect(run).rejects.toThrow(InputError);
	await expect(run).rejects.toThrow(reason);
});

test('each option around the policy, or of processes, belongs to exactly one mechanism', () => {
	const owned = mechanisms.flatMap(({options}) => options);
	expect(owned.toSorted()).toEqual([...optionsIn([...mechanismGroups, 'processes']), 'tlbTime', 'policy'].toSorted());
});

test.each([
	[{}, []],
	[{tlb: 2, valid: '0..3'}, ['TLB hits', 'segfaults']],
	[{buffer: 1, lowWatermark: 1, cachePages: 2}, ['soft', 'cache misses']],
	[{processes: 2, prefetch: 1, anonymous: true}, ['zero fills', 'read ahead and used']],
])('under %o the screen has the totals %o', async (options, labels) => {
	const facts = machineFacts(await typedRun('1 2', options));
	expect(facts.totals.map(({label}) => label)).toEqual(labels);
});
