/*
Runs the commands in a page of the manual, and puts what they print into its `text` blocks.

A `text` block shows the last command above it. Words after `text` say how:

	screen        The stepper's screen at 80x24, in place of what the command prints with no terminal
	keys="l j"    That screen after these keys, written as for `--keys`
	from="TEXT"   Start at the first line that has TEXT
	until="TEXT"  End before the next line that has TEXT
	error         The command must fail

A `yaml` block that starts with a comment is a file of that name, which the commands can use.
*/
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import {fileURLToPath} from 'node:url';
import {Emulator} from './emulator.js';
import {invoke, invokeLine} from './invoke.js';
import {startShell} from './live.js';
import {scratchFolder} from './logs.js';
import {commandLine} from './pseudo-terminal.js';

export const root = fileURLToPath(new URL('../..', import.meta.url));

const fence = /^(```.*\n[^]*?^```)/m;

/** A page is prose and fenced blocks in turn. Only a block has a `language`. */
function partsOf(page) {
	return page.split(fence).map(source => {
		const [, opening, language, body] = /^(```(\w+).*\n)([^]*)```$/.exec(source) ?? [];
		const settings = [...opening?.matchAll(/ (\w+)(?:="(.*?)")?/g) ?? []];
		const how = Object.fromEntries(settings.map(([, name, value = true]) => [name, value]));
		return {
			source, opening, language, body, how,
		};
	});
}

/** A folder with all that the page's commands need. */
export function folderFor(page) {
	const named = partsOf(page).filter(({language, body}) => language === 'yaml' && body.startsWith('# '));
	const folder = scratchFolder(Object.fromEntries(named.map(({body}) => [/^# (\S+)/.exec(body)[1], body])));
	fs.symlinkSync(path.join(root, 'examples'), path.join(folder, 'examples'));
	fs.mkdirSync(path.join(folder, 'docs'));
	return folder;
}

async function openAndQuit(command, cwd) {
	const terminal = startShell(['-c', command.replace('pagestep', commandLine)], {cwd});
	await terminal.shows('access 0/');
	terminal.type('q');
	const {exitCode} = await terminal.ended();
	return {status: exitCode, stdout: '', stderr: ''};
}

/** Starting a shell costs more than most commands do, so one is used only where it is needed. */
async function run(command, cwd) {
	if (/ quiz\b| present\b| --record /.test(command)) {
		return openAndQuit(command, cwd);
	}

	return command.startsWith('pagestep') ? invoke(wordsOf(command), {cwd}) : invokeLine(command, {cwd});
}

function wordsOf(command) {
	const [, ...words] = command.replace(/ +# .*/, '').match(/"[^"]*"|\S+/g);
	return words.map(word => word.replaceAll('"', ''));
}

/** The last frame of a cast, as a terminal shows it. */
async function screenOf(command, keys, cwd) {
	const {stdout, stderr} = await invoke(['record', ...wordsOf(command), '--keys', `${keys} wait`, '-o', '-'], {cwd});
	assert.ok(stdout, stderr);
	const [{width, height}, ...events] = stdout.trimEnd().split('\n').map(line => JSON.parse(line));
	const screen = new Emulator(width, height);
	await screen.write(events.filter(([, kind]) => kind === 'o').map(event => event[2]).join(''));
	return screen.text;
}

function excerpt(text, {from = '', until}) {
	const lines = text.split('\n');
	const start = lines.findIndex(line => line.includes(from));
	const end = until ? lines.findIndex((line, index) => index > start && line.includes(until)) : lines.length;
	assert.ok(start !== -1 && end !== -1, `The text from "${from}" until "${until}" is not in:\n${text}`);
	return lines.slice(start, end).join('\n').trimEnd();
}

/** Checks the status, and any total that a comment such as `# faults 12` states. */
function checkResult(command, {status, stdout, stderr}, mustFail) {
	// The manual shows wrong answers too, for which `check` exits with 1.
	const usual = command.startsWith('pagestep check ') ? [0, 1] : [0];
	assert.ok((mustFail ? [2] : usual).includes(status), `${command} exits with ${status}.\n${stderr}`);
	const [, total, value] = /# (faults|evictions|hits) ([\d,]+)/.exec(command) ?? [];
	if (total) {
		assert.match(stdout, new RegExp(String.raw`^${total} +${value}(?!\S)`, 'm'), command);
	}
}

/** The page, with each `text` block as the program makes it now. Throws if a command fails. */
export async function renewed(page, cwd) {
	const parts = partsOf(page);
	let last;
	for (const [index, part] of parts.entries()) {
		const commands = part.language === 'sh' ? part.body.match(/^(?:printf .*\| )?pagestep\b.*/gm) : [];
		for (const command of commands ?? []) {
			last = {command, ...await run(command, cwd)};
			checkResult(command, last, parts[index + 2]?.how.error);
		}

		if (part.language === 'text' && last) {
			const {screen, keys = ''} = part.how;
			const text = screen || keys ? await screenOf(last.command, keys, cwd) : last.stderr + last.stdout;
			part.source = `${part.opening}${excerpt(text, part.how)}\n\`\`\``;
		}
	}

	return parts.map(({source}) => source).join('');
}
