import {expect, test} from 'vitest';
import {thoroughTest} from '../support/effort.js';
import {startPagestep} from '../support/live.js';
import {boxOf, prose} from '../support/screens.js';
import {showApp} from '../support/stepper.jsx';

test('the bar shows the fault rate once it is known, and > and < go to its changes', async () => {
	const app = await showApp('1^20000 0..19999 1^20000');
	expect(app.screen()).toMatch(/●▁*─{40}/);
	expect(await app.wait(1)).toMatch(/●▁{19}█{20}▁{20} +█ = 100% faults/);
	expect(await app.press('>')).toMatch(/access (?:1999|2000|2001)\d\//);
	expect(await app.press('>')).toMatch(/access (?:3999|4000|4001)\d\//);
	expect(await app.press('>')).toContain('holds steady after this');
	expect(await app.press('G2<')).toMatch(/access (?:1999|2000|2001)\d\//);
});

thoroughTest('a million frames and pages: the tables show the right rows', async () => {
	const app = await showApp('1100000..0', {frames: 1_000_000, at: 1_000_001, policy: 'lru'});
	expect(boxOf(app.screen(), 'Frames')).toContain('0 100000 1 0 in');
	expect(prose(app.screen())).toMatch(/frame 0 from page 1100000\b/);
	expect(boxOf(await app.press('\t'), 'Page table')).toContain('100000 0→1 frame 0');
});

thoroughTest('a watch crosses a long run both ways', async () => {
	const terminal = startPagestep(['9 0..2^100000 9']);
	await terminal.shows('access 0/');
	await terminal.press('l/9\rcc', 'access 300002/300002');
	await terminal.press('C', 'access 4/300002');
});

/**
Each look at the clock finds it a second later, so work shows its progress at once and pauses at every chance.
Each look also sleeps, so on no machine can long work end before the test has interrupted it.
*/
const slowMotion = `
	let now = performance.now();
	performance.now = () => {
		Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
		return now += 1000;
	};
`;

test('a long search shows progress, and Esc cancels it and the keys behind it', async () => {
	const preload = `process.on('SIGUSR2', () => {${slowMotion}});`;
	const terminal = startPagestep(['0..2^2000000', '--at', '5'], {preload});
	await terminal.shows('access 5/');
	terminal.child.kill('SIGUSR2');
	await terminal.press('nlll', /Looking for fault \d+% +Esc cancels/);
	await terminal.press('\u001B', 'Canceled.');
	await terminal.press('h', 'access 4/');
});

test('long work shows its progress on a terminal, and stops on Ctrl-C', async () => {
	const terminal = startPagestep(['run', '0..9999w^100', '-p', 'lfu', '-f', '5000'], {preload: slowMotion});
	await terminal.shows(/Simulating\.{3} \d+%/);
	terminal.type('\u0003');
	expect(await terminal.ended()).toMatchObject({exitCode: 130});
	expect(terminal.screen.text).not.toContain('Simulating');
});
