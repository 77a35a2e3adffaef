import {expect, test} from 'vitest';
import {policies} from '../../source/policies/registry.ts';
import {widthOf} from '../../source/text/width.ts';
import {belady, silberschatz, stallings} from '../support/runs.js';
import {boxOf, prose, rowsOf} from '../support/screens.js';
import {keys, showApp} from '../support/stepper.jsx';

async function screenOf(string, options, pressed = '') {
	const app = await showApp(string, options);
	return app.press(pressed);
}

test('the grid is the textbook\'s table, as far as the cursor', async () => {
	const screen = await screenOf(stallings, {at: 7, script: {panels: 'grid'}});
	expect(rowsOf(screen, /^ (?:page|frame \d| +F )/)).toEqual([
		'page 2 3 2 1 5 2 4 5 3 2 5 2',
		'frame 0 2 2 2 2 2 2 2',
		'frame 1 3 3 3 5 5 5',
		'frame 2 1 1 1 4',
		'F F ✓ F F ✓ F',
	]);
	expect(screen).toMatch(/faults 5 +hits 2 +hit rate 29%/);
});

test('the tables show frames, entries and the state of each block', async () => {
	const screen = await screenOf('2 3w 2 1 5', {at: 5, policy: 'fifo'});
	const table = title => boxOf(screen, title).slice(1);
	expect(table('Page table')).toEqual(['1 1 frame 2', '2 1→0 block 0', '3 1 frame 1', '5 0→1 frame 0']);
	expect(table('Frames')).toEqual(['0 5 1 0 in', '1 3 1 1', '2 1 1 0', 'out 2 clean']);
	expect(table('Swap')).toEqual(['0 2 only', '1 3 stale', '2 1 clean', '3 5 read']);
});

test('a step by event marks its one change as old→new, and names the stage', async () => {
	const screen = await screenOf(stallings, {at: 4, policy: 'clock'}, '5j');
	expect(rowsOf(screen, /\d→\d/)).toEqual([' 2 1→0', '▶ 0 2 1→0 0'].map(text => expect.stringContaining(text)));
	expect(prose(screen)).toMatch(/ EVICT .* now Clear the use bit of page 2\./);
});

test.each([
	['fifo', /oldest newest 2 3 0 4 out in/, 'loaded first'],
	['lru', /least recent most recent 2 3 0 4 out in/, 'used longest ago'],
	['opt', /2 0 4 3 next use 9 11 never 10 out in/, 'next use, in 3 accesses, is furthest ahead'],
	['lfu', /2 4 0 3 count 1 1 3 1 out in tie/, 'count, 1, is the lowest'],
	['enhanced-clock', /2 4 0 3 use 1→0 1 1→0 1→0 dirty 0 0 0 0 ▲ ?out in/, 'unused and clean'],
	['arc', /B1.* T1.* T2.* B2.* 2 │ 2 3 4 │ p = 0 │ 0 │ - │ out in/, 'the oldest in T1'],
])('%s shows its own state and its reason', async (policy, state, reason) => {
	const screen = prose(await screenOf(silberschatz, {policy, at: 8, script: {panels: 'policy'}}));
	const [picture, story] = screen.split('paused')[1].split('FAULT');
	expect(picture).toMatch(state);
	expect(story).toContain(reason);
});

test.each([
	[stallings, {policy: 'fifo', at: 5}, 'Page 2 is needed again in 1 access; OPT would pick page 1 here.'],
	[stallings, {policy: 'lru', at: 7}, 'Page 1 is never needed again: OPT could do no better.'],
	['1 2 3 2 3 1', {policy: 'lru', frames: 2, at: 3}, 'Page 1 is needed again in 3 accesses; OPT would pick it too.'],
	[belady, {policy: 'lfu', at: 4}, 'Tied with page 2 and page 3: the one loaded first goes (--tie oldest).'],
	['1w 2', {frames: 1, at: 2}, 'It takes frame 0 from page 1, now written out.'],
])('%s with %o says %s', async (string, options, sentence) => {
	expect(prose(await screenOf(string, {...options, size: [120, 40]}))).toContain(sentence);
});

test.each([
	['1w 2', 'Page 1 is dirty: write it out to block 0.'],
	['0x41f7a0w', 'Access 1 writes address 0x41f7a0: page 0x41f, offset 0x7a0.'],
])('with the window to itself, the story of %s says %s', async (string, sentence) => {
	expect(prose(await screenOf(string, {frames: 1}, 'G\u001B[Z'))).toContain(sentence);
});

test('with room, the clock is a ring, with its hand on the victim and the bit that chose it', async () => {
	const screen = await screenOf(stallings, {policy: 'clock', at: 5, size: [120, 40]});
	expect(screen).toMatch(/ 2 +out 1→0.*\n.*[\u2801-\u28FF] +↑[^]*●[^]*1→0 +1 +3 +1→0/);
});

test('a long table follows the row that changed, says what is out of sight, and scrolls', async () => {
	const app = await showApp('0..999', {frames: 600, at: 500, show: 'page-table'});
	const pagesAfter = async pressed =>
		boxOf(await app.press(pressed), 'Page table').slice(1).map(row => Number.parseInt(row, 10));
	const pages = await pagesAfter('');
	expect(pages).toContain(499);
	expect(app.screen()).toContain(`+${1000 - pages.length} `);
	expect(await pagesAfter('90K')).toEqual(pages.map(page => expect.closeTo(page - 90, -1)));
	expect(await pagesAfter('999JK')).toEqual(pages.map((_, row) => 999 - pages.length + row));
	expect(await pagesAfter('l')).toContain(500);
	expect(await app.press('z')).not.toContain('Frames');
	expect(await app.press(keys.escape)).toContain('Frames');
});

test('in a small window the panels take turns', async () => {
	const app = await showApp(stallings, {size: [40, 12], at: 5});
	expect(prose(app.screen())).toMatch(/access 5\/12 .*out 3 .*Page 5 .*Page 3 was used longest ago/);
	expect(app.screen()).not.toContain('Page table');
	for (const title of ['Page table', 'Frames', 'Swap', 'least recent']) {
		expect(await app.press('\t')).toContain(title);
	}
});

const wideAddresses = '0x7fffc7177908w 0x1000 0x2000 0x3000 0x1000 0x4000w 0x5000 0x2000';
const oddNames = `页面一 b ${'long'.repeat(9)}(w) é b 页面一 c d`;
const sizes = [[80, 24], [120, 40], [40, 12], [30, 8], [200, 15], [50, 50]];
// The policies take the sizes in turn, two each.
const twoSizes = turn => sizes.filter((_, index) => index % 3 === turn % 3);
const awkwardRuns = [
	...policies.flatMap(({name}, turn) => twoSizes(turn).map(size => [name, ...size, wideAddresses])),
	...sizes.map(size => ['arc', ...size, oddNames]),
];

test.each(awkwardRuns)('with long labels, %s fills %ix%i and no more', async (policy, columns, height, string) => {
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

test('a jump and a rewind to one place give one screen', async () => {
	const app = await showApp('0..30 5..9^200 0..40^20 7w^9', {policy: 'arc', frames: 8});
	const jumped = await app.press('1100g');
	expect(await app.press('G700h59hj3kl')).toBe(await app.press('1101g'));
	expect(await app.press('g999l101l')).toBe(jumped);
});
