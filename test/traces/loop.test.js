import path from 'node:path';
import {expect, test} from 'vitest';
import {simulate} from '../../source/index.ts';
import {silence} from '../../source/inputs/feedback.ts';
import {loadInput} from '../../source/inputs/input.ts';
import {oneRunOf} from '../../source/inputs/runs.ts';
import {scenarioText} from '../../source/inputs/scenarios/save.ts';
import {subscriptsOf} from '../../source/traces/loop.ts';
import {logOf, logOpener, scratchFolder} from '../support/logs.js';

async function addressesOf(options) {
	const {steps} = await simulate(undefined, {...options, steps: true});
	return steps.map(({address}) => address);
}

const small = {
	workload: 'matrix', shape: [2, 3], order: 'columns', elementSize: 8, base: '0x10',
};

// Silberschatz's practice exercise 10.7, with a frame less for the program, and GATE 2023, question 47.
const exercise = {
	shape: '100x100', base: 200, pageSize: 200, frames: 2,
};
test.each([
	[{...exercise, order: 'columns'}, 5000],
	[{...exercise, order: 'rows'}, 50],
	[{order: 'columns', pageSize: 512, frames: 30}, 4096],
])('the matrix %o faults %i times', async (options, faults) => {
	expect(await simulate(undefined, {workload: 'matrix', elementSize: 1, ...options})).toMatchObject({faults});
});

test('addresses follow the order, the size and the base, and are exact up to 64 bits', async () => {
	expect(await addressesOf(small)).toEqual(['16', '40', '24', '48', '32', '56']);
	expect(await addressesOf({workload: 'array', length: 2, base: '1FH'})).toEqual(['31', '35']);
	const base = (2n ** 64n) - 6n;
	const last = {
		workload: 'array', length: 2, elementSize: 3, base,
	};
	expect(await addressesOf(last)).toEqual([String(base), String(base + 3n)]);
});

test('an address gives the subscripts of the element that holds it', () => {
	const found = [15n, 16n, 47n, 63n, 64n].map(address => subscriptsOf(small, address));
	expect(found).toEqual([undefined, [0, 0], [1, 0], [1, 2], undefined]);
	expect(subscriptsOf({...small, shape: [6]}, 47n)).toEqual([3]);
});

test('a log and a scenario keep the loop', async () => {
	const {run} = oneRunOf(await loadInput(undefined, small, silence), silence.note);
	const file = path.join(scratchFolder({'a.yaml': scenarioText([run], 0, {})}), 'a.yaml');
	const {workload: _, ...loop} = small;
	for (const {trace} of [run, logOpener()(logOf(run)), await loadInput({file}, {}, silence)]) {
		expect(trace.loop).toEqual(loop);
	}

	expect(() => logOpener()(logOf(run).replace('"base":"0x10"', '"base":"x"'))).toThrow(/damaged at line 1/);
});

test.each([
	[{shape: '100000x100000'}, /100,000,000 elements/],
	[{shape: '0x4'}, /rows and columns/],
	[{shape: '12'}, /rows and columns/],
	[{shape: '5000x5000', elementSize: 4096}, /25,000,000 pages/],
	[{base: '0xffffffffffffff00'}, /lower --base/],
	[{base: '0x10000000000000000'}, /at most 64 bits/],
])('%o is refused', async (options, message) => {
	await expect(simulate(undefined, {workload: 'matrix', ...options})).rejects.toThrow(message);
});

test('with widths or levels, a workload of pages gives the first byte of each', async () => {
	const pages = {workload: 'loop', pages: 2, length: 3};
	expect(await addressesOf({...pages, arch: 'sv39'})).toEqual(['0', '4096', '0']);
	expect(await addressesOf({...pages, arch: 'x86-64', pageSize: '2MiB'})).toEqual(['0', '2097152', '0']);
	expect(await addressesOf({...pages, virtualBits: 15, indexBits: [5, 5]})).toEqual(['0', '32', '0']);
	expect(await addressesOf({...pages, pageSize: 32})).toEqual(['0', '1', '0']);
});

test('a workload of addresses takes the page size that the widths imply', async () => {
	const widths = {virtualBits: 15, indexBits: [5, 5]};
	expect(await simulate(undefined, {workload: 'array', length: 24, ...widths})).toMatchObject({faults: 3});
});
