import path from 'node:path';
import {describe, expect, test} from 'vitest';
import {simulate} from '../../source/index.ts';
import {silence} from '../../source/inputs/feedback.ts';
import {loadInput} from '../../source/inputs/input.ts';
import {readCallOptions} from '../../source/inputs/library-call.ts';
import {oneRunOf} from '../../source/inputs/runs.ts';
import {scenarioText} from '../../source/inputs/scenarios/save.ts';
import {readTyped} from '../../source/inputs/typed-input.ts';
import {simulation} from '../../source/timeline/run.ts';
import {logOf, scratchFolder} from '../support/logs.js';
import {
	drawnPages, linearPrintout, multilevelPrintout, policyPrintout,
} from '../support/printouts.js';
import {read} from '../support/reading.js';
import {victimsOf} from '../support/runs.js';

async function open(source, flags = {}) {
	const notes = [];
	const note = message => notes.push(message);
	const input = await loadInput(source, readCallOptions('simulate', flags), {...silence, note});
	const {run, close} = oneRunOf(input, note);
	return {run, notes, close};
}

const fileOf = (name, text, others) => ({file: path.join(scratchFolder({[name]: text, ...others}), name)});

async function victims(source, flags) {
	const {run, close} = await open(source, flags);
	const pages = victimsOf(run).join(' ');
	close?.();
	return pages;
}

// Every list of victims is what paging-policy.py prints with -c.
const [ofRand, ofClock] = ['3 6 1 4 3 5 0', '3 6 1 3 5 4 5 4 0'];
const workload = {
	workload: 'ostep', seed: 11, pages: 7, length: 20,
};

describe('paging-policy.py', () => {
	const listed = drawnPages.join(',');
	test.each([
		[{policy: 'FIFO'}, '3 6 4 1 3 5 0'],
		[{policy: 'LRU'}, '6 1 3 4 2 5'],
		[{policy: 'MRU'}, '4 3 4 5 0 2 0 5 4 6'],
		[{policy: 'OPT'}, '6 1 3 4 2 0'],
		[{policy: 'UNOPT'}, '3 4 6 4 5 0 1 0 3 4 2 5'],
		[{policy: 'RAND'}, ofRand],
		[{policy: 'RAND', seed: -11}, ofRand],
		[{policy: 'CLOCK'}, ofClock],
		[{policy: 'CLOCK', clockbits: 0}, '3 6 4 1 5 0 2 5 0'],
		[{policy: 'CLOCK', clockbits: 1}, '3 6 4 3 5 0 5 4 1 2'],
		[{policy: 'RAND', addresses: listed}, '6 4 5 1 0 2 3 4 0'],
		[{policy: 'CLOCK', addressfile: 'pages.txt', numaddrs: 10}, '6 4 1 3 2 5'],
	])('%o gives the script\'s victims, with no note', async (changes, expected) => {
		const {run, notes} = await open({text: policyPrintout(changes)});
		expect([victimsOf(run).join(' '), notes]).toEqual([expected, []]);
	});

	test('its answers are passed over, and with -N its arguments give the string', async () => {
		const solved = policyPrintout().replaceAll('?', 'MISS Left -> [9, 8] <- Right Replaced:7 [Hits:0 Misses:1]');
		expect(await victims({text: `${solved}\nFINALSTATS hits 2   misses 8`})).toBe(ofRand);
		expect(await victims({text: policyPrintout({notrace: 'True'}, [])})).toBe(ofRand);
		const given = policyPrintout({notrace: 'True', addresses: listed}, []);
		expect(await victims({text: given})).toBe('6 4 5 1 0 2 3 4 0');
	});

	test('flags override a scenario, which overrides its printout, and only flags get notes', async () => {
		const others = {'out.txt': policyPrintout({policy: 'FIFO', clockbits: 3})};
		const scenario = fileOf('a.yaml', 'file: out.txt\npolicy: lru\nframes: 5', others);
		const {run, notes} = await open(scenario, {frames: 4, tie: 'frame'});
		expect(run.options).toMatchObject({policy: 'lru', frames: 4, seed: 11});
		expect(notes).toEqual([expect.stringContaining('--tie makes no difference')]);
	});

	test('its frames hold for a policy with a window, and its usual clock bits leave clock plain', async () => {
		const {run} = await open({text: policyPrintout()}, {policy: 'working-set'});
		expect(run.options).toMatchObject({frames: 3, clockMax: undefined});
	});

	test.each([
		['a printout', {text: policyPrintout({policy: 'FIFO'})}, {}],
		['the workload', undefined, workload],
		['the workload under --collapse', undefined, {...workload, collapse: true}],
	])('after %s the draws go on in a what-if, a scenario and a log', async (_, source, flags) => {
		const {run} = await open(source, flags);
		const policy = 'ostep-rand';
		expect(victimsOf(simulation(run.trace, {...run.options, policy})).join(' ')).toBe(ofRand);
		const scenario = fileOf('a.yaml', scenarioText([run], 0, {}));
		expect(await victims(scenario, {policy})).toBe(ofRand);
		expect(await open(scenario)).toMatchObject({notes: []});
		expect(await victims(fileOf('a.jsonl', logOf(run)), {policy})).toBe(ofRand);
	});

	test('a saved workload that is made longer has more draws', async () => {
		const {run} = await open(undefined, {...workload, policy: 'ostep-rand'});
		const scenario = fileOf('a.yaml', scenarioText([run], 0, {}));
		expect(await victims(scenario, {length: 24})).toBe('3 6 4 3 5 2 0 5 4 0 6 1');
	});

	test('an option that was set back to its default stays so once saved', async () => {
		const {run} = await open(fileOf('out.txt', policyPrintout()), {seed: 0});
		const saved = await open(fileOf('a.yaml', scenarioText([run], 0, {})));
		expect(saved.run.options).toEqual(run.options);
	});

	test('color codes and CRLF change nothing', async () => {
		const text = policyPrintout().replaceAll('Access', '\u001B[1mAccess\u001B[0m').replaceAll('\n', '\r\n');
		expect(await victims({text})).toBe(ofRand);
	});

	test('accesses alone are read, with a note', async () => {
		expect(await read('Access: 8  Hit/Miss?\nAccess: 7  Hit/Miss?\n'))
			.toMatchObject({pages: '8 7', notes: [expect.stringContaining('no ARG lines')]});
	});
});

test.each([false, true])('a linear table, verbose: %s, translates each address', async verbose => {
	const {steps} = await simulate(linearPrintout({verbose}), {steps: true});
	expect(steps).toMatchObject([{physical: String((12 * 1024) + 196)}, {segfault: true}, {physical: '255'}]);
});

test.each([
	['outside the address space', {addresses: [4096, 2 ** 33]}],
	['with no valid page', {frames: [undefined, undefined], addresses: [0, 1024]}],
	['of one page', {frames: [undefined], addresses: [0, 1]}],
])('addresses of a linear table %s are segfaults', async (_, changes) => {
	expect(await simulate(linearPrintout(changes))).toMatchObject({segfaults: 2, faults: 0});
});

test('an address outside the address space does not make a linear table larger', async () => {
	expect(await simulate(linearPrintout({addresses: [16, 2 ** 33]}))).toMatchObject({tableBytes: 4 * 4});
});

test('a multi-level table gives each physical address and value, and reads only the tables that exist', async () => {
	const spaced = multilevelPrintout().replaceAll(/(?<=^page.{4}:(?:..)*)../gm, ' $&').replace('6c74', '0x6c74');
	for (const text of [multilevelPrintout(), spaced]) {
		const {steps: [first], ...totals} = await simulate(text, {steps: true});
		expect(first).toMatchObject({indices: [27, 3], physical: String((6 * 32) + 20), value: 11});
		expect(totals).toMatchObject({segfaults: 2, tableReads: 5, tables: 2});
	}

	expect(await simulate(multilevelPrintout({isEmpty: true}))).toMatchObject({segfaults: 3, tableReads: 3});
});

test.each([
	['linear', linearPrintout()],
	['multi-level', multilevelPrintout()],
	['empty multi-level', multilevelPrintout({isEmpty: true})],
])('a scenario and a log keep the whole %s machine', async (_, text) => {
	const {run, notes} = await open({text});
	const expected = await simulate(text, {steps: true});
	const scenario = fileOf('a.yaml', scenarioText([run], 0, {}));
	expect(await simulate(scenario, {steps: true})).toEqual(expected);
	expect(await simulate(fileOf('a.jsonl', logOf(run)), {steps: true})).toEqual(expected);
	const saved = await open(scenario);
	expect([...notes, ...saved.notes]).toEqual([]);
});

test.each([
	[policyPrintout({}, drawnPages.slice(0, 7)), /7 of the 20 addresses that line 3/],
	[policyPrintout({addresses: '1,2,3'}, [1, 2]), /2 of the 3 addresses that line 1/],
	[policyPrintout({}, []), /no addresses/],
	[policyPrintout({numaddrs: 0}, []), /no addresses.*-n 10/],
	[policyPrintout({}, [1, 'x']), /line 13.*Access: 8/],
	[policyPrintout({policy: 'LFU'}), /line 4.*FIFO, LRU/],
	[policyPrintout({cachesize: 0}), /line 6.*from 1/],
	[policyPrintout().replace(/ARG seed.*/, ''), /no line "ARG seed"/],
	[policyPrintout({notrace: 'True', addressfile: 'a.txt'}, []), /without -N/],
	[policyPrintout().repeat(2), /Line 32.*one printout/],
	[linearPrintout().replace('  0x8000000c\n', ''), /3 entries.*4 pages/],
	[linearPrintout({verbose: true}).replace(/.*0c\n/, ''), /line 8.*entry of page 1/],
	[linearPrintout().replace('0x8000000c', '0x80000c'), /line 8.*8 hex digits/],
	[linearPrintout({frames: [16, 1]}), /line 7.*16 in memory/],
	[linearPrintout({addresses: []}), /no addresses/],
	[linearPrintout().replace(/0x000008ff.*/, '0x000008'), /line 14/],
	[linearPrintout().replace(/ARG page.*/, ''), /no line "ARG page size"/],
	[multilevelPrintout().replace(/page {2}40.*\n/, ''), /page 41 in line 44, where page 40/],
	[multilevelPrintout().replace('page  40:00', 'page  40:'), /line 44.*32 bytes/],
	[multilevelPrintout().replace(/page 100[^]*/, ''), /no line "page 100:"/],
	[multilevelPrintout().replace(/PDBR.*/, ''), /no line "PDBR:"/],
	[multilevelPrintout().replace('PDBR: 17', 'PDBR: 128'), /line 132.*0 to 127/],
	[multilevelPrintout().replace(/Virtual[^]*/, ''), /no addresses: it ends at line 132/],
	[multilevelPrintout().replace(/0074.*/, '00'), /line 135/],
	[multilevelPrintout({addresses: ['8000']}), /line 133.*15 bits/],
].map(([text, message]) => [message, text]))('a damaged printout is refused with %s', async (message, text) => {
	await expect(read(text, {chunk: 50})).rejects.toThrow(message);
});

test('a printout pasted into a text field is refused, as its machine would be lost', async () => {
	await expect(readTyped(linearPrintout(), {})).rejects.toThrow('has a machine of its own');
});
