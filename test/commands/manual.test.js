import fs from 'node:fs';
import path from 'node:path';
import {fileURLToPath} from 'node:url';
import {expect, test} from 'vitest';
import {keyMap} from '../../source/views/key-map.ts';
import {bash} from '../support/command.js';
import {invokeLine} from '../support/invoke.js';
import {startShell} from '../support/live.js';
import {scratchFolder} from '../support/logs.js';
import {commandLine} from '../support/pseudo-terminal.js';

const root = fileURLToPath(new URL('../..', import.meta.url));
const manual = fs.readdirSync(path.join(root, 'docs')).filter(name => name.endsWith('.md'));
const pages = ['readme.md', ...manual.map(name => `docs/${name}`)];
const read = page => fs.readFileSync(path.join(root, page), 'utf8');
const fenced = page => [...read(page).matchAll(/^```(\w+)\n(.*?)^```/gms)];
const blocks = (page, language) => fenced(page).filter(match => match[1] === language).map(match => match[2]);
const commandsOn = page => blocks(page, 'sh').flatMap(block => block.match(/^pagestep .*/gm) ?? []);

async function expectToWork(command, cwd) {
	const script = command.replace('pagestep', commandLine);
	if (/ quiz | present\b| --record /.test(command)) {
		const terminal = startShell(['-c', script], {cwd});
		await terminal.shows('access 0/');
		terminal.type('q');
		expect(await terminal.ended()).toMatchObject({exitCode: 0});
		return;
	}

	const needsShell = /[|<>]/.test(command);
	const {stdout, stderr, status = 0} = await (needsShell ? bash(script, cwd) : invokeLine(command, {cwd}));
	// The manual shows wrong answers too, for which `check` exits with 1.
	expect(status, `${command}\n${stderr}`).toBeOneOf(command.startsWith('pagestep check ') ? [0, 1] : [0]);
	const [, total, value] = /# (faults|evictions|hits) (\d+)/.exec(command) ?? [];
	const anyResult = command.includes(' -o ') ? /^$/ : /\w/;
	expect(stdout).toMatch(total ? new RegExp(String.raw`^${total} +${value}\b`, 'm') : anyResult);
}

const withCommands = pages.filter(page => commandsOn(page).length > 0);

test.each(withCommands)('the commands in %s work, and give the totals that it states', async page => {
	// A block of YAML that the commands use opens with the name of its file.
	const named = blocks(page, 'yaml').filter(block => block.startsWith('# '));
	const scenarios = named.map(block => [/^# (\S+)/.exec(block)[1], block]);
	const cwd = scratchFolder(Object.fromEntries(scenarios));
	fs.cpSync(path.join(root, 'examples'), path.join(cwd, 'examples'), {recursive: true});
	for (const command of commandsOn(page)) {
		await expectToWork(command, cwd);
	}
});

test.each(pages)('the links in %s lead somewhere', page => {
	const isBroken = ([, file, anchor]) => {
		const target = file === '' ? page : path.join(path.dirname(page), file);
		const hasHeading = () => read(target).toLowerCase().includes(`# ${anchor.replaceAll('-', ' ')}\n`);
		return !fs.existsSync(path.join(root, target)) || (anchor !== undefined && !hasHeading());
	};

	const links = [...read(page).matchAll(/]\((?!http)([^#)]*)(?:#([^)]+))?\)/g)];
	expect(links.filter(link => isBroken(link)).map(([link]) => link)).toEqual([]);
});

test('the manual has every key', () => {
	const names = keyMap.flatMap(({keys}) => keys).flatMap(key => key.names);
	expect(names.filter(name => !read('docs/stepper.md').includes(`\`${name}\``))).toEqual([]);
});
