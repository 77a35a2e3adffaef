import {expect, test} from 'vitest';
import {startPagestep} from '../support/live.js';
import {scratchFolder} from '../support/logs.js';

const pasted = text => `\u001B[200~${text}\u001B[201~`;

async function menu(options) {
	const terminal = startPagestep([], options);
	await terminal.shows('type or paste');
	return terminal;
}

test('a lesson\'s name opens the lesson, and a near miss is told', async () => {
	const terminal = await menu();
	await terminal.press('beladi\r', 'Did you mean');
	await terminal.press('\u007Fy\r', /fifo.*access 0\/12/);
});

test('a file\'s name opens the file', async () => {
	const terminal = await menu({cwd: scratchFolder({'a.txt': '7 0 1 2'})});
	await terminal.press('a.txt\r', 'access 0/4');
});

test('a pasted table is refused with its readings, and the flag can be typed after it', async () => {
	const terminal = await menu();
	await terminal.press(`${pasted('7 1\n7 2\n9 1\n9 2\n7 1\n')}\r`, /--columns\s+process,page/);
	await terminal.press(' --columns process,page\r', 'Pick a policy');
	await terminal.press('\r', 'access 0/5');
	await terminal.press('i\u0015belady\r', 'name of a lesson');
	await terminal.press('\u0015Take the pages 7, 0 and 1 in turn.\r', /access 0\/3[^]*Took the list/);
});

test('present loses no press of a fast clicker, across lessons and back', async () => {
	const [down, up] = ['\u001B[6~', '\u001B[5~'];
	const scenario = name => `title: ${name}\ninput: 1 2\nnotes:\n  2: The end of ${name}.\n`;
	const cwd = scratchFolder({'a.yaml': scenario('Alpha'), 'b.yaml': scenario('Beta')});
	const terminal = startPagestep(['present', 'a.yaml', 'b.yaml', 'first-fault', 'a.yaml'], {cwd});
	await terminal.shows('1/4  Alpha');
	await terminal.press(down.repeat(7) + up.repeat(2), /2\/4 {2}Beta[^]*The end of Beta/);
	await terminal.press(down.repeat(99), /4\/4 {2}Alpha[^]*The end of the last lesson/);
	terminal.type('q');
	expect(await terminal.ended()).toMatchObject({exitCode: 0});
});
