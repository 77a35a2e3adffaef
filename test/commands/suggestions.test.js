// Whatever a message tells the user to type must work on that input.
import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import {expect, test} from 'vitest';
import {pagestep} from '../support/command.js';
import {invoke, invokeLine} from '../support/invoke.js';
import {laidOutTrace} from '../support/layouts.js';
import {scratchFolder} from '../support/logs.js';

/** Runs each command and flag that pagestep suggests for this file, and returns how many there were. */
async function followAdvice(text) {
	const cwd = scratchFolder({'my trace.txt': text});
	const {stderr} = await invoke(['run', 'my trace.txt', '--json'], {cwd});
	const flags = stderr.match(/(?<=give )--[a-z-]+ [\w,]*\w/g) ?? [];
	const withFlags = flags.map(flag => `pagestep run 'my trace.txt' --json ${flag}`);
	const commands = [...withFlags, ...stderr.match(/(?<=^ +)pagestep .*/gm) ?? []];
	for (const command of commands) {
		const {stdout} = await invokeLine(command, {cwd});
		expect(JSON.parse(stdout).accesses).toBeGreaterThan(0);
	}

	return commands.length;
}

test('every suggestion for a random layout works', async () => {
	const counts = [];
	for (const {text} of fc.sample(laidOutTrace.filter(({header}) => !header), {seed: 11, numRuns: 5})) {
		counts.push(await followAdvice(text));
	}

	expect(counts.filter(count => count > 0).length).toBeGreaterThan(2);
});

test.each([
	'0 1000\n1 2000\n',
	'0001000 R\n0010000 W\n',
	'W 3212859348\nR 3212859344\n',
	'500 4 0 0\n600 2 0 1\n',
	'7\n1,200\n1\n',
	'0172',
	'R 0x1000 4\nW 0x2ffe 4\n',
	'1 0x1000\n2 0x2000\n1 0x3000\n',
	'time,op,lbn,id\n1,2a,42,5\n2,2a,43,6\n',
])('the suggestions for %j work', async text => {
	expect(await followAdvice(text)).toBeGreaterThan(0);
});

test.each([
	[['run', 'lru', '7', '0', '1', '2'], /-p lru/],
	[['run', '7', '0', '1', 'FIFO'], /-p fifo/],
	[['run', 'fifo', '--blank', '-o', 'a.png'], /cannot write a \.png file.*\.tex/],
	[['record', 'clock', '-o', 'a.png'], /cannot write a \.png file.*\.cast.*pagestep picture/],
	[['run', '1', '-o', 'a.svg'], /cannot write a \.svg file/],
])('%j is refused with the way out', async (words, message) => {
	const {status, stderr} = await invoke(words, {cwd: scratchFolder()});
	expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
});

test.each([
	['run 7 0 1 -o a.tex', /begin{tabular}/],
	['run 7 0 1 -o a.JSON', /^{"policy"/],
	['run 7 0 1 --format csv -o a.png', /^access,page/],
	['run 7 0 1 -o a.out', /^access /],
	['compare 7 0 1 -o a.svg', /^<svg/],
	['log 7 0 1 -o a.json', /^{"format":"pagestep-log"/],
])('pagestep %s writes the format that the name promises', async (line, start) => {
	const [words, cwd] = [line.split(' '), scratchFolder()];
	await invoke(words, {cwd});
	expect(fs.readFileSync(path.join(cwd, words.at(-1)), 'utf8')).toMatch(start);
});

test.each([
	[['--victims', '1', '2'], '1 2 3 4 5'],
	[['--victims', '0', '1', '-w', 'loop', '--pages', '5', '--length', '5'], ''],
])('a bare list is whole when the input comes from elsewhere: %j', async (words, input) => {
	const {status, stdout} = await pagestep(['check', ...words], {input});
	expect([status, stdout]).toEqual([0, expect.stringMatching(/5 accesses/)]);
});
