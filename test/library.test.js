import fs from 'node:fs';
import path from 'node:path';
import process from 'node:process';
import {gzipSync} from 'node:zlib';
import {expect, test} from 'vitest';
import {compare, events, simulate} from '../source/index.ts';
import {invoke, invokeJson} from './support/invoke.js';
import {scratchFolder} from './support/logs.js';
import {belady, silberschatz} from './support/runs.js';

async function eventsOf(...call) {
	const all = [];
	for await (const event of events(...call)) {
		all.push(event);
	}

	return all;
}

test.each([
	['run', silberschatz, {policy: 'CLOCK', useBitOnLoad: 0, steps: true}, '-p clock --use-bit-on-load 0 --steps'],
	['run', '5000 9w', {pageSize: '4k', diskTime: '1ms', lock: [0, 9]}, '--page-size 4k --disk-time 1ms --lock 0,9'],
	['run', belady, {policy: 'working-set', window: 5, frames: undefined}, '-p working-set --window 5'],
	['run', '1 2', {preload: [3, {page: 2, dirty: true}]}, '--preload [3,{"page":"2","dirty":1}]'],
	['run', undefined, {workload: 'zipf', length: 300, processes: 2}, '-w zipf --length 300 --processes 2'],
	['compare', belady, {policy: ['fifo', 'lru'], frames: [3, 4]}, '-p fifo,lru -f 3,4'],
	['compare', belady, {}, '--seed 0'],
	['compare', belady, {policy: 'random', frames: '2..3', trials: 20}, '-p random -f 2..3 --trials 20'],
])('the library returns what %s prints for %s with %j', async (command, input, options, flags) => {
	const printed = await invokeJson([command, ...input ? [input] : [], ...flags.split(' ')]);
	expect(await {run: simulate, compare}[command](input, options)).toStrictEqual(printed);
});

test('events are the lines of the log after its header, also from a saved log', async () => {
	const {stdout: log} = await invoke(['log', '7 0w 1 2', '-p', 'clock', '--tlb', '2']);
	const lines = log.trimEnd().split('\n').slice(1).map(line => JSON.parse(line));
	expect(await eventsOf([7, '0w', 1n, 2], {policy: 'clock', tlb: 2})).toStrictEqual(lines);

	const accessStart = '{"type":"access"';
	const folder = scratchFolder({whole: log, cut: log.slice(0, log.lastIndexOf(accessStart)) + accessStart});
	expect(await eventsOf({file: path.join(folder, 'whole')})).toStrictEqual(lines);
	const lastAccess = lines.findLastIndex(({type}) => type === 'access');
	expect(await eventsOf({file: path.join(folder, 'cut')})).toStrictEqual(lines.slice(0, lastAccess));
});

test('text is references even if a lesson or a file has that name, and an item of a list is one page', async () => {
	const accessed = async input => {
		const {steps} = await simulate(input, {steps: true});
		return steps.map(({page}) => page);
	};

	const inputs = ['belady', 'source', '172', [172], ['AB'], ['12w']];
	expect(await Promise.all(inputs.map(input => accessed(input))))
		.toEqual([['belady'], ['source'], ['1', '7', '2'], ['172'], ['AB'], ['12']]);
});

test('options override a scenario', async () => {
	const file = path.join(scratchFolder({'a.yaml': `policy: fifo\ninput: ${belady}`}), 'a.yaml');
	expect([await simulate({file}), await simulate({file}, {frames: 4})]).toMatchObject([{faults: 9}, {faults: 10}]);
});

test.each([
	['1', {frmes: 3}, /no option "frmes"\. Did you mean frames\?/],
	['1', {'page-size': 3}, /Did you mean pageSize\?/],
	['1', {output: 'a.txt'}, /output does not apply to simulate/],
	['1', {frames: 0}, /must be a whole number from 1/],
	['1', {frames: [3, 4]}, /several values.*compare/],
	['1', {frames: {count: 3}}, /frames must be text, a number/],
	['1', {policy: 'clok'}, /Did you mean clock\?/],
	['1', {tlb: 4, tlbWays: 3}, /must divide/],
	['1', {workload: 'loop'}, /one or the other/],
	['1', 'fifo', /must be an object/],
	['', {}, /empty/],
	[[1, -1], {}, /index 1 is not a reference/],
	[[1.5], {}, /index 0 is not a reference/],
	[undefined, {}, /input must be references/],
	[{file: 'pakage.json'}, {}, /Missing file.*package\.json/],
])('simulate(%j, %j) is refused', async (input, options, message) => {
	await expect(simulate(input, options)).rejects.toThrow(message);
});

test.runIf(process.platform === 'linux')('no call leaves a file open, however it ends', async () => {
	const {stdout: log} = await invoke(['log', belady]);
	const folder = scratchFolder({
		log,
		'log.gz': gzipSync(log),
		damaged: log.replace('"fault"', '"fall"'),
		'of-log.yaml': 'file: log',
		// The error comes long before the end of the file.
		bad: `${'1\n'.repeat(100)}?\n${'1\n'.repeat(2e6)}`,
	});
	const openFiles = () => fs.readdirSync('/proc/self/fd').length;
	const before = openFiles();
	for (const name of fs.readdirSync(folder)) {
		const input = {file: path.join(folder, name)};
		const abandoned = events(input);
		await Promise.allSettled([simulate(input), compare(input), simulate(input, {tlbWays: 3, tlb: 4})]);
		await Promise.allSettled([abandoned.next(), abandoned.return()]);
	}

	await expect.poll(openFiles, {timeout: 10_000}).toBeLessThanOrEqual(before);
});
