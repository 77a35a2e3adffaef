import fs from 'node:fs';
import path from 'node:path';
import {expect, test} from 'vitest';
import {Emulator} from '../support/emulator.js';
import {invoke} from '../support/invoke.js';
import {startShell} from '../support/live.js';
import {scratchFolder} from '../support/logs.js';
import {commandLine} from '../support/pseudo-terminal.js';

/** Opens the stepper from a shell, which then prints its status. */
async function opened(words, cwd, setup = 'true') {
	const terminal = startShell(['-c', `${setup}; ${commandLine} ${words}; echo "status $?"`], {cwd, columns: 120});
	await terminal.shows(/access 0\//);
	return terminal;
}

async function expectOneLine(terminal, message) {
	await terminal.shows('status');
	expect(terminal.screen.text.trim().split('\n')).toEqual([expect.stringMatching(message), 'status 2']);
}

async function expectClosedCast(file) {
	const [header, ...events] = fs.readFileSync(file, 'utf8').trimEnd().split('\n').map(line => JSON.parse(line));
	const output = events.filter(([, kind]) => kind === 'o').map(event => event[2]).join('');
	const screen = new Emulator(header.width, header.height);
	await screen.write(output);
	expect(screen.terminal.modes.wraparoundMode).toBe(true);
	expect(output.match(/\[\?25[hl]/g)).toEqual(['[?25l', '[?25h']);
	expect(screen.text).toMatch(/access \d+\//);
}

test('with no alternate screen, what follows comes below the last frame', async () => {
	const terminal = await opened('1 2 3');
	await terminal.shows('q quit');
	await terminal.press('q', 'status 0');
	const screen = new Emulator(120, 24);
	await screen.write(terminal.output.replaceAll(/\u001B\[\?1049[hl]/g, ''));
	expect(screen.text).toMatch(/q quit.*\nstatus 0\n$/);
	expect(terminal.screen.text.trimEnd()).toBe('status 0');
});

test.each([
	['q', 'q', 0], ['Ctrl-C', '\u0003', 130],
])('a cast into a pipe is closed after %s', async (_, key, status) => {
	const cwd = scratchFolder();
	const reader = 'mkfifo pipe; { trap "" HUP; cat pipe > part; mv part a.cast; } & true';
	const terminal = await opened('1 2 3 --record pipe', cwd, reader);
	await terminal.press(key, `status ${status}`);
	await expect.poll(() => fs.readdirSync(cwd)).toContain('a.cast');
	await expectClosedCast(path.join(cwd, 'a.cast'));
});

test('a cast that outgrows the limit on files ends in one line, and is closed', async () => {
	const cwd = scratchFolder();
	const terminal = await opened('0..99 --record a.cast', cwd, 'ulimit -f 8');
	await expect.poll(() => {
		terminal.type('l');
		return terminal.screen.text;
	}).toContain('status');
	expect(terminal.screen.text).toMatch(/^l*pagestep: Cannot write "a\.cast": .*limit.*\nl*status 2\n/);
	await expectClosedCast(path.join(cwd, 'a.cast'));
});

test('a scenario that cannot be written whole leaves nothing', async () => {
	const cwd = scratchFolder();
	const terminal = await opened('0..899', cwd, 'ulimit -f 1');
	await terminal.press('s', 'Cannot write');
	expect(fs.readdirSync(cwd)).toEqual([]);
});

test('saving takes the next free name', async () => {
	const cwd = scratchFolder({'scenario-1.yaml': 'mine'});
	const terminal = await opened('1 2 3', cwd);
	await terminal.press('s', 'Saved as scenario-2.yaml');
	const texts = fs.readdirSync(cwd).map(name => fs.readFileSync(path.join(cwd, name), 'utf8'));
	expect(texts).toEqual(['mine', expect.stringContaining('input: 1 2 3')]);
});

test('the limit on a scenario counts bytes, not letters', async () => {
	const cwd = scratchFolder();
	const terminal = await opened(`'${'я'.repeat(60)}^9000'`, cwd);
	await terminal.press('s', 'too long for a scenario');
	expect(fs.readdirSync(cwd)).toEqual([]);
});

test('a log that is emptied while it is open ends the stepper in one line', async () => {
	const cwd = scratchFolder();
	await invoke(['log', '0..9^300', '-o', 'run.jsonl'], {cwd});
	const terminal = await opened('run.jsonl', cwd);
	fs.truncateSync(path.join(cwd, 'run.jsonl'));
	terminal.type('G');
	await expectOneLine(terminal, /^pagestep: The log was changed/);
});
