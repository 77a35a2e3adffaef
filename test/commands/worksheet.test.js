import fs from 'node:fs';
import path from 'node:path';
import {expect, test} from 'vitest';
import {simulate} from '../../source/index.ts';
import {withDefaults} from '../../source/options/parse.ts';
import {policies} from '../../source/policies/registry.ts';
import {rulesOf} from '../../source/reports/worksheet/rules.ts';
import {invoke, invokeJson} from '../support/invoke.js';
import {scratchFolder} from '../support/logs.js';

const worksheet = async (flags, options) => invoke(['worksheet', ...flags.split(' ')], options);
const variantsFor = async flags => invokeJson(['worksheet', ...flags.split(' ')]);

test('variants are different, equally hard and not trivial, and run gives their counts', async () => {
	const variants = await variantsFor('--variants 30 -p fifo,lru,clock -f 3');
	const patterns = variants.map(({input}) => input.split(' ').map((page, _, all) => all.indexOf(page)).join(' '));
	expect(new Set(patterns).size).toBe(30);
	expect(variants.filter(({faults}) => new Set(Object.values(faults)).size === 1)).toEqual([]);
	const others = await variantsFor('--variants 5 -p fifo,lru,clock -f 3 --seed 1');
	expect(others.filter(({input}) => variants.some(variant => variant.input === input))).toEqual([]);
	for (const policy of ['fifo', 'lru', 'clock']) {
		const counts = [...variants, ...others].map(({faults}) => faults[policy]);
		expect(Math.max(...counts) - Math.min(...counts)).toBeLessThanOrEqual(2);
		for (const {input, faults} of variants) {
			const totals = await simulate(input, {policy, frames: 3});
			expect(totals.faults).toBe(faults[policy]);
			expect(Math.min(totals.hits, totals.evictions)).toBeGreaterThanOrEqual(2);
		}
	}
});

test('a variant is the same however many are asked for, and its seed makes it again', async () => {
	const variants = await variantsFor('--variants 6 --seed 7');
	expect(await variantsFor('--variants 2 --seed 7')).toEqual(variants.slice(0, 2));
	expect(await variantsFor(`--seed ${variants[4].seed}`)).toEqual([variants[4]]);
});

/** The cells of each row with this head, joined over the blocks of a table. */
function row(text, head) {
	const lines = text.split('\n').filter(line => line.startsWith(`${head}  `));
	return lines.flatMap(line => line.slice(head.length).trim().split(/ +/));
}

test('an exercise gives no answer away, and the key has the clock\'s use bits and hand', async () => {
	const flags = '-p clock --use-bit-on-load 0 --hand 1';
	const [{input, faults}] = await variantsFor(flags);
	const {stdout} = await worksheet(flags);
	const [exercise, key] = stdout.split('Key to variant 1');
	expect(exercise.replaceAll('\n', ' ')).toMatch(/Name: _+ .*loaded with use bit 0.*hand starts at frame 1/);
	expect(row(exercise, 'page').join(' ')).toBe(input);
	expect(new Set([...row(exercise, 'frame 0'), ...row(exercise, 'result')])).toEqual(new Set(['__']));
	expect(key).toContain(`${faults.clock} page faults`);

	const frames = [];
	const use = [];
	let hand = 1;
	const after = input.split(' ').map(page => {
		if (frames.includes(page)) {
			use[frames.indexOf(page)] = 1;
		} else if (frames.length < 3) {
			use[frames.push(page) - 1] = 0;
		} else {
			for (; use[hand] === 1; hand = (hand + 1) % 3) {
				use[hand] = 0;
			}

			frames[hand] = page;
			hand = (hand + 1) % 3;
		}

		return [frames[0], use[0], hand].map(String);
	});
	const shown = ['frame 0', 'use 0', 'hand'].map(head => row(key, head));
	expect(shown).toEqual([0, 1, 2].map(at => after.map(cells => cells[at])));
});

test('the key has LRU\'s stack, and marks a victim that ties', async () => {
	const {stdout: lru} = await worksheet('-p lru');
	const key = lru.split('Key to')[1];
	expect(row(key, 'stack #3').slice(-10)).toEqual(row(key, 'page').slice(-10));
	expect(key).not.toMatch(/stack #4|\*/);
	const {stdout: opt} = await worksheet('-p opt --variants 3');
	const marked = row(opt, 'evicted').filter(cell => cell.endsWith('*')).map(cell => cell.slice(0, -1));
	expect(marked.length).toBeGreaterThan(0);
	expect(opt.replaceAll('\n', ' ').match(/(?<=At access \d+, page )\d(?= ties)/g)).toEqual(marked);
});

test('a user\'s policy has its state in the key, as text', async () => {
	const source = 'export default (pages, state) => { state.note = "50% $x"; return pages[0]; };';
	const cwd = scratchFolder({'mine.mjs': source});
	const {stdout} = await worksheet('-p ./mine.mjs --format latex', {cwd});
	expect(stdout).toMatch(/^count 0 & 1 /m);
	expect(stdout).toMatch(/the state has note = .*50\\% \\\$x/);
});

const drawsNothing = policies.filter(({options = []}) => !options.includes('seed'));

test.each(drawsNothing)('the question on $name has its own rules, with each of its conventions', definition => {
	const rulesWith = given => rulesOf({options: withDefaults({policy: definition.name, ...given})});
	expect(rulesWith({})).not.toContain('this policy chooses');
	const otherValues = {
		tie: 'frame', useBitOnLoad: 0, clockMax: 2, hand: 1, tick: 7, window: 7,
	};
	for (const name of definition.options ?? []) {
		expect(rulesWith({[name]: otherValues[name] ?? true}), name).not.toBe(rulesWith({}));
	}
});

test('each file has the format of its name, and the key is only in its own', async () => {
	const cwd = scratchFolder({});
	const read = name => fs.readFileSync(path.join(cwd, name), 'utf8');
	await worksheet('--variants 2 -o exam.tex --key-file key.md', {cwd});
	const exam = read('exam.tex');
	expect(exam).toMatch(/^\\documentclass[^]*\\end{document}\n$/);
	expect([exam.match(/Name:/g).length, exam.match(/\\clearpage/g).length]).toEqual([2, 2]);
	expect(exam).not.toMatch(/Key|seed/);
	expect(read('key.md').match(/^# Key to variant \d/gm)).toHaveLength(2);
	expect(read('key.md')).not.toContain('Name:');

	expect(await worksheet('--seed 1 -o exam.tex --key-file missing/key.md', {cwd})).toMatchObject({status: 2});
	expect(read('exam.tex')).toBe(exam);
});

test.each([
	['-p lru,random', /random picks its victims by chance/],
	['--pages 3', /every page fits in memory\. Give --pages 4/],
	['--length 8', /too short.*Give --length 9/],
	['-f 2 --pages 3 --length 6 --variants 30', /this short gave only 6 variants/],
	['-f 3,4', /one number of frames/],
	['-f 17', /at most 16 frames/],
	['7 0 1', /takes no input/],
	['-o a.md --key-file ./a.md', /would overwrite the exercises/],
	['--format svg', /cannot be SVG/],
])('worksheet %s is refused with the reason', async (flags, reason) => {
	const result = await worksheet(flags, {cwd: scratchFolder({})});
	expect(result).toEqual({status: 2, stdout: '', stderr: expect.stringMatching(reason)});
});
