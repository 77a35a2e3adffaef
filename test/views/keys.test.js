import {expect, test} from 'vitest';
import {keyMap} from '../../source/views/key-map.ts';
import {silberschatz, stallings} from '../support/runs.js';
import {prose} from '../support/screens.js';
import {keys, showApp} from '../support/stepper.jsx';

// Under LRU this string hits at accesses 5, 7, 12, 13, 15, 17, 19 and 20, and first evicts at 4.
test.each([
	[`l${keys.right}${keys.pageDown}`, 'access 3/20 · paused'],
	[`Gh${keys.left}${keys.pageUp}`, 'access 17/20 · paused'],
	['hk', 'access 0/20 · paused'],
	[`${keys.end}lj`, 'access 20/20'],
	[`G${keys.home}`, 'access 0/20'],
	[`j${keys.down}j${keys.up}`, 'access 1/20 · event 2/9'],
	['lj', 'access 2/20 · event 1/9'],
	['ljk', 'access 1/20 · event 9/9'],
	['ljjl', 'access 2/20 · paused'],
	['ljjh', 'access 1/20 · paused'],
	['12j', 'access 2/20 · event 3/9'],
	['4gn', 'access 6/20'],
	['14gN', 'access 11/20'],
	['e', 'access 4/20'],
	['GE', 'access 18/20'],
	['6n', 'access 8/20'],
	['Gn', 'No fault after this.'],
	['12l3h', 'access 9/20'],
	['15g', 'access 15/20'],
	['999g', 'access 20/20'],
	['25%', 'access 5/20'],
	[`15${keys.backspace}g`, 'access 1/20'],
	[`15${keys.escape}l`, 'access 1/20'],
	['/4\rc', 'access 8/20'],
	['/4\rcc', 'access 11/20'],
	['/page 4\rGC', 'access 11/20'],
	['/hit\rcc', 'access 7/20 · event 2/3'],
	['/evict 0\rc', 'now Page 0 leaves frame 1'],
	['/9\r', '"9" is neither a page'],
	['c', 'Nothing is watched'],
	['3gm9gmG\'', 'access 3/20'],
	['3gm9gmG\'\'', 'access 9/20'],
	['3gmm\'', 'There is no mark'],
])('after %j the screen says %s', async (pressed, expected) => {
	const app = await showApp(silberschatz);
	expect(prose(await app.press(pressed))).toContain(expected);
});

test('it plays, changes speed, reverses, and stops at each end', async () => {
	const app = await showApp(silberschatz);
	expect(await app.press(' ')).toContain('access 1/20 · playing 2/s');
	expect(await app.wait(1000)).toContain('access 3/20');
	await app.press('+');
	expect(await app.wait(1000)).toContain('access 7/20 · playing 4/s');
	expect(await app.press(' ')).toContain('access 7/20 · paused');
	expect(await app.wait(1000)).toContain('access 7/20');
	expect(await app.press('-r')).toContain('access 6/20 · reverse 2/s');
	expect(await app.wait(60_000)).toContain('access 0/20 · paused');
	await app.press(' ');
	expect(await app.wait(60_000)).toContain('access 20/20 · end');
});

test('play stops at what is watched, however fast it goes', async () => {
	const app = await showApp('0..9^50 77 0..9^50');
	await app.press('/77\r9+ ');
	expect(await app.wait(60_000)).toMatch(/access 501\/1001 · paused[^]*Stopped at page 77/);
});

test('a what-if keeps the position, and above the footer gives the screen of a fresh start', async () => {
	const app = await showApp(silberschatz, {at: 11});
	const aboveFooter = screen => screen.split('\n').slice(0, -3);
	const expectFresh = async (pressed, string, options) => {
		const fresh = await showApp(string, {at: 11, policy: 'opt', ...options});
		expect(aboveFooter(await app.press(pressed))).toEqual(aboveFooter(fresh.screen()));
	};

	await expectFresh(`p${keys.down}\r`, silberschatz);
	await expectFresh(']][', silberschatz, {frames: 4});
	await expectFresh(`i${keys.backspace}9w\r`, `${silberschatz.slice(0, -1)}9w`, {frames: 4});
	expect(await app.press('9[[')).toMatch(/1 frame [^]*at least one frame/);
});

test('a bad edit says why and keeps the text; Esc leaves the run as it was', async () => {
	const app = await showApp(stallings, {at: 5});
	const before = app.screen();
	expect(await app.press('i x\r')).toMatch(/2 5 2 x *\n.*column 25: pages must be all numbers/);
	expect(await app.press('\u0015')).not.toContain('> 2');
	expect(await app.press(keys.escape)).toBe(before);
	expect(await app.press('i\u00151 2\r')).toContain('access 2/2');
});

test('help lists every key, and q quits from it', async () => {
	const app = await showApp(stallings, {size: [80, 40]});
	const help = await app.press('?');
	for (const {does, keys} of keyMap.filter(({does}) => does !== undefined)) {
		expect(help.split('\n').find(line => line.includes(does))).toContain(keys[0].names.join(' '));
	}

	await app.press('q');
	expect(app.host.quits).toBe(1);
});

test('the menu asks for a string and then a policy, and can go back', async () => {
	const app = await showApp();
	expect(await app.press('1 x\r')).toContain('all numbers or all names');
	expect(await app.press(`${keys.backspace}2 3\r`)).toContain('Pick a policy');
	expect(await app.press(keys.escape)).toContain('> 1 2 3');
	expect(await app.press(`\r[${keys.up}\r`)).toMatch(/fifo · 2 frames +access 0\/3/);
});

const alt = key => keys.escape + key;
const ctrl = letter => String.fromCodePoint(letter.codePointAt(0) - 96);
const deleteKey = '\u001B[3~';

// Each starts at the end of "10,20 30", and the 9 shows where the cursor has gone.
test.each([
	[`${keys.left}${keys.left}${deleteKey}9`, '10,20 90'],
	[`${deleteKey}${keys.backspace}9`, '10,20 39'],
	[`${keys.home}9${keys.end}9`, '910,20 309'],
	[`${ctrl('a')}${ctrl('d')}9${ctrl('e')}9`, '90,20 309'],
	[`${alt('b')}${alt('b')}9`, '10,920 30'],
	[`${keys.home}${alt('f')}${alt('f')}9`, '10,209 30'],
	['\u001B[1;5D9', '10,20 930'],
	[`${alt(keys.left)}9`, '10,20 930'],
	[`${alt('b')}${ctrl('k')}9`, '10,20 9'],
	[`${alt('b')}${ctrl('u')}9`, '930'],
	[`${alt('b')}${ctrl('w')}9`, '930'],
	[`${alt('b')}${alt(keys.backspace)}9`, '10,930'],
	[`${keys.home}${alt('d')}${keys.end} ${ctrl('y')}`, ',20 30 10'],
	[`e\u0301😀${keys.backspace}${keys.left}9`, '10,20 309e\u0301'],
	[`${[...'xq.é\r\t '].map(key => alt(key)).join('')}\u001B[15~\u001B[27;5;13~${ctrl('g')}${alt('[')}`, '10,20 30'],
])('in a text field, %j leaves %j', async (pressed, expected) => {
	const app = await showApp(stallings);
	const screen = await app.press(`/10,20 30${pressed}`);
	expect(/^ > (.*?) *$/m.exec(screen)[1]).toBe(expected);
});

test('a field that is too low for its text shows the part with the cursor', async () => {
	const app = await showApp('100..300');
	expect(await app.press('i')).toMatch(/299 300 *\n/);
	expect(await app.press(keys.home)).toContain(' > 100 101');
});

test('outside a text field, Esc and a key that arrive together are both taken', async () => {
	const app = await showApp(stallings);
	expect(await app.press(`?${alt('p')}`)).toContain('What if the policy were');
	expect(await app.press(alt(']'))).toContain('4 frames');
});
