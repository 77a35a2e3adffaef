import fs from 'node:fs';
import path from 'node:path';
import {fileURLToPath} from 'node:url';
import fc from 'fast-check';
import {expect, test} from 'vitest';
import {registries} from '../../source/inputs/registries.ts';
import {readScenario} from '../../source/inputs/scenarios/format.ts';
import {loadScenario} from '../../source/inputs/scenarios/load.ts';
import {scenarioText} from '../../source/inputs/scenarios/save.ts';
import {withDefaults} from '../../source/options/parse.ts';
import {InputError} from '../../source/text/errors.ts';
import {simulation} from '../../source/timeline/run.ts';
import {invoke, invokeJson} from '../support/invoke.js';
import {startPagestep} from '../support/live.js';
import {scratchFolder} from '../support/logs.js';
import {anyRun, check} from '../support/properties.js';
import {stepsOf} from '../support/runs.js';

const fixture = fileURLToPath(new URL('../fixtures/scenario-v1.yaml', import.meta.url));

test('a scenario of version 1 opens whole', async () => {
	const {given, script} = await loadScenario(fixture, {}, () => {});
	expect(given).toMatchObject({at: 2, diskTime: 1000});
	expect(script).toMatchObject({title: 'Two processes: a fixture', points: [{step: 2, caption: 'A caption.'}]});
	expect(await invokeJson(['run', fixture])).toMatchObject({
		policy: 'clock', frames: 5, processes: [{name: 'A', hits: 2, faults: 1}, {name: 'B', faults: 1, segfaults: 2}],
	});
});

test('YAML and JSON say the same, flags overrule them, and a file is found beside the scenario', async () => {
	const folder = scratchFolder({
		'a.yaml': 'policy: fifo\nframes: 4\nfile: pages.txt\n',
		'a.json': '{"policy": "fifo", "frames": 4, "input": "0172327103"}',
		'pages.txt': '0 1 7 2 3 2 7 1 0 3',
	});
	const run = (name, ...flags) => invokeJson(['run', path.join(folder, name), ...flags]);
	const runs = await Promise.all([run('a.yaml'), run('a.json'), run('a.yaml', '-p', 'lru')]);
	expect(runs.map(({faults}) => faults)).toEqual([6, 6, 7]);
});

test.each([
	['input: 1 2\nframs: 3', /line 2: "frams" is not a key here. Did you mean frames\?/],
	['input: 1 2\n\nframes: many', /line 3: "frames"/],
	['frames: 2\nframes: 3', /line 2: "frames" is given twice/],
	['input: 1\nfile: a.txt', /line 2: "file" and "input" both/],
	['input: 1\nfault-rate: 0.1', /line 2: "fault-rate" is not a key/],
	['input: 1\noutput: a.txt', /line 2: "output" is not a key/],
	['input: 1\nnotes:\n  first: Hello', /line 3: "first" in "notes"/],
	['version: 2\ninput: 1', /line 1: .*newer/],
	['processes:\n  - input: 1', /line 2: each process needs a "name"/],
	['input: &a [1]\nlock: *a', /line 2: "lock" is an alias/],
	['input: 1\npreload:\n  - 3\n  - {page: 1, loded: 2}', /line 4: "preload".*Did you mean loaded\?/],
	['processes:\n  - {name: a, input: 1, frames: 2}', /line 2: "frames" holds for all processes/],
	['input: 1\n---\ninput: 2', /line 2: a second YAML document/],
	['- 1', /line 1: a scenario is a map/],
])('%j is refused with its key and line', (text, message) => {
	expect(() => readScenario(text, registries)).toThrow(message);
});

test.each([
	['CR line ends', text => text.replaceAll('\n', '\r')],
	['no-break spaces', text => text.replaceAll(' ', '\u00A0')],
	['a code fence', text => `\`\`\`yaml\n${text}\`\`\`\n`],
	['a // comment', text => `// Week 7\n${text}`],
])('a scenario is the same with %s', (_, save) => {
	const text = fs.readFileSync(fixture, 'utf8');
	const withoutLines = (key, value) => key === 'line' ? undefined : value;
	const read = contents => JSON.stringify(readScenario(contents, registries), withoutLines);
	expect(read(save(text))).toBe(read(text));
});

test('a contradiction names the scenario\'s line, unless a flag brought it', async () => {
	const cwd = scratchFolder({'a.yaml': 'input: 1 2\ntlb: 4\ntlb-ways: 3'});
	const commands = [['run'], ['compare'], ['run', '--tlb', '5', '--tlb-ways', '2']];
	const [own, compared, flag] = await Promise.all(commands.map(words => invoke([...words, 'a.yaml'], {cwd})));
	expect(own.stderr).toMatch(/line 3, "tlb-ways": .* must divide/);
	expect(compared.stderr).toBe(own.stderr);
	expect(flag.stderr).toMatch(/^pagestep: --tlb-ways 2 must divide/);
});

test('flags override a scenario\'s format and its processes\' workloads, with no note', async () => {
	const cwd = scratchFolder({'a.yaml': 'format: csv\nprocesses:\n  - {name: a, workload: loop, length: 5}'});
	const {stdout, stderr} = await invoke(['run', 'a.yaml', '--length', '9', '--json'], {cwd});
	expect([JSON.parse(stdout).accesses, stderr]).toEqual([9, '']);
});

test('a damaged scenario is read or cleanly refused', () => {
	const text = fs.readFileSync(fixture, 'utf8');
	const syntax = fc.string({unit: fc.constantFrom(...' \n:-[]{},"&*!?#a1'), maxLength: 4});
	check(fc.property(fc.nat(text.length), fc.nat(20), syntax, (at, cut, added) => {
		try {
			expect(readScenario(text.slice(0, at) + added + text.slice(at + cut), registries)).toHaveProperty('given');
		} catch (error) {
			expect(error).toBeInstanceOf(InputError);
		}
	}), 500);
});

test('a saved scenario gives the same run again', async () => {
	const file = path.join(scratchFolder(), 'saved.yaml');
	await check(fc.asyncProperty(anyRun('clock'), async run => {
		fs.writeFileSync(file, scenarioText([run], 0, {}));
		const {trace, given} = await loadScenario(file, {}, () => {});
		expect(stepsOf(simulation(trace, withDefaults(given)))).toEqual(stepsOf(run));
	}), 60);
});

function accessesOf({pages, accessed, writes}) {
	return [...accessed].map((page, at) => [pages.label(page), writes?.[at] ?? 0]);
}

async function traceIn(text) {
	const {trace} = await loadScenario(path.join(scratchFolder({'a.yaml': text}), 'a.yaml'), {}, () => {});
	return trace;
}

test.each([
	'a b and c', 'begin a b end', 'page a b c d', '1h 2h', 'ffh a', 'P:1h Q:end', 'frames a b', '0 1000',
])('every word of the saved input %j is a page', async input => {
	const labels = input.split(' ').map(word => [word, 0]);
	expect(accessesOf(await traceIn(`version: 1\ninput: ${input}`))).toEqual(labels);
});

test('a scenario that was written by hand may still have a word among numbers, or hex with an H', async () => {
	expect(await traceIn('input: 1 2 and 3')).toHaveLength(3);
	expect(accessesOf(await traceIn('input: 1000H 1FFFH\npage-size: 4096'))).toEqual([['0x1', 0], ['0x1', 0]]);
});

test('names that could mean something else are saved and read back as names', async () => {
	const names = ['a', 'and', 'begin', 'end', 'page', 'frames', 'read', 'R', 'w', 'aw', '1h', 'ABC', 'null'];
	const anyAccess = fc.tuple(fc.constantFrom(...names), fc.nat(1));
	await check(fc.asyncProperty(fc.array(anyAccess, {minLength: 1, maxLength: 6}), async accesses => {
		const typed = accesses.map(([name, write]) => `${name}(${'rw'[write]})`).join(' ');
		const trace = await traceIn(`input: ${typed}${accesses.length === 1 ? '^1' : ''}`);
		const saved = scenarioText([simulation(trace, withDefaults({}))], 0, {});
		expect(accessesOf(await traceIn(saved))).toEqual(accesses);
	}), 100);
});

test('a saved scenario names the file or the workload of each process, and writes typed references out', async () => {
	const processes = '[{name: A, file: a.txt}, {name: B, workload: loop, length: 50}, {name: C, input: 4 5}]';
	const folder = scratchFolder({'a.txt': '1 2', 'a.yaml': `processes: ${processes}`});
	const {trace, given} = await loadScenario(path.join(folder, 'a.yaml'), {}, () => {});
	const saved = readScenario(scenarioText([simulation(trace, withDefaults(given))], 0, {}), registries);
	expect(saved.processes).toMatchObject([
		{file: {text: path.relative('', path.join(folder, 'a.txt'))}},
		{given: {workload: 'loop', length: 50}},
		{input: {text: '4 5'}},
	]);
});

test('a saved scenario keeps its panels, and opens with only those', async () => {
	const cwd = scratchFolder({'a.yaml': 'input: 1 2 3\npanels: [grid, swap]'});
	const terminal = startPagestep(['a.yaml'], {cwd});
	await terminal.shows('access 0/3');
	await terminal.press('l]s', 'Saved as scenario-1.yaml');
	const reopened = startPagestep(['scenario-1.yaml'], {cwd});
	await reopened.shows(/4 frames.*access 1\/3[^]*frame 3[^]*Swap[^]*q quit/);
	expect(reopened.screen.text).not.toMatch(/Page table|Frames/);
});

test('s saves the what-if state, and never over a file', async () => {
	const cwd = scratchFolder({'scenario-1.yaml': 'mine'});
	const terminal = startPagestep(['1 2w 3 4 1', '-p', 'fifo'], {cwd});
	await terminal.shows('access 0/5');
	await terminal.press('ll]s', 'Saved as scenario-2.yaml');
	expect(fs.readFileSync(path.join(cwd, 'scenario-1.yaml'), 'utf8')).toBe('mine');
	expect(await invokeJson(['run', 'scenario-2.yaml'], {cwd})).toMatchObject({policy: 'fifo', frames: 4, faults: 4});
});

test('a control character in a title never reaches the output', async () => {
	const cwd = scratchFolder({'a.yaml': 'title: "a\\e[2Jb"\ninput: 1 2'});
	const {stdout} = await invoke(['run', 'a.yaml', '--format', 'markdown'], {cwd});
	expect(stdout).toMatch(/^a[^\u001B]*2Jb/);
});

test('JSON as programs write it: null is no value, and 3.0 and 1e3 are numbers', async () => {
	const json = '{"title": null, "notes": null, "frames": 3.0, "workload": "loop", "length": 1e3}';
	const cwd = scratchFolder({'a.json': json});
	const {stdout} = await invoke(['run', 'a.json'], {cwd});
	expect(stdout).toMatch(/^Read as the loop workload: 1,000 accesses.*\nlru, 3 frames/);
});

test('an input in even rows still opens as a reference string, with a note', async () => {
	const cwd = scratchFolder({'a.yaml': 'input: |\n  7 0 1\n  2 0 3\n  0 4 2\n  3 0 3\n'});
	const {stdout, stderr} = await invoke(['run', 'a.yaml', '--json'], {cwd});
	expect(JSON.parse(stdout).accesses).toBe(12);
	expect(stderr).toMatch(/one reference string.*--columns/);
});

test.each([
	['too many accesses in all', 'processes: [{name: A, input: 1^90000000}, {name: B, input: 1^90000000}]', /100,000/],
	['deep nesting', `input: ${'['.repeat(20_000)}`, /nested too deeply/],
	['a note that is given twice', 'input: 1 2\nnotes:\n  1: a\n  1: b\n', /line 4: "1" is given twice/],
])('%s is refused', async (_, text, message) => {
	const {stderr, status} = await invoke(['run', 'a.yaml'], {cwd: scratchFolder({'a.yaml': text})});
	expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
});
