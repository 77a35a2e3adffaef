import {execFile} from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import process from 'node:process';
import {fileURLToPath} from 'node:url';
import {promisify} from 'node:util';
import {
	afterAll, beforeAll, expect, test,
} from 'vitest';
import {compare, events, simulate} from '../../source/index.ts';
import {simulating} from '../../source/options/command.ts';
import {optionNamed, optionsIn} from '../../source/options/table.ts';
import {environment} from '../support/command.js';
import {belady, silberschatz} from '../support/runs.js';

const root = fileURLToPath(new URL('../..', import.meta.url));
const run = promisify(execFile);

/** Packing builds, so it is done in a copy of the project: other tests are using dist/. */
function copyProject(folder) {
	const leftOut = /^(?:\.git|dist|node_modules|.*\.tgz)$/;
	fs.cpSync(root, folder, {recursive: true, filter: file => !leftOut.test(path.relative(root, file))});
	fs.symlinkSync(path.join(root, 'node_modules'), path.join(folder, 'node_modules'));
}

const home = fs.mkdtempSync(path.join(os.tmpdir(), 'pagestep-test-'));
const [clone, prefix, project] = ['clone', 'prefix', 'project'].map(name => path.join(home, name));
const env = {...environment, HOME: home, PATH: [path.dirname(process.execPath), environment.PATH].join(':')};
const shell = (script, cwd) => run('sh', ['-ec', script], {cwd, env});

// Packs once, by the commands in the readme, and installs the result both as a command and into a user's project.
beforeAll(async () => {
	copyProject(clone);
	const settings = [`prefix=${prefix}`, 'offline=true', 'audit=false', 'update-notifier=false'];
	fs.writeFileSync(path.join(home, '.npmrc'), settings.join('\n'));
	const [commands] = /^npm pack\n[^`]+/m.exec(fs.readFileSync(path.join(root, 'readme.md'), 'utf8'));
	await shell(commands, clone);

	fs.mkdirSync(project);
	fs.writeFileSync(path.join(project, 'package.json'), '{"type": "module"}');
	await shell('npm install ../clone/pagestep-*.tgz', project);
	fs.rmSync(clone, {recursive: true});
}, 120_000);

afterAll(() => fs.rmSync(home, {recursive: true}));

test('the installed command needs neither the clone nor the network', async () => {
	const installed = path.join(prefix, 'lib/node_modules/pagestep');
	expect(fs.readdirSync(installed)).toEqual(['dist', 'docs', 'examples', 'package.json', 'readme.md']);
	expect(fs.readdirSync(path.join(installed, 'dist'))).toContain('third-party-notices.txt');

	// The caches that were packed must suit the installed copy, which may be read-only to its users.
	const caches = ['run', 'compare', 'bundle'].map(name => path.join(installed, 'dist', `${name}.cache`));
	for (const cache of caches) {
		fs.utimesSync(cache, 0, 0);
	}

	const pagestep = (...words) => run(path.join(prefix, 'bin/pagestep'), words, {cwd: home, env});
	const {stdout: totals} = await pagestep('run', silberschatz, '-p', 'fifo', '-f', '3');
	expect(totals).toMatch(/^faults +15\b/m);

	const {stdout: lesson} = await pagestep('run', 'belady', '-f', '4');
	expect(lesson).toMatch(/^faults +10\b/m);

	const {stdout: comparison} = await pagestep('compare', silberschatz, '-p', 'lru,opt', '-f', '3');
	expect(comparison).toMatch(/^lru +3 +12\b.*\nopt +3 +9\b/m);

	await pagestep('picture', '1', '--size', '30x8', '-o', 'a.png');
	expect(fs.readFileSync(path.join(home, 'a.png'), 'latin1')).toMatch(/^.PNG/);
	expect(caches.map(cache => fs.statSync(cache).mtimeMs)).toEqual([0, 0, 0]);
});

async function runScript(script) {
	fs.writeFileSync(path.join(project, 'script.js'), script);
	return run(process.execPath, ['script.js'], {cwd: project, env});
}

test('the library exports three functions, and leaves the package\'s files in reach', async () => {
	const {stdout} = await runScript(`
		import {fileURLToPath} from 'node:url';
		import * as library from 'pagestep';
		const fileOf = name => fileURLToPath(import.meta.resolve('pagestep/' + name));
		const {faults} = await library.simulate({file: fileOf('examples/belady.yaml')}, {frames: 4});
		console.log(JSON.stringify([Object.keys(library), faults, fileOf('dist/cli.js'), fileOf('package.json')]));
	`);
	const [names, faults, ...files] = JSON.parse(stdout);
	expect([names, faults]).toEqual([['compare', 'events', 'simulate'], 10]);
	expect(files.filter(file => !fs.existsSync(file))).toEqual([]);
	expect(fs.readFileSync(path.join(project, 'node_modules/pagestep/dist/index.mjs'), 'utf8'))
		.not.toMatch(/node_modules\/(?:ink|react|meow)\//);
});

test('the library prints nothing, and leaves the process as it was', async () => {
	const output = await runScript(`
		import assert from 'node:assert/strict';
		import v8 from 'node:v8';
		const snapshot = () => ({
			listeners: process.eventNames().map(name => [name, process.listenerCount(name)]),
			globals: Reflect.ownKeys(globalThis),
			environment: {...process.env},
			exitCode: process.exitCode,
			// This is derived from V8's flags.
			flags: v8.cachedDataVersionTag(),
		});
		const before = snapshot();
		const {simulate, compare, events} = await import('pagestep');
		// A command would set V8's flags for a run this long, and print a note about the unused option.
		await simulate('0..99^6000', {tie: 'frame'});
		await compare({file: 'node_modules/pagestep/examples/belady.yaml'});
		await assert.rejects(events('1 2', {frames: 0}).next(), /--frames must be/);
		assert.deepEqual(snapshot(), before);
	`);
	expect(output).toEqual({stdout: '', stderr: ''});
});

/** A line of TypeScript that compiles only if the value has that type, with no key that the type lacks. */
const satisfies = (value, type) => `(${JSON.stringify(value)}) satisfies ${type};`;

/** Claims that hold the declared types to the table of options, and to results that have every optional key. */
async function typeClaims() {
	const names = optionsIn(simulating);
	const choices = names.flatMap(name => optionNamed(name).kind.tries?.map(value => ({[name]: value})) ?? []);
	const mechanisms = {
		frames: 6, tlb: 2, anonymous: true, buffer: 1, prefetch: 1, cachePages: 2, processes: 2, readOnly: 2,
	};
	const log = [];
	for await (const event of events('0x1000 0x2000w', mechanisms)) {
		log.push(event);
	}

	return [
		satisfies(Object.fromEntries(names.map(name => [name, 0])), 'Record<keyof Options, 0>'),
		satisfies(choices, 'Options[]'),
		satisfies(await simulate('0x1000 0x2000w', {...mechanisms, steps: true}), 'Result'),
		satisfies(await compare(belady, {policy: ['fifo', 'pff'], frames: [3, 4], trials: 2}), 'Comparison'),
		satisfies(log, 'LogEvent[]'),
	];
}

test('a TypeScript project type-checks its use of the library, and rejects a wrong option', async () => {
	const imports = `import {simulate, compare, events} from 'pagestep';
		import type {ChooseVictim, Comparison, LogEvent, Options, Result} from 'pagestep';`;
	const right = `
		const {steps, faults} = await simulate([7, 0, '1w'], {policy: 'clock', frames: 3, steps: true});
		const {results} = await compare({file: 'a.txt'}, {policy: ['fifo', 'lru'], frames: [3, 4]});
		for await (const event of events('7 0 1')) event.type satisfies string;
		const withHand: ChooseVictim<{hand?: number}> = (pages, state) => ({page: pages[state.hand ?? 0], reason: ''});
		await compare('7 0 1', {policy: ['lru', withHand, pages => pages[0]]});
		[steps.length, faults, results[0].faults] satisfies number[];`;
	fs.writeFileSync(path.join(project, 'right.ts'), [imports, right, ...await typeClaims()].join('\n'));
	fs.writeFileSync(path.join(project, 'wrong.ts'), `${imports}\nevents('7 0 1', {framess: 3});`);

	const compiler = path.join(root, 'node_modules/typescript/bin/tsc');
	const flags = ['--noEmit', '--strict', '--skipDefaultLibCheck', '--module', 'nodenext', '--lib', 'es2022'];
	const words = [compiler, ...flags, 'right.ts', 'wrong.ts'];
	const {stdout} = await run(process.execPath, words, {cwd: project, env}).catch(error => error);
	expect(stdout).toMatch(/^wrong\.ts.*'framess' does not exist.*\n$/);
});
