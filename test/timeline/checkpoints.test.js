import fc from 'fast-check';
import {expect, test} from 'vitest';
import {pack, unpack} from '../../source/log/packing.ts';
import {bytesIn} from '../../source/log/store.ts';
import {RunIndex} from '../../source/timeline/run-index.ts';
import {finish} from '../../source/timeline/task.ts';
import {Timeline} from '../../source/timeline/timeline.ts';
import {check} from '../support/properties.js';
import {fingerprint, runOf} from '../support/runs.js';

const arrayTypes = fc.constantFrom(Uint8Array, Int32Array, Uint32Array, Float64Array);
const value = fc.oneof(fc.constantFrom(0, 1, -1), fc.integer(), fc.double({noNaN: true}));
const runs = fc.array(fc.tuple(value, fc.oneof(fc.nat(5), fc.nat(40))), {maxLength: 20});

test('an array comes back from packing as it was, whatever it overwrites, and never packs much longer', () => {
	check(fc.property(arrayTypes, runs, (Type, pieces) => {
		const array = Type.from(pieces.flatMap(([number, length]) => Array.from({length}, () => number)));
		const packed = pack(array);
		// What is packed later must not disturb it.
		pack(Int32Array.of(7, 8, 9));
		const copy = new Type(array.length).fill(99);
		unpack(packed, copy);
		expect(copy).toEqual(array);
		expect(packed.byteLength).toBeLessThanOrEqual(array.byteLength + 8);
	}), 500);
});

/** A scan of 20,000 pages, in which every third access goes back to one of a few. */
const scan = Array.from({length: 30_000}, (_, at) => ({page: at % 3 === 0 ? at % 40 : at, write: at % 7 === 0}));

test('a checkpoint takes room for the pages in memory, and next to none for the others', () => {
	const run = runOf(scan, {policy: 'arc', frames: 50});
	const index = new RunIndex(run.open(), run.trace.length);
	finish(index.cover());
	const {step, state, scratch} = index.checkpointAtOrBefore(scan.length);
	expect(step).toBeGreaterThan(25_000);
	expect(bytesIn([...state.arrays, ...scratch.arrays])).toBeLessThan(100 * 50);
});

test.each(['arc', 'opt', 'lfu'])('under %s, a jump equals stepping there while checkpoints are dropped', policy => {
	const run = runOf(scan, {policy, frames: 2000});
	const timeline = new Timeline(run, {budget: {bytes: 600_000, leastSpacing: 1}});
	const source = run.open();
	const stepped = new Map([900, 4321, 15_000, 29_999].map(step => {
		source.advance(step - source.state.totals.accesses);
		return [step, fingerprint(source.state)];
	}));
	finish(timeline.seek(900));
	const early = timeline.index.checkpointAtOrBefore(900).step;
	for (const step of [4321, 900, 15_000, 4321, 29_999, 900, 15_000]) {
		finish(timeline.seek(step));
		expect(fingerprint(timeline.state)).toBe(stepped.get(step));
	}

	expect(timeline.index.checkpointAtOrBefore(900).step).toBeLessThan(early);
	expect(timeline.index.checkpointAtOrBefore(29_999).step).toBeGreaterThan(15_000);
});
