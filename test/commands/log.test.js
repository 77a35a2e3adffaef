import {Buffer} from 'node:buffer';
import {spawn} from 'node:child_process';
import {once} from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import process from 'node:process';
import {text} from 'node:stream/consumers';
import {gzipSync} from 'node:zlib';
import {expect, test} from 'vitest';
import {cli, environment} from '../support/command.js';
import {invoke, invokeJson} from '../support/invoke.js';
import {scratchFolder} from '../support/logs.js';
import {belady} from '../support/runs.js';

const refusal = message => ({status: 2, stderr: expect.stringMatching(message)});

test('a log gives the results of its run, from a file, a pipe, gzip or UTF-16', async () => {
	const words = [belady, '-p', 'random', '--seed', '5'];
	const {stdout: log} = await invoke(['log', ...words]);
	const wide = Buffer.from(`\uFEFF${log.replaceAll('\n', '\r\n')}`, 'utf16le');
	const cwd = scratchFolder({'run.jsonl': log, 'run.gz': gzipSync(log), 'wide.jsonl': wide});
	const expected = await invokeJson(['run', ...words, '--steps']);
	for (const input of ['run.jsonl', 'run.gz', 'wide.jsonl', '-']) {
		expect(await invokeJson(['run', input, '--steps'], {cwd, input: log})).toEqual(expected);
	}

	expect(await invoke(['log', 'run.jsonl'], {cwd})).toMatchObject({stdout: log});
});

test('flags that differ from a log\'s simulate its accesses again, and say so', async () => {
	const {stdout: input} = await invoke(['log', belady, '-p', 'fifo']);
	const {stdout, stderr} = await invoke(['run', '-f', '4', '--json'], {input});
	expect(JSON.parse(stdout)).toMatchObject({policy: 'fifo', frames: 4, faults: 10});
	expect(stderr).toMatch(/--frames differs/);
});

test('-o never replaces the input, by any name', async () => {
	const cwd = scratchFolder({'a.txt': belady});
	fs.symlinkSync('a.txt', path.join(cwd, 'link'));
	expect(await invoke(['log', 'a.txt', '-o', 'link'], {cwd})).toMatchObject(refusal(/is the input/));
	expect(await invoke(['log', 'a.txt', '-o', 'no/such'], {cwd})).toMatchObject(refusal(/folder does not exist/));
	expect(fs.readFileSync(path.join(cwd, 'a.txt'), 'utf8')).toBe(belady);
});

test('Ctrl-C exits with 130, and leaves the old file whole and no other behind', async () => {
	const cwd = scratchFolder({'old.jsonl': 'old'});
	const words = ['log', '0..999^2000', '-o', 'old.jsonl'];
	const child = spawn(process.execPath, [cli, ...words], {cwd, env: environment});
	await expect.poll(() => fs.readdirSync(cwd)).toHaveLength(2);
	child.kill('SIGINT');
	expect(await once(child, 'close')).toEqual([130, null]);
	expect([fs.readdirSync(cwd), fs.readFileSync(path.join(cwd, 'old.jsonl'), 'utf8')]).toEqual([['old.jsonl'], 'old']);
});

test('a closed pipe ends it quietly', async () => {
	const child = spawn(process.execPath, [cli, 'log', '0..999^2000'], {env: environment});
	await once(child.stdout, 'data');
	child.stdout.destroy();
	expect(await Promise.all([text(child.stderr), once(child, 'close')])).toEqual(['', [0, null]]);
});
