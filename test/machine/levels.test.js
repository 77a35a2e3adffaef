import fc from 'fast-check';
import {expect, test} from 'vitest';
import {simulate} from '../../source/index.ts';
import {geometryOf} from '../../source/machine/translation/geometry.ts';
import {PageTree} from '../../source/machine/translation/page-tree.ts';
import {check} from '../support/properties.js';
import {stepsOf, typedRun} from '../support/runs.js';
import {column, resultOf, simulated} from '../support/steps.js';

// The first is from the Chinese postgraduate exam of 2019, and the third from Oppermann's "Writing an OS in Rust".
test.each([
	['0x20501225', {indexBits: '10,10'}, [129, 257], 549],
	['0x20501225', {virtualBits: 32, levels: 2}, [129, 257], 549],
	['0x803fe7f5ce', {arch: 'x86-64'}, [1, 0, 511, 127], 0x5_CE],
	['0x803fe7f5ce', {arch: 'x86-64', pageSize: '2MiB'}, [1, 0, 511], 0x7_F5_CE],
	['0xffffffffff600000', {arch: 'x86-64'}, [511, 511, 507, 0], 0],
	['0x7fc0201003', {arch: 'sv39'}, [511, 1, 1], 3],
	['0x800000004001', {arch: 'arm64', pageSize: '16k'}, [1, 0, 0, 1], 1],
	['4198401', {arch: 'sv32'}, [1, 1], 1],
	['0x611c', {virtualBits: 15, indexBits: '5,5'}, [24, 8], 28],
	['0x611c', {virtualBits: 16}, [6], 0x1_1C],
	['611CH', {virtualBits: 'FH', indexBits: '0x5,5H', pageSize: '20H'}, [24, 8], 28],
])('%s under %j has the indices %j', async (address, options, indices, offset) => {
	const {steps} = await simulated(address, options);
	expect(steps).toMatchObject([{indices, offset}]);
});

// The first is question 79 of GATE 2003.
test.each([
	['0x0 0x1000 0x400000 0x401000 0xfffff000', {arch: 'x86-32'}, {tables: 4, tableBytes: 16_384, tableReads: 10}],
	['0x0', {virtualBits: 32}, {tables: 1, tableBytes: 4 * (2 ** 20), tableReads: 1}],
	['0x1000 0x1004', {arch: 'x86-64', pageTable: '1=0', tlb: 2}, {tableReads: 4, elapsedNs: 2 + 400 + 200}],
	['0x0', {virtualBits: '10H', entrySize: '0x10', physicalMemory: '10000H'}, {tableBytes: 256}],
	['0x3000 0xffff000', {entrySize: 4, valid: '0..3'}, {tableBytes: 16, segfaults: 1}],
	['A:0x0 B:0x0', {arch: 'x86-32'}, {tables: 4}],
	['0 9 1', {indexBits: '2,2', valid: '0'}, {tables: 2, tableReads: 2 + 1 + 2, segfaults: 2}],
	['0w 0 0w', {indexBits: '2,2', readOnly: '0', tlb: 1}, {tableReads: 4, segfaults: 2}],
	['3 15', {indexBits: '2,2', prefetch: 1}, {tables: 4, prefetched: 1}],
	['0 4', {indexBits: '2,2', valid: '0', tableFrames: '1=9'}, {tables: 3, tableReads: 4}],
])('%s under %j gives %j', async (text, options, totals) => {
	expect(await simulate(text, options)).toMatchObject(totals);
});

test('a read has the value of its byte, where that is given', async () => {
	const result = await simulated('1 3 5 9', {
		pageSize: 4, frozen: true, pageTable: '0=7 1=2', memoryBytes: '7=00ff',
	});
	expect(column(result, 'value')).toEqual([255, undefined, undefined, undefined]);
});

test.each([
	['0x1ffff', {virtualBits: 16}, /address 0x1ffff, which needs 17 bits, but --virtual-bits allows 16/],
	['0x1000000000000', {arch: 'x86-64'}, /49 bits, but --arch allows 48/],
	['3 16', {indexBits: '2,2'}, /Access 2 is to page 16/],
	['0x0', {virtualBits: 16, pageTable: '16=1'}, /--page-table has page 16, but a page number has only 4 bits/],
	['0x0', {physicalBits: 16, pageTable: '0=16'}, /Frame 16 does not fit.*64 KiB/],
	['0x0', {physicalMemory: '8k'}, /Frame 2 does not fit/],
	['0x0', {physicalMemory: '128k', physicalBits: 16}, /more than --physical-bits 16/],
	['0x0', {virtualBits: 32, indexBits: '10,9', pageSize: 4096}, /add up to 31, but --virtual-bits is 32/],
	['0x0', {arch: 'x86-32', indexBits: '9,9'}, /add up to 30, but --arch x86-32 has 32/],
	['0x0', {levels: 3, indexBits: '10,10'}, /makes 2 levels, but --levels is 3/],
	['0x0', {levels: 3, virtualBits: 32}, /--levels 3 is too many/],
	['0x0', {virtualBits: 12}, /no bits for the page number/],
	['0 1', {virtualBits: 12}, /needs addresses/],
	['0 1', {virtualBits: 12, pageSize: 100}, /power of two/],
	['a b', {indexBits: '2,2'}, /these pages have names/],
	['0 1', {indexBits: '2,2', tableFrames: '4=9'}, /"4=9", but index bits of 2,2 have no such table/],
	['0 1', {indexBits: '2,2', tableFrames: 'root=9 0=9'}, /another table is in that frame/],
])('%s under %j is refused with %s', async (text, options, message) => {
	await expect(simulate(text, options)).rejects.toThrow(message);
});

const machines = fc.array(fc.integer({min: 1, max: 3}), {minLength: 1, maxLength: 4}).chain(indexBits => {
	const pages = 2 ** indexBits.reduce((sum, bits) => sum + bits, 0);
	const access = fc.tuple(fc.constantFrom('A', 'B'), fc.nat((16 * pages) - 1));
	const text = fc.array(access, {minLength: 2, maxLength: 30}).map(all => all.map(one => one.join(':')).join(' '));
	return fc.tuple(text, fc.constant(indexBits), fc.constantFrom(0, 3));
});

/** Makes the tables as nested maps, by the reads in the log alone, and looks each page up in them. */
function walkNaively(run) {
	const {trace: {pages}, options: {indexBits}} = run;
	const roots = new Map();
	let bytes = 0;
	const tableIn = (parent, key, level) => {
		bytes += parent.has(key) ? 0 : 4 * (2 ** indexBits[level]);
		return parent.set(key, parent.get(key) ?? new Map()).get(key);
	};

	for (const step of stepsOf(run)) {
		const [{page}] = step;
		const reads = step.filter(({type}) => type === 'table-read');
		expect(reads).toHaveLength(step.some(({type}) => type === 'tlb-hit') ? 0 : indexBits.length);
		let [table, key, number] = [roots, pages.process(page), 0];
		for (const [level, {index}] of reads.entries()) {
			[table, key, number] = [tableIn(table, key, level), index, (number * (2 ** indexBits[level])) + index];
		}

		expect(reads.length === 0 || number === Number(pages.name(page))).toBe(true);
	}

	return bytes;
}

test('a walk gives what a flat table gives, and makes the tables that its indices lead through', async () => {
	await check(fc.asyncProperty(machines, async ([text, indexBits, tlb]) => {
		const flat = resultOf(await typedRun(text, {pageSize: 16, tlb}));
		const run = await typedRun(text, {pageSize: 16, tlb, indexBits});
		const walked = resultOf(run);
		expect(walked.steps.map(step => ({...step, indices: undefined}))).toEqual(flat.steps);
		expect(walked.tableBytes).toBe(walkNaively(run));
		const walks = walked.tableReads / indexBits.length;
		expect(walked.elapsedNs - flat.elapsedNs).toBe(100 * (walked.tableReads - walks));
	}), 60);
});

test('the page under an entry is the lowest that a search of all pages finds', async () => {
	await check(fc.asyncProperty(machines, async ([text, indexBits]) => {
		const run = await typedRun(text, {pageSize: 16, indexBits});
		const {pages} = run.trace;
		const tree = PageTree.of(pages, geometryOf(run));
		const all = resultOf(run).steps.toSorted((a, b) => a.page - b.page);
		const [{process, page, indices}] = all;
		for (const [level, bits] of indexBits.entries()) {
			for (let index = 0; index < 2 ** bits; index++) {
				const path = [...indices.slice(0, level), index];
				const isUnder = step => step.process === process && path.every((part, at) => step.indices[at] === part);
				const lowest = all.find(step => isUnder(step));
				const found = tree.pageUnder(pages.find(`${process}:${page}`), level, index);
				expect(found).toBe(lowest ? pages.find(`${process}:${lowest.page}`) : -1);
			}
		}
	}), 30);
});
