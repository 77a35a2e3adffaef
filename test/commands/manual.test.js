import {execFile} from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import {fileURLToPath} from 'node:url';
import {promisify} from 'node:util';
import {expect, test} from 'vitest';
import {keyMap} from '../../source/views/key-map.ts';
import {environment} from '../support/command.js';
import {startShell} from '../support/live.js';
import {scratchFolder} from '../support/logs.js';
import {commandLine} from '../support/pseudo-terminal.js';

const root = fileURLToPath(new URL('../..', import.meta.url));
const pages = ['readme.md', ...fs.readdirSync(path.join(root, 'docs')).filter(name => name.endsWith('.md')).map(name => `docs/${name}`)];
const read = page => fs.readFileSync(path.join(root, page), 'utf8');
const blocks = (page, language) => [...read(page).matchAll(/^```(\w+)\n(.*?)^```/gms)].filter(match => match[1] === language).map(match => match[2]);
const commandsOn = page => blocks(page, 'sh').flatMap(block => block.match(/^pagestep .*/gm) ?? []);

async function expectToWork(command, cwd) {
	const script = command.replace('pagestep', commandLine);
	if (/ quiz | --record /.test(command)) {
		const terminal = startShell(['-c', script], {cwd});
		await terminal.shows('access 0/');
		terminal.type('q');
		expect(await terminal.ended()).toMatchObject({exitCode: 0});
		return;
	}

	// The manual shows wrong answers too, for which `check` exits with 1.
	const {stdout} = await promisify(execFile)('bash', ['-c', `(${script}\n) </dev/null || [ $? = 1 -a ${command.split(' ')[1]} = check ]`], {cwd, env: environment});
	const [, total, value] = /# (faults|evictions|hits) (\d+)/.exec(command) ?? [];
	expect(stdout).toMatch(total ? new RegExp(String.raw`^${total} +${value}\b`, 'm') : (command.includes(' -o ') ? /^$/ : /\w/));
}

test.each(pages.filter(page => commandsOn(page).length > 0))('the commands in %s work, and give the totals that it states', async page => {
	// A block of YAML opens with the name of its file.
	const cwd = scratchFolder(Object.fromEntries(blocks(page, 'yaml').map(block => [/^# (\S+)/.exec(block)[1], block])));
	fs.cpSync(path.join(root, 'examples'), path.join(cwd, 'examples'), {recursive: true});
	for (const command of commandsOn(page)) {
		await expectToWork(command, cwd);
	}
});

test.each(pages)('the links in %s lead somewhere', page => {
	const isBroken = ([, file, anchor]) => {
		const target = file === '' ? page : path.join(path.dirname(page), file);
		return !fs.existsSync(path.join(root, target)) || (anchor !== undefined && !read(target).toLowerCase().includes(`# ${anchor.replaceAll('-', ' ')}\n`));
	};

	expect([...read(page).matchAll(/]\((?!http)([^#)]*)(?:#([^)]+))?\)/g)].filter(link => isBroken(link)).map(([link]) => link)).toEqual([]);
});

test('the manual has every key', () => {
	expect(keyMap.flatMap(({keys}) => keys).flatMap(({names}) => names).filter(name => !read('docs/stepper.md').includes(`\`${name}\``))).toEqual([]);
});
