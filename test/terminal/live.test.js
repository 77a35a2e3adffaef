import fs from 'node:fs';
import path from 'node:path';
import process from 'node:process';
import {expect, test} from 'vitest';
import {cli} from '../support/command.js';
import {eachSlowCase, thoroughTest} from '../support/effort.js';
import {invoke} from '../support/invoke.js';
import {preloadFile, startPagestep, startShell} from '../support/live.js';
import {scratchFolder} from '../support/logs.js';
import {commandLine} from '../support/pseudo-terminal.js';
import {silberschatz, stallings} from '../support/runs.js';

const escape = '\u001B';
const [right, down] = [`${escape}[C`, `${escape}[B`];

async function opened(words, options) {
	const terminal = startPagestep(words, options);
	await terminal.shows(/access \d+\//);
	return terminal;
}

/** Runs a command between two looks at the terminal's settings. The shell outlives a Ctrl-C. */
function watched(command, options) {
	const compare = '[ "$before" = "$(stty -g)" ] && echo settings kept';
	return startShell(['-c', `trap : INT; before=$(stty -g); ${command}; echo "status $?"; ${compare}`], options);
}

async function expectRestored(terminal, status) {
	await terminal.shows(new RegExp(`status ${status}\n.*settings kept`));
	const {buffer, modes} = terminal.screen.terminal;
	expect([buffer.active.type, modes.wraparoundMode, modes.bracketedPasteMode]).toEqual(['normal', true, false]);
	const [shown, hidden] = ['h', 'l'].map(mode => terminal.output.lastIndexOf(`${escape}[?25${mode}`));
	expect(shown).toBeGreaterThan(hidden);
}

test('the emulated screen holds back a frame until its end has come', async () => {
	const script = String.raw`stty -echo; printf 'old\e[?2026h\rnew'; read; printf '\e[?2026l'; read`;
	const terminal = startShell(['-c', script]);
	await expect.poll(() => terminal.output).toContain('new');
	await terminal.screen.write('');
	expect(terminal.screen.text.trim()).toBe('old');
	await terminal.press('\r', 'new');
});

test('it steps both ways on the alternate screen, and repaints only what changes', async () => {
	const terminal = await opened([silberschatz, '-p', 'clock'], {columns: 120, rows: 40});
	await terminal.shows('q quit');
	const firstFrame = terminal.output.length;
	await terminal.press('llll', 'access 4/20');
	const [fourth, written] = [terminal.screen.text, terminal.output.length];
	await terminal.press('j', 'event 1/');
	expect(terminal.output.length - written).toBeLessThan(firstFrame / 2);
	await terminal.press('h', 'access 4/20 · paused');
	await expect.poll(() => terminal.screen.text).toBe(fourth);
	expect(terminal.screen.terminal.buffer.active.type).toBe('alternate');
	expect(terminal.output).not.toMatch(/\[[0-3]?J/);
});

test('no key is lost in a burst, into a picker and out again', async () => {
	const terminal = await opened(['0..99']);
	const burst = `${'l'.repeat(30)}${right.repeat(20)}hhhp${down}${down}${down}\r]]l`;
	await terminal.press(burst, /clock · 5 frames.*access 48\/100/);
});

thoroughTest('keys wait for a long jump instead of being lost', async () => {
	const terminal = await opened(['0..999^400', '-f', '64']);
	await terminal.press('Ghhh', 'access 399997/400000');
});

test('an arrow that arrives in pieces is one key', async () => {
	// With timers stopped, the wait for the rest of the key cannot run out.
	const preload = 'const {setTimeout} = globalThis; globalThis.setTimeout = call => setTimeout(call, 1e9);';
	const terminal = await opened([stallings], {preload});
	await terminal.press(`l${escape}`, 'access 1/12');
	await terminal.press('[C', 'access 2/12');
	expect(terminal.screen.text).toContain('3 frames');
});

test('a piped trace takes its keys from the terminal', async () => {
	const terminal = watched(String.raw`printf '7\n0\n1\n' | ${commandLine}`);
	await terminal.shows('access 0/3');
	await terminal.press('ll', 'access 2/3');
	terminal.type('q');
	await expectRestored(terminal, 0);
});

test.each([['q', 'q', 0], ['Ctrl-C', '\u0003', 130]])('the terminal is restored after %s', async (_, key, status) => {
	const terminal = watched(`${commandLine} 1 2 3`);
	await terminal.shows('access 0/3');
	terminal.type(key);
	await expectRestored(terminal, status);
});

/** Starts the stepper so that its process id is known. */
async function withProcessId(preload = '') {
	const file = path.join(scratchFolder(), 'pid');
	const command = `'${process.execPath}' --require '${preloadFile(preload)}' '${cli}' 1 2 3`;
	const terminal = watched(`sh -c 'echo $$ > "$0"; exec "$@"' '${file}' ${command}`);
	await terminal.shows('access 0/3');
	return {terminal, id: Number(fs.readFileSync(file, 'utf8'))};
}

const statusAfter = [['SIGTERM', 143], ['SIGINT', 130], ['SIGQUIT', 131], ['SIGHUP', 129]];

eachSlowCase(statusAfter)('the terminal is restored after %s', async (signal, status) => {
	const {terminal, id} = await withProcessId();
	process.kill(id, signal);
	await expectRestored(terminal, status);
});

test('after a crash the terminal is restored, and the error is in sight', async () => {
	const {terminal, id} = await withProcessId(`
		Error.stackTraceLimit = 1;
		process.on('SIGUSR2', () => { throw new Error('out of cheese'); });
	`);
	process.kill(id, 'SIGUSR2');
	await expectRestored(terminal, 70);
	expect(terminal.screen.text).toContain('out of cheese');
});

thoroughTest('so it is after a crash in a component', async () => {
	// Every frame pads its lines with repeat.
	const {terminal, id} = await withProcessId(`
		Error.stackTraceLimit = 1;
		process.on('SIGUSR2', () => {
			process.stdout.write('sabotaged');
			String.prototype.repeat = () => { throw new Error('out of ink'); };
		});
	`);
	process.kill(id, 'SIGUSR2');
	await expect.poll(() => terminal.output).toContain('sabotaged');
	await terminal.press('l', 'out of ink');
	await expectRestored(terminal, 70);
});

test('a dropped connection ends it by SIGHUP, without an abort', async () => {
	const terminal = await opened(['0..999^1000']);
	await terminal.press(' ', 'playing');
	terminal.child.destroy();
	expect(await terminal.ended()).toMatchObject({signal: 1});
});

test('Ctrl-Z hands the terminal to the shell, and fg takes it back', async () => {
	const terminal = startShell(['-i'], {env: {PS1: 'ready> '}});
	await terminal.shows('ready>');
	await terminal.press(`${commandLine} 1 2 3\r`, 'access 0/3');
	await terminal.press('l', 'access 1/3');
	await terminal.press('\u001A', /Stopped[^]*ready>/);
	expect(terminal.screen.terminal.buffer.active.type).toBe('normal');
	terminal.resize(100, 30);
	await terminal.press('fg\r', 'access 1/3');
	await terminal.press('l', 'access 2/3');
	expect(terminal.screen.text.split('\n')[0]).toHaveLength(99);
	await terminal.press('q', 'ready>');
});

test('after a resize the screen is that of a fresh start at the new size', async () => {
	const words = [stallings, '--at', '5', '-p', 'arc'];
	const terminal = await opened(words);
	for (const [columns, rows] of [[120, 40], [40, 12], [80, 24]]) {
		const fresh = await opened(words, {columns, rows});
		await fresh.shows('? help');
		terminal.resize(10, 3);
		await terminal.shows('window');
		terminal.resize(columns, rows);
		await terminal.showsSameAs(fresh);
	}
});

const isColored = terminal => terminal.screen.cells.some(cell => !cell.isFgDefault() || !cell.isBgDefault());

eachSlowCase([['xterm', 16], ['xterm-256color', 256]])('%s gets %i colors, even in CI', async (name, colors) => {
	const terminal = await opened([stallings], {env: {CI: 'true', DEV: 'true', TERM: name}});
	await terminal.press('lllll', 'access 5/12');
	expect(isColored(terminal)).toBe(true);
	const highest = Math.max(...terminal.screen.cells.flatMap(cell => [cell.getFgColor(), cell.getBgColor()]));
	expect(highest < 16 ? 16 : 256).toBe(colors);
});

test('NO_COLOR takes the color and leaves the marks', async () => {
	const terminal = await opened([stallings], {env: {NO_COLOR: '1'}});
	await terminal.press('lllll', 'access 5/12');
	expect(isColored(terminal)).toBe(false);
	expect(terminal.screen.cells.some(cell => cell.isInverse())).toBe(true);
});

const waysToAscii = [[['--ascii'], {}], [[], {LANG: 'de_DE.ISO-8859-1'}]];

eachSlowCase(waysToAscii)('with %j and %j every screen is ASCII', async (words, env) => {
	const terminal = await opened([silberschatz, '-p', 'clock', '-f', '5', ...words], {env, columns: 120, rows: 40});
	const tour = [['mGhhjjjjj', 'event 5/'], ['?', 'Keys'], [`${escape}p`, 'What if'], ['k\r\t\tzi', 'string were']];
	for (const [keys, expected] of tour) {
		await terminal.press(keys, expected);
	}

	expect(terminal.output).toMatch(/^[\0-\u007F]*$/);
	expect(terminal.output).toMatch(/Press Right[^]*Left\/Right[^]*Right l, Left h/);
});

test('a dumb terminal gets the report', async () => {
	const terminal = startPagestep([stallings], {env: {TERM: 'dumb'}});
	expect(await terminal.ended()).toMatchObject({exitCode: 0});
	expect(terminal.output).toMatch(/faults +7/);
	expect(terminal.output).not.toContain(escape);
});

test('the menu takes a pasted string, with its title and line ends, and a policy', async () => {
	const terminal = startPagestep([]);
	await terminal.shows('type or paste');
	await terminal.press(`${escape}[200~Homework 3\r\n7 0 1 # start\r\n2 0\r\n${escape}[201~\r`, 'Pick a policy');
	await terminal.press(']k\r', /fifo · 4 frames.*access 0\/5/);
});

thoroughTest('a saved log gives the screens of the run that it came from', async () => {
	const cwd = scratchFolder();
	const words = ['1w 2 3w 4 1 2w 5 1 2 3 4w 5', '-p', 'arc'];
	await invoke(['log', ...words, '-o', 'run.jsonl'], {cwd});
	const [live, replayed] = [await opened(words), await opened(['run.jsonl'], {cwd})];
	for (const [keys, expected] of [['7g', 'access 7/12'], ['hjjjjj', 'event 5/'], ['GEe', 'access 12/12']]) {
		await live.press(keys, expected);
		await replayed.press(keys, expected);
		await replayed.showsSameAs(live, text => text.replace(' · replay', ' '.repeat(9)));
	}
});
