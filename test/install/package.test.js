import {execFile} from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import process from 'node:process';
import {fileURLToPath} from 'node:url';
import {promisify} from 'node:util';
import {expect, test} from 'vitest';
import {environment} from '../support/command.js';
import {scratchFolder} from '../support/logs.js';
import {silberschatz} from '../support/runs.js';

const root = fileURLToPath(new URL('../..', import.meta.url));
const run = promisify(execFile);

/** Packing builds, so it is done in a copy of the project: other tests are using dist/. */
function copyProject(folder) {
	const leftOut = /^(?:\.git|dist|node_modules|.*\.tgz)$/;
	fs.cpSync(root, folder, {recursive: true, filter: file => !leftOut.test(path.relative(root, file))});
	fs.symlinkSync(path.join(root, 'node_modules'), path.join(folder, 'node_modules'));
}

test('the commands in the readme install a package that needs neither the clone nor the network', async () => {
	const home = scratchFolder();
	const [clone, prefix] = [path.join(home, 'clone'), path.join(home, 'prefix')];
	copyProject(clone);
	const settings = [`prefix=${prefix}`, 'offline=true', 'audit=false', 'update-notifier=false'];
	fs.writeFileSync(path.join(home, '.npmrc'), settings.join('\n'));
	const env = {...environment, HOME: home, PATH: [path.dirname(process.execPath), environment.PATH].join(':')};
	const [commands] = /^npm pack\n[^`]+/m.exec(fs.readFileSync(path.join(root, 'readme.md'), 'utf8'));
	await run('sh', ['-ec', commands], {cwd: clone, env});
	fs.rmSync(clone, {recursive: true});

	const installed = path.join(prefix, 'lib/node_modules/pagestep');
	expect(fs.readdirSync(installed)).toEqual(['dist', 'docs', 'examples', 'package.json', 'readme.md']);
	expect(fs.readdirSync(path.join(installed, 'dist'))).toContain('third-party-notices.txt');

	// The cache that was packed must suit the installed copy, which may be read-only to its users.
	const cache = path.join(installed, 'dist/bundle.cache');
	fs.utimesSync(cache, 0, 0);
	const pagestep = (...words) => run(path.join(prefix, 'bin/pagestep'), words, {cwd: home, env});
	const {stdout: totals} = await pagestep('run', silberschatz, '-p', 'fifo', '-f', '3');
	expect(totals).toMatch(/^faults +15\b/m);
	expect(fs.statSync(cache).mtimeMs).toBe(0);

	const {stdout: lesson} = await pagestep('run', 'belady', '-f', '4');
	expect(lesson).toMatch(/^faults +10\b/m);
});
