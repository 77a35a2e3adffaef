import {describe, expect, test} from 'vitest';
import {policies} from '../../source/policies/registry.ts';
import {widthOf} from '../../source/text/width.ts';
import {belady, silberschatz, stallings} from '../support/runs.js';
import {keys, showApp} from '../support/stepper.jsx';

async function screenOf(string, options, pressed = '') {
	const app = await showApp(string, options);
	return app.press(pressed);
}

/** The lines that match, with runs of spaces as one. */
function rows(screen, pattern) {
	return screen.split('\n').filter(line => pattern.test(line)).map(line => line.trim().replaceAll(/ +/g, ' '));
}

test('the grid is the textbook\'s table, as far as the cursor', async () => {
	const screen = await screenOf(stallings, {at: 7});
	expect(rows(screen, /^ (page {3}|frame| {9}F)/)).toEqual([
		'page 2 3 2 1 5 2 [4] 5 3 2 5 2',
		'frame 0 2 2 2 2 2 2 2',
		'frame 1 · 3 3 3 5 5 5',
		'frame 2 · · · 1 1 1 4',
		'F F hit F F hit F',
	]);
	expect(screen).toMatch(/hits 2 +faults 5 .*evictions 2.*hit rate 28\.6%/);
});

test('the tables show frames, entries and the state of each block', async () => {
	const screen = await screenOf('2 3w 2 1 5', {at: 5, policy: 'fifo'});
	expect(rows(screen, /^│/).slice(1, 5)).toEqual([
		'│▶ 0 5 1 0 ││ 1 1 frame 2 ││• 0 2 only copy │',
		'│ 1 3 1 1 ││• 2 0 block 0 ││ 1 3 stale │',
		'│ 2 1 1 0 ││ 3 1 frame 1 ││ 2 1 clean │',
		'│ ││▶ 5 1 frame 0 ││▶ 3 5 clean │',
	]);
});

test('a step by event marks its one change as old→new, and names the stage', async () => {
	const screen = await screenOf(stallings, {at: 4, policy: 'clock'}, '5j');
	expect(rows(screen, /\d→\d/)).toEqual([expect.stringMatching(/^│▶ 0 2 1→0 0 ◀hand/), expect.stringContaining('▶2(1→0) 3(1) 1(1)')]);
	expect(screen).toMatch(/\[EVICT][^]*second chance\.\n ▶ Clear the use bit of page 2/);
});

test.each([
	['fifo', 'queue 3 0 4', 'loaded first'],
	['lru', 'stack 3 0 4', 'used longest ago'],
	['opt', 'page(next use) 2(9) 4(never) 3(10)', 'its next use, in 3 accesses, is furthest ahead'],
	['lfu', 'page(count) 4(1) 0(3) 3(1)', 'its count, 1, is the lowest'],
	['enhanced-clock', 'page(use, dirty)', 'unused and clean'],
	['arc', 'B1 2 │ T1 3 4 │ T2 0 │ B2 - │ p = 0', 'the oldest in T1'],
])('%s shows its own state and its reason', async (policy, state, reason) => {
	const screen = await screenOf(silberschatz, {policy, at: 8});
	expect(screen.replaceAll(/ +/g, ' ')).toContain(state);
	expect(screen).toContain(reason);
});

test.each([
	[stallings, {policy: 'fifo', at: 5}, 'Page 2 is needed again in 1 access; OPT would pick page 1 here.'],
	[stallings, {policy: 'lru', at: 7}, 'Page 1 is never needed again: OPT could do no better.'],
	['1 2 3 2 3 1', {policy: 'lru', frames: 2, at: 3}, 'Page 1 is needed again in 3 accesses; OPT would pick it too.'],
	[belady, {policy: 'lfu', at: 4}, 'Tied with page 2 and page 3: the one loaded first goes (--tie oldest).'],
	['1w 2', {frames: 1, at: 2}, 'Page 1 is dirty: write it out to block 0.'],
	['0x41f7a0w', {at: 1}, 'Access 1 writes address 0x41f7a0: page 0x41f, offset 0x7a0.'],
])('%s with %o says %s', async (string, options, sentence) => {
	expect(await screenOf(string, options)).toContain(sentence);
});

test('with room, the clock is a ring', async () => {
	const screen = await screenOf(stallings, {policy: 'clock', at: 5, size: [120, 40]});
	expect(screen).toMatch(/ 0: 5\(1\)[^]*●[^]*▶1: 3\(0\)/);
});

test('a long table follows the row that changed, says what is out of sight, and scrolls', async () => {
	const app = await showApp('0..999', {frames: 600, at: 500});
	expect(app.screen()).toMatch(/Frames ─+ ↑ 497 [^]*│▶ +499 +499[^]*↓ 96 /);
	expect(app.screen()).not.toContain(' frame 0 ');
	expect(await app.press('\t90K')).toMatch(/Frames ─+ ↑ 407 /);
	expect(await app.press('999JK')).toMatch(/↑ 592 [^]*↓ 1 /);
	expect(await app.press('l')).toMatch(/Frames ─+ ↑ 497 /);
	expect(await app.press('z')).not.toContain('Page table');
	expect(await app.press(keys.escape)).toContain('Page table');
});

test('in a small window the panels take turns', async () => {
	const app = await showApp(stallings, {size: [40, 12], at: 5});
	expect(app.screen()).toMatch(/access 5\/12\n page .*\[5][^]*The victim is page 3[^]*OPT would pick page 1/);
	for (const title of ['Frames', 'Page table', 'Swap', 'Policy: lru']) {
		expect(await app.press('\t')).toContain(`─ ${title} ─`);
	}
});

const wideAddresses = '0x7fffc7177908w 0x1000 0x2000 0x3000 0x1000 0x4000w 0x5000 0x2000';
const oddNames = `页面一 b ${'long'.repeat(9)}(w) é b 页面一 c d`;

describe.each([[80, 24], [120, 40], [40, 12], [30, 8], [200, 15], [50, 50]])('at %ix%i', (columns, height) => {
	test.each([...policies.map(({name}) => [name, wideAddresses]), ['arc', oddNames]])('%s fills the window and no more', async (policy, string) => {
		const app = await showApp(string, {policy, size: [columns, height], at: 5});
		for (const pressed of ['', 'l', '5j', '\t', 'z', '\t\t\t', 'z?', `${keys.escape}p`, `${keys.escape}i`]) {
			const screen = await app.press(pressed);
			const lines = screen.split('\n');
			expect(lines).toHaveLength(height);
			expect(Math.max(...lines.map(line => widthOf(line)))).toBeLessThanOrEqual(columns);
			expect(lines[0]).toMatch(/access \d\/8/);
			expect(screen).not.toMatch(/undefined|NaN|\[object/);
		}
	});
});

test('a jump and a rewind to one place give one screen', async () => {
	const app = await showApp('0..30 5..9^200 0..40^20 7w^9', {policy: 'arc', frames: 8});
	const jumped = await app.press('1100g');
	expect(await app.press('G700h59hj3kl')).toBe(await app.press('1101g'));
	expect(await app.press('g999l101l')).toBe(jumped);
});
