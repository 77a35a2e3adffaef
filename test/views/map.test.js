import {expect, test} from 'vitest';
import {showApp} from '../support/stepper.jsx';

const axisOf = screen => screen.split('\n').find(line => line.includes('└'));

/** The first and last access in view, and how far across the cursor stands. */
function viewOf(screen) {
	const axis = axisOf(screen).split('└')[1].trimEnd();
	const [first, last] = axis.match(/[\d,]+/g).map(number => Number(number.replaceAll(',', '')));
	return {first, last, cursor: first + ((last - first) * axis.indexOf('▲') / axis.length)};
}

test('the map takes the grid\'s place when the frames outnumber the rows', async () => {
	const [few, many] = [await showApp('0..199', {frames: 3}), await showApp('0..199', {frames: 50})];
	expect([axisOf(few.screen()), axisOf(many.screen())]).toEqual([undefined, expect.stringContaining('200')]);
});

test('x zooms in on the cursor as far as single accesses, and X zooms out again', async () => {
	const app = await showApp('0..9^128', {show: 'map', at: 500});
	const whole = app.screen();
	for (const [pressed, span] of [['', 1280], ['x', 320], ['x', 80], ['x', 20], ['x', 20], ['X', 80]]) {
		const {first, last, cursor} = viewOf(await app.press(pressed));
		expect(last - first + 1).toBe(span);
		expect(Math.abs(cursor - 500)).toBeLessThan(span / 20);
	}

	expect(await app.press('XX')).toBe(whole);
});

test('a quiz has no map, whose rows would name the pages to come', async () => {
	const app = await showApp('0..199', {frames: 50, at: 20, script: {panels: 'map,frames'}});
	expect(axisOf(app.screen())).toBeDefined();
	expect(axisOf(await app.press('a'))).toBeUndefined();
	expect(app.screen()).toMatch(/^ page .* 20\?/m);
});

test('maps that are too low for their bars tell faults from hits with no color', async () => {
	const app = await showApp('0..49^40', {
		frames: 49, sweep: {policy: ['lru', 'fifo', 'mru', 'opt']}, at: 2000, show: 'map',
	});
	const rows = app.screen().split('\n').filter(line => /^ +\d+ │/.test(line));
	const isMostlyFaults = row => 2 * row.match(/⣿/g).length > row.match(/[⠶⠿⣿]/g).length;
	// LRU and FIFO fault on every access of this loop, and MRU and OPT on few.
	expect(rows.map(row => Number(isMostlyFaults(row))).join('')).toMatch(/^1{6}0{6}$/);
});
