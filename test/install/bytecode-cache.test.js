import {Buffer} from 'node:buffer';
import {spawnSync} from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import process from 'node:process';
import {expect, onTestFinished, test} from 'vitest';
import {cli, environment} from '../support/command.js';
import {eachSlowCase, thoroughTest} from '../support/effort.js';
import {scratchFolder} from '../support/logs.js';
import {silberschatz} from '../support/runs.js';

const files = ['cli.js', 'package.json', 'run.cache', 'run.js'];

/** A copy of what `run` needs of the build, for one test to damage. */
class Copy {
	root = scratchFolder();
	folder = path.join(this.root, 'dist');
	cache = path.join(this.folder, 'run.cache');

	constructor() {
		for (const file of files) {
			fs.cpSync(path.join(path.dirname(cli), file), path.join(this.folder, file));
		}
	}

	/** Runs it, with the code `preload` before it, and expects the textbook's answer and no new file. */
	run({preload = '', limits = ':'} = {}) {
		const preloadFile = path.join(this.root, 'preload.cjs');
		fs.writeFileSync(preloadFile, preload);
		const command = [process.execPath, '-r', preloadFile, path.join(this.folder, 'cli.js')];
		const words = ['-c', `${limits}; exec "$@"`, 'sh', ...command, 'run', silberschatz, '-p', 'fifo', '-f', '3'];
		const {status, stdout, stderr} = spawnSync('sh', words, {cwd: this.root, env: environment, encoding: 'utf8'});
		expect({status, stderr}).toEqual({status: 0, stderr: ''});
		expect(stdout).toMatch(/^faults +15\b/m);
		expect(fs.readdirSync(this.folder)).toEqual(files);
	}

	/** Runs it, and tells whether it wrote a new cache. */
	replacesCache(options) {
		fs.utimesSync(this.cache, 0, 0);
		this.run(options);
		return fs.statSync(this.cache).mtimeMs > 0;
	}

	changeCache(change) {
		fs.writeFileSync(this.cache, change(fs.readFileSync(this.cache)));
	}
}

const cutInHalf = bytes => bytes.subarray(0, bytes.length / 2);
const flipBit = position => bytes => bytes.with(position, bytes.at(position) ^ 1);

test('the cache that the build made is used', () => {
	expect(new Copy().replacesCache()).toBe(false);
});

test('a missing cache is made, and then used', () => {
	const copy = new Copy();
	fs.rmSync(copy.cache);
	copy.run();
	expect(copy.replacesCache()).toBe(false);
});

eachSlowCase([
	['version', 'Object.defineProperty(process, "version", {value: "v20.0.0"})'],
	['V8', 'Object.defineProperty(process.versions, "v8", {value: "1.2.3"})'],
	['architecture', 'Object.defineProperty(process, "arch", {value: "mips"})'],
	['platform', 'Object.defineProperty(process, "platform", {value: "aix"})'],
	['executable', 'process.execPath = __filename'],
])('a cache is not used by a Node of another %s', (_, preload) => {
	expect(new Copy().replacesCache({preload})).toBe(true);
});

test('a cache is not used for another bundle of the same length', () => {
	const copy = new Copy();
	const bundle = path.join(copy.folder, 'run.js');
	fs.writeFileSync(bundle, fs.readFileSync(bundle, 'utf8').replace('"use strict";', '"use strict"\n'));
	expect(copy.replacesCache()).toBe(true);
});

eachSlowCase([
	['empty', () => ''],
	['cut in half', cutInHalf],
	['all zeros', bytes => Buffer.alloc(bytes.length)],
	['zeros after its start', bytes => bytes.fill(0, 4096)],
	['wrong in its first byte', flipBit(0)],
	['wrong in one bit of the bytecode', flipBit(100_000)],
	['wrong in its last byte', flipBit(-1)],
])('a cache that is %s is replaced', (_, damage) => {
	const copy = new Copy();
	copy.changeCache(damage);
	expect(copy.replacesCache()).toBe(true);
});

thoroughTest('the cache that replaces a longer one is used', () => {
	const copy = new Copy();
	copy.changeCache(bytes => Buffer.alloc(2 * bytes.length));
	copy.run();
	expect(copy.replacesCache()).toBe(false);
});

thoroughTest('a cache that could not be written whole is replaced by the next run', () => {
	const copy = new Copy();
	fs.rmSync(copy.cache);
	copy.run({limits: 'ulimit -f 8'});
	expect(fs.statSync(copy.cache).size).toBeLessThanOrEqual(8192);
	expect(copy.replacesCache()).toBe(true);
});

eachSlowCase([['read-only', 0o444], ['unreadable', 0]])('a damaged cache that is %s is left alone', (_, mode) => {
	const copy = new Copy();
	copy.changeCache(cutInHalf);
	fs.chmodSync(copy.root, 0o755);
	fs.chmodSync(copy.cache, mode);
	fs.chmodSync(copy.folder, 0o555);
	onTestFinished(() => fs.chmodSync(copy.folder, 0o755));
	// Permissions do not bind root, so root becomes the user "nobody".
	expect(copy.replacesCache({preload: 'if (process.getuid() === 0) process.setuid(65534)'})).toBe(false);
});
