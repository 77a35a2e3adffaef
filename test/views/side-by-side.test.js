import fc from 'fast-check';
import {expect, test} from 'vitest';
import {widthOf} from '../../source/text/width.ts';
import {startPagestep} from '../support/live.js';
import {accesses, check} from '../support/properties.js';
import {belady, silberschatz} from '../support/runs.js';
import {prose} from '../support/screens.js';
import {keys, showApp} from '../support/stepper.jsx';

const twoSizes = {policy: 'fifo', sweep: {frames: [3, 4]}};

test('runs step in lockstep, both ways, each with its totals', async () => {
	const app = await showApp(silberschatz, {sweep: {policy: ['fifo', 'lru', 'opt']}});
	expect(await app.press('G')).toMatch(/fifo .*faults 15[^]*lru .*faults 12[^]*opt .*faults 9/);
	const rewound = await app.press('13h');
	expect(await app.press('g7l')).toBe(rewound);
});

test('d and D go to the differences, and the first is marked', async () => {
	const app = await showApp(belady, twoSizes);
	expect(app.screen()).toContain('They first differ at access 5: d goes there.');
	const visited = [];
	for (const key of 'ddddddddDD') {
		const screen = await app.press(key);
		visited.push(/access (\d+)/.exec(screen)[1]);
	}

	expect(visited.join(' ')).toBe('5 6 8 9 12 12 12 12 9 8');
	expect(app.screen()).toMatch(/differ +1st +≠ +≠ *\n/);
});

test('a difference is found far beyond the recorded steps', async () => {
	const app = await showApp('1..3^20000 1 4 1 1..3^3', {sweep: {policy: ['fifo', 'lru']}});
	expect(await app.press('d')).toContain('access 60002/');
	expect(await app.press('D')).toContain('No difference before this.');
});

test('a page that the smaller memory holds and the larger lacks is marked', async () => {
	const app = await showApp(belady, {...twoSizes, at: 7});
	expect(app.screen()).toMatch(/frame 1 .* 1! *\n/);
	expect(prose(app.screen())).toContain('! fifo holds page 1 in 3 frames, but not in 4.');
	expect(await app.press('pj\r')).toMatch(/lru · 3 and 4 frames/);
	expect(app.screen()).not.toContain('!');
});

test('under LRU there never is one', async () => {
	await check(fc.asyncProperty(accesses, async string => {
		const pages = string.slice(0, 15).map(({page}) => page);
		const app = await showApp(`${pages.join(' ')} 0`, {sweep: {frames: [2, 3]}});
		expect(await app.press('G')).not.toContain('!');
	}), 15);
});

test('under OPT there can be one only by a tie, and it says so', async () => {
	const app = await showApp('8 0 2 0 8 2 1 0', {policy: 'opt', at: 8, sweep: {frames: [2, 3]}});
	expect(prose(app.screen())).toContain('! opt holds page 2 in 2 frames, but not in 3. That is only a tie');
});

test('a run opens in the full view, and the others catch up when it closes', async () => {
	const app = await showApp(belady, {...twoSizes, at: 6});
	expect(await app.press('j\r')).toMatch(/fifo · 4 frames · run 2 of 2[^]*Page table/);
	expect(await app.press('ljj')).toContain('access 8/12 · event 2/');
	const fresh = await showApp(belady, {...twoSizes, at: 8});
	expect(await app.press(keys.escape)).toBe(await fresh.press('j'));
});

test('n stops at a fault in any run', async () => {
	const app = await showApp(belady, {...twoSizes, at: 7});
	expect(await app.press('n')).toContain('access 8/12');
});

test('v shows the curve with the frame count marked, and follows [ and ]', async () => {
	const app = await showApp(belady, {policy: 'fifo', at: 5});
	expect(await app.press('v')).toMatch(/ opt\b[^]*[\u2801-\u28FF][^]*Belady's anomaly[^]*─▲─/);
	expect(prose(app.screen())).toContain('▲ 3 frames: fifo 25% (9 faults) opt 42% (7 faults)');
	expect(prose(await app.press(']'))).toContain('▲ 4 frames: fifo 17% (10 faults)');
	expect(await app.press('v')).toMatch(/fifo · 4 frames +access 5\/12[^]*Page table/);
});

test.each([[80, 24], [120, 40], [40, 12], [30, 8]])('four runs and their curve just fill %ix%i', async (...size) => {
	const app = await showApp(silberschatz, {size, at: 9, sweep: {policy: ['fifo', 'arc'], frames: [3, 4]}});
	for (const pressed of ['', 'v', 'v\r']) {
		const screen = await app.press(pressed);
		expect(screen.split('\n')).toHaveLength(size[1]);
		expect(screen.split('\n').filter(line => widthOf(line) > size[0])).toEqual([]);
	}
});

test('more than four runs are sent to compare', async () => {
	const terminal = startPagestep([belady, '-f', '1..5']);
	expect(await terminal.ended()).toMatchObject({exitCode: 2});
	expect(terminal.output).toMatch(/at most 4 step side by side.*compare/);
});

test('the selected run is in sight even where not all fit', async () => {
	const app = await showApp('1 2 3 4 1', {sweep: {policy: ['fifo', 'lru', 'opt', 'clock']}, size: [30, 8]});
	expect(await app.press('jjj')).toContain('▶ clock');
});

test('memories of two sizes that fault alike are not said never to differ', async () => {
	const app = await showApp('1 2 3', {sweep: {frames: [1, 2]}, at: 3});
	expect(app.screen()).toContain('They fault on the same accesses.');
});
