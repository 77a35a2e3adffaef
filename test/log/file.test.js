import fs from 'node:fs';
import fc from 'fast-check';
import {expect, test} from 'vitest';
import {policies} from '../../source/policies/registry.ts';
import {InputError} from '../../source/text/errors.ts';
import {logOf, logOpener} from '../support/logs.js';
import {anyRun, check} from '../support/properties.js';
import {
	stepsOf, totalsOf, typedRun, victimsOf,
} from '../support/runs.js';
import {column, resultOf} from '../support/steps.js';

test.each(policies.map(({name}) => name))('a saved log of %s round-trips', policy => {
	const open = logOpener();
	check(fc.property(anyRun(policy), run => {
		const text = logOf(run);
		const saved = open(text);
		expect(stepsOf(saved)).toEqual(stepsOf(run));
		expect(saved.options).toEqual(run.options);
		expect(logOf(saved)).toBe(text);
	}), 8);
});

test.each([
	'a Bé aw 页 bÉ',
	'A:1 B:1w A:2 b:1 C:9',
	'0xffffffffffffe123w 0x1000 0xfffffffffffff000 0x2fff',
])('the pages of %s round-trip', async string => {
	const run = await typedRun(string, {policy: 'lfu', frames: 2});
	const {trace} = logOpener()(logOf(run));
	const labels = ({accessed, pages}) => [...accessed].map(page => pages.label(page));
	const details = ({writes, offsets, pageSize}) => [writes, offsets, pageSize];
	expect(labels(trace)).toEqual(labels(run.trace));
	expect(details(trace)).toEqual(details(run.trace));
});

const swapFills = {frames: 1, anonymous: true, swap: 1};

test.each([
	['1w 2w 3w 4 5w', swapFills],
	['A:0x1004w A:0x2000w B:0x1000 A:0x3008w B:0x1000 A:0x10w B:0x2000 A:0x1000', swapFills],
	['0..3^5', {frames: 6, processes: 3, onThrash: 'kill'}],
])('the log of %s keeps the accesses that a killed process never made', async (string, options) => {
	const run = await typedRun(string, options);
	const text = logOf(run);
	const open = logOpener();
	const input = ({trace}) => ['accessed', 'writes', 'offsets', 'starts'].map(key => trace[key] && [...trace[key]]);
	expect(totalsOf(run).accesses).toBeLessThan(run.trace.length);
	expect(input(open(text))).toEqual(input(run));
	expect(() => open(text.replace(/{"type":"unmade".*\n/, ''))).toThrow(`header says ${run.trace.length} accesses`);
	const cut = open(text.slice(0, text.lastIndexOf('"index"')), () => {});
	expect([cut.saved.cutOff, cut.trace.length]).toEqual([true, totalsOf(run).accesses]);
});

test('a log of version 1 with a kill opens whole', () => {
	const run = logOpener()(fs.readFileSync(new URL('../fixtures/log-v1-kill.jsonl', import.meta.url)));
	expect([run.trace.length, totalsOf(run)]).toMatchObject([5, {accesses: 3, kills: 1}]);
});

test('a log of version 1 opens whole', () => {
	const run = logOpener()(fs.readFileSync(new URL('../fixtures/log-v1-clock.jsonl', import.meta.url)));
	expect(run.saved.cutOff).toBe(false);
	expect(victimsOf(run)).toEqual(['2', '3', '1', '5', '4']);
	expect(totalsOf(run)).toMatchObject({accesses: 12, faults: 8, pageOuts: 1});
});

test('a log of version 1 with processes and every mechanism opens whole', () => {
	const text = fs.readFileSync(new URL('../fixtures/log-v1-machine.jsonl', import.meta.url), 'utf8');
	const run = logOpener()(text);
	const count = type => text.split(`{"type":"${type}"`).length - 1;
	expect(run.saved.cutOff).toBe(false);
	expect(totalsOf(run)).toMatchObject({
		accesses: count('access'),
		faults: count('fault'),
		segfaults: count('segfault'),
		tlbHits: count('tlb-hit'),
		pageOuts: count('page-out'),
		zeroFills: count('zero-fill'),
	});
});

test('a replay shows what the log says, not what the simulator would do', async () => {
	const run = await typedRun('1 2 1 3', {policy: 'fifo', frames: 2});
	const text = logOf(run).replace('"policy":"fifo"', '"policy":"lru"');
	expect(victimsOf(logOpener()(text))).toEqual(['1']);
});

test('a log cut anywhere opens as far as it is whole, with a warning', async () => {
	const run = await typedRun('1 2w 1 3', {policy: 'arc', frames: 2});
	const text = logOf(run);
	const open = logOpener();
	for (let length = text.indexOf('{"type":"access","page":"2"') + 20; length < text.length - 2; length += 7) {
		const notes = [];
		const cut = text.slice(0, length);
		const whole = cut.match(/"type":"(?:access|end)"/g).length - 1;
		expect(stepsOf(open(cut, note => notes.push(note)))).toEqual(stepsOf(run).slice(0, whole));
		expect(notes).toEqual([expect.stringContaining(`cut off. Only its complete part is opened: ${whole} of 4`)]);
	}
});

/** Replaces some text in the line at an index. */
const edit = (index, from, to) => lines => lines.with(index, lines[index].replace(from, to));

const addUnmade = lines => lines.toSpliced(-1, 0, lines[1].replace('"access"', '"unmade","index":3'));

test.each([
	['is not JSON', lines => lines.with(4, '{"type":'), /line 5: it is not JSON/],
	['has an unknown type', lines => lines.with(4, '{"type":"melt"}'), /line 5/],
	['names an unknown page', edit(2, '"1"', '"9"'), /line 3: its "page"/],
	['loads into no real frame', edit(5, '"frame":0', '"frame":7'), /line 6: its load event does not follow/],
	['sets a bit twice', lines => lines.toSpliced(8, 0, lines[7]), /line 9: its bit event/],
	['has lost a fault', lines => lines.toSpliced(2, 1), /line 2: each access/],
	['has lost a disk read', lines => lines.toSpliced(4, 1), /a line was lost/],
	['goes on after its end', lines => [...lines, lines[1]], /after the end/],
	['calls a first fault not compulsory', edit(2, 'true', 'false'), /line 3: a fault is compulsory/],
	['finds no frame while one is free', edit(3, '"frame":0', '"frame":-1'), /line 4: its find-frame event/],
	['has an unmade access and no kill', addUnmade, /unmade accesses of killed/],
	['has no header', lines => lines.slice(1), /line 1: it is not a header/],
	['is of a newer version', edit(0, '"version":1', '"version":2'), /Line 1.*version 2.*newer/],
	['has an escape in a name', edit(0, '"pages":["1"', String.raw`"pages":["\u001b"`), /line 1: .*its "pages"/],
	['has too many frames', edit(0, '"frames":3', '"frames":1e12'), /line 1: --frames/],
])('a log that %s is refused', async (_, damage, message) => {
	const lines = logOf(await typedRun('1 2 1')).trimEnd().split('\n');
	const open = () => logOpener()(`${damage(lines).join('\n')}\n`);
	expect(open).toThrow(InputError);
	expect(open).toThrow(message);
});

test('a version 1 log of a given machine with levels opens, and names a frame that the machine lacks', () => {
	const open = logOpener();
	const text = fs.readFileSync(new URL('../fixtures/log-v1-given.jsonl', import.meta.url), 'utf8');
	const result = resultOf(open(text));
	expect(column(result, 'physical')).toEqual(['1025', undefined, undefined, '65', '90']);
	expect(result).toMatchObject({tables: 5, segfaults: 2});
	expect(() => open(text.replace('"frame":64', '"frame":63'))).toThrow(/line \d+: this machine has no frame 63/);
});
