import fs from 'node:fs';
import path from 'node:path';
import {expect, test} from 'vitest';
import {pagestep} from '../support/command.js';
import {eachSlowCase} from '../support/effort.js';
import {Emulator} from '../support/emulator.js';
import {invoke} from '../support/invoke.js';
import {startPagestep} from '../support/live.js';
import {scratchFolder} from '../support/logs.js';

const input = '1 2w 1 3 4';

async function replay(text) {
	const [header, ...events] = text.trimEnd().split('\n').map(line => JSON.parse(line));
	const screen = new Emulator(header.width, header.height);
	const screens = [];
	for (const event of events.filter(([, kind]) => kind === 'o')) {
		await screen.write(event[2]);
		screens.push(screen.text);
	}

	const times = events.map(([time]) => time);
	expect([header.version, times]).toEqual([2, times.toSorted((a, b) => a - b)]);
	const markers = events.filter(([, kind]) => kind === 'm').map(event => event[2]);
	return {
		header, screen, screens, markers, seconds: times.at(-1),
	};
}

async function record(...words) {
	const {stdout} = await invoke(['record', ...words, '-o', '-']);
	return stdout;
}

test('a cast is the same each time, marks each fault, and ends on the live screen, colors and all', async () => {
	const {stdout: cast} = await pagestep(['record', input, '-o', '-']);
	expect(await record(input)).toBe(cast);
	const {screen, markers} = await replay(cast);
	expect(markers).toHaveLength(4);

	const live = startPagestep([input]);
	await live.shows('access 0/5');
	await live.press('lllll', screen.text);
	const colors = ({cells}) => cells.filter(cell => cell.getChars().trim() !== '').map(cell => cell.getFgColor());
	expect(colors(screen)).toEqual(colors(live.screen));
	expect(new Set(colors(screen)).size).toBeGreaterThan(2);
});

test('--size, --from, --to and --speed do what they say', async () => {
	const words = [input, '--size', '60x20', '--from', '2', '--to', '4'];
	const casts = await Promise.all([record(...words), record(...words, '--speed', '2')]);
	const [usual, fast] = await Promise.all(casts.map(cast => replay(cast)));
	expect(usual.header).toMatchObject({width: 60, height: 20});
	expect(fast.seconds).toBeCloseTo(usual.seconds / 2);
	expect([...new Set(usual.screens.map(text => /access (\d)\/5/.exec(text)[1]))]).toEqual(['2', '3', '4']);
});

test('--keys scripts a tour with a rewind and a what-if, and shows each key', async () => {
	const {screens} = await replay(await record(input, '--keys', 'l l left p down enter'));
	const keysShown = new Set(screens.flatMap(text => /key (\S+)/.exec(text)?.[1] ?? []));
	expect([...keysShown]).toEqual(['l', '←', 'p', '↓', 'Enter']);
	expect(screens.at(-1)).toMatch(/opt · 3 frames +access 1\/5/);
});

test.each(['l l l l l', 'space wait:9'])('the tour "%s" ends at --to', async keys => {
	const {screens} = await replay(await record(input, '--keys', keys, '--to', '2'));
	expect(screens.at(-1)).toContain('access 2/5 · paused');
});

test('a play that a tour leaves running goes on to the end', async () => {
	const {screens} = await replay(await record(input, '--keys', 'space'));
	expect(screens.at(-1)).toContain('access 5/5 · end');
});

test('a panel that is not there gets a note', async () => {
	const {status, stderr} = await invoke(['record', '1', '--show', 'tlb', '-o', '-']);
	expect([status, stderr]).toEqual([0, expect.stringContaining('--show makes no difference without --tlb')]);
});

test.each([
	[['-w', 'loop'], /10,000 accesses.*--from and --to/],
	[[input, '--keys', 'l sideways'], /"sideways", which is not a key/],
	[[input, '--to', '9'], /past the end/],
	[[input, '--from', '3', '--at', '1'], /--from and --at both/],
	[[input, '--from', '3', '--to', '1'], /before the start/],
	[['-w', 'loop', '--length', '900', '--speed', '0.01'], /more than 3 hours/],
])('record %j is refused', async (words, message) => {
	const refusal = {status: 2, stdout: '', stderr: expect.stringMatching(message)};
	expect(await invoke(['record', ...words, '-o', '-'])).toEqual(refusal);
});

eachSlowCase([
	['q'], ['SIGTERM'], ['SIGHUP'], ['SIGKILL'],
])('a live recording that ends by %s is a valid cast that gives wrapping back', async ending => {
	const cwd = scratchFolder();
	const live = startPagestep([input, '--record', 'live.cast'], {cwd});
	await live.shows('access 0/5');
	await live.press('ll', 'access 2/5');
	const file = path.join(cwd, 'live.cast');
	await expect.poll(() => fs.readFileSync(file, 'utf8')).toContain('access 2/5');
	if (ending === 'q') {
		live.type('q');
	} else {
		live.child.kill(ending);
	}

	await live.ended();
	const {screen, screens} = await replay(fs.readFileSync(file, 'utf8'));
	expect(screen.terminal.modes.wraparoundMode).toBe(true);
	expect(screens.at(-1)).toContain('access 2/5');
});
