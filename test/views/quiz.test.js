import {expect, test} from 'vitest';
import {invoke} from '../support/invoke.js';
import {startPagestep} from '../support/live.js';
import {boxOf, prose} from '../support/screens.js';
import {keys, showApp} from '../support/stepper.jsx';

test('the quiz hides the future, asks the outcome and then the victim, and keeps the score', async () => {
	const app = await showApp('1 2 1 3 77', {asking: true, frames: 2});
	expect(app.screen().split('\n').find(row => row.startsWith(' page'))).not.toContain('77');
	expect(prose(await app.press('ff'))).toMatch(/Score 2\/2[^]*Access 3 reads page 1: hit or fault\?/);
	expect(await app.press('hf')).toContain('Which page goes?');
	expect(await app.press('9\r')).toContain('Name a page that is in a frame');
	expect(await app.press(`${keys.backspace}2\r`)).toMatch(/Right: page 2.*Score 5\/5/);
});

test('any tied victim is right', async () => {
	const app = await showApp('1 2 3 4', {asking: true, frames: 2, policy: 'opt'});
	expect(await app.press('fff1\r')).toMatch(/a tie.*page 2 goes/);
});

test('a miss is explained event by event, and answering again earns nothing', async () => {
	const app = await showApp('1 1 2', {asking: true});
	expect(await app.press('h')).toMatch(/event 1\/[^]*No: a fault/);
	expect(prose(await app.press('j'))).toContain('Page 1 is not present');
	expect(await app.press('gf')).toContain('Score 0/1');
});

test.each([[80, 24], [40, 12]])('at %ix%i each kind of miss has its reason at once', async (...size) => {
	const app = await showApp('1 2 1 3 4', {
		asking: true, policy: 'clock', frames: 2, size,
	});
	expect(prose(await app.press('fh'))).toMatch(/No: a fault.*Memory held page 1 ?\. Page 2 is not present/);
	expect(prose(await app.press('lf'))).toMatch(/No: a hit.*Page 1 is present, in frame 0/);
	const victim = /No: page 1 goes.*page 2 ?, use bit 1: it gets a second chance.*round, to page 1.*clear, in frame 0/;
	expect(prose(await app.press('lf2\r'))).toMatch(victim);
	const addresses = await showApp('0x1a20', {asking: true, tlb: 2, size});
	await addresses.press('7\r');
	expect(prose(await addresses.press('9J'))).toContain('0 x 0x1000 + 0xa20 = 0xa20.');
});

test.each([[80, 24], [40, 12]])('at %ix%i the quiz ends with a review of every miss', async (...size) => {
	const app = await showApp('1 2 3 4 5 6 7 7 7', {asking: true, frames: 9, size});
	const top = await app.press(`${'hl'.repeat(7)}hfl`);
	expect(top).toMatch(/Review: 8 misses.*Score 1\/9/);
	expect(prose(top)).toContain('Access 1 reads page 1: hit or fault? You said a hit. It is a fault. Page 1 is not');
	expect(top).not.toContain('Access 9');
	expect(await app.press(keys.down)).not.toContain('Access 1 reads');
	expect(await app.press(keys.up)).toBe(top);
	const bottom = prose(await app.press('99J'));
	expect(bottom).toContain('Access 9 reads page 7: hit or fault? You said a fault. It is a hit. Page 7 is present');
	expect(bottom).not.toContain('Access 8');
	expect(prose(await app.press(keys.left))).toMatch(/access 8\/9.*hit or fault\?/);
	expect(await app.press('fl')).toContain('Review: 8 misses');
});

test('with no miss there is no review', async () => {
	const app = await showApp('1 1', {asking: true});
	expect(await app.press('fh')).toMatch(/^(?![^]*Review)[^]*Score 2\/2/);
});

test('an answer that was shown earns nothing, and a what-if keeps the score', async () => {
	const app = await showApp('1 2 3', {asking: true});
	expect(await app.press(`${keys.right}${keys.left}f`)).toContain('Score 0/0');
	expect(await app.press('f]')).toMatch(/4 frames[^]*Score 1\/1/);
});

test.each([[40, 12], [30, 8]])('at %ix%i a question has its keys, and what it takes to answer it', async (...size) => {
	const app = await showApp('1 2 3 4', {asking: true, policy: 'clock', size});
	expect(prose(app.screen())).toMatch(/page 1: hit or fault\?.*h hit f fault/);
	expect(prose(await app.press('ffff'))).toMatch(/▶ 1 1 2 1 3 (?:in )?1 .*Right: page 4 faults\./);
});

test('a turns the asking on and off in the stepper', async () => {
	const app = await showApp('1 2 1', {at: 2});
	expect(prose(await app.press('a'))).toContain('Access 3 reads page 1: hit or fault?');
	expect(await app.press('a')).not.toContain('hit or fault?');
});

test('with no input the seed makes an exercise, and the score stays on the terminal', async () => {
	const terminal = startPagestep(['quiz', '--seed', '4']);
	await terminal.shows('hit or fault?');
	await terminal.press('fq', 'Score 1/1 (100%). For another exercise, give --seed 5.');
	expect(await terminal.ended()).toMatchObject({exitCode: 0});
});

test('an Alt key answers nothing, and leaves a victim that is half typed', async () => {
	const app = await showApp('1 2 3', {asking: true, frames: 2});
	const before = app.screen();
	expect(await app.press(`${keys.escape}f${keys.escape}h`)).toBe(before);
	expect(await app.press(`fff1${keys.escape}x${keys.escape}f\r`)).toContain('Right: page 1.');
});

test('in a tour, esc and the key after it are two keys', async () => {
	const {stdout} = await invoke(['record', '1 2 3', '--keys', 'i esc a esc f esc p', '-o', '-']);
	expect(stdout).toMatch(/Right: a fault[^]*What if the policy were/);
});

test.each([
	{}, {anonymous: true}, {policy: 'arc', tlb: 2}, {preload: [{page: '7'}]}, {sweep: {policy: ['fifo', 'lru']}},
])('with %j, no panel tells one future from another', async options => {
	const screensOf = async future => {
		const app = await showApp(`7 0w 3 2 0 ${future}`, {asking: true, at: 4, ...options});
		const screens = [app.screen(), await app.press('z')];
		for (let panel = 0; panel < 10; panel++) {
			screens.push(await app.press('\t'));
		}

		return screens;
	};

	expect(await screensOf('1 9 4 0')).toEqual(await screensOf('8 8 5 6'));
});

test('the tables keep the pages that the run has met, and lose them again on the way back', async () => {
	const app = await showApp('7 0 1 2', {asking: true, frames: 1, show: 'swap'});
	const pagesIn = screen => boxOf(screen, 'Swap').flatMap(row => /^\d (\d)/.exec(row)?.[1] ?? []);
	expect(pagesIn(await app.press('3g'))).toEqual(['7', '0', '1']);
	expect(pagesIn(await app.press('1g'))).toEqual(['7']);
	expect(pagesIn(await app.press('a'))).toEqual(['7', '0', '1', '2']);
});
