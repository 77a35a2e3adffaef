import {execFileSync, spawn} from 'node:child_process';
import {once} from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import process from 'node:process';
import {text} from 'node:stream/consumers';
import {expect, onTestFinished, test} from 'vitest';
import {cli, environment} from '../support/command.js';
import {eachSlowCase, thoroughTest} from '../support/effort.js';
import {invoke} from '../support/invoke.js';
import {scratchFolder} from '../support/logs.js';

const report = /^access [^]*Read as a reference string[^]*faults +2\b[^]*\n$/;
const isRoot = process.getuid() === 0;
const isLinux = process.platform === 'linux';

/** Runs a shell script in a folder. `pagestep` there is the built command. */
async function shell(script, cwd) {
	const words = ['-c', `pagestep() { "$NODE" $NODE_FLAGS "$CLI" "$@"; }; ${script}`];
	const env = {...environment, NODE: process.execPath, CLI: cli};
	const child = spawn('bash', words, {cwd, env, stdio: ['ignore', 'pipe', 'pipe']});
	const ending = [text(child.stdout), text(child.stderr), once(child, 'close')];
	const [stdout, stderr, [status]] = await Promise.all(ending);
	return {stdout, stderr, status};
}

function start(words, cwd) {
	const child = spawn(process.execPath, [cli, ...words], {cwd, env: environment});
	onTestFinished(() => child.kill('SIGKILL'));
	return child;
}

const read = (...parts) => fs.readFileSync(path.join(...parts), 'utf8');

eachSlowCase([
	'/dev/stdout >> a', '/dev/stderr 2>> a', '/dev/fd/3 3>> a', 'link >> a',
])('-o %s writes to the descriptor', async target => {
	const cwd = scratchFolder({a: 'old\n'});
	fs.symlinkSync('/dev/stdout', path.join(cwd, 'link'));
	expect(await shell(`pagestep run 1 2 -o ${target}`, cwd)).toMatchObject({status: 0});
	expect(read(cwd, 'a').slice(0, 4)).toBe('old\n');
	expect(read(cwd, 'a').slice(4)).toMatch(report);
});

test.runIf(isLinux).each([3, 6, 7, 99])('-o /dev/fd/%i is refused if the shell did not open it', async descriptor => {
	const refusal = {status: 2, stderr: expect.stringContaining('is not open')};
	expect(await shell(`pagestep run 1 2 -o /dev/fd/${descriptor}`)).toMatchObject(refusal);
});

test('a replaced file keeps its mode and owner, and a new one follows the umask', async () => {
	const cwd = scratchFolder({a: 'old'});
	const file = path.join(cwd, 'a');
	fs.chmodSync(file, 0o664);
	if (isRoot) {
		fs.chownSync(file, 1234, 5678);
	}

	const {mode, uid, gid} = fs.statSync(file);
	await shell('umask 027; pagestep run 1 2 -o a; pagestep run 1 2 -o b', cwd);
	expect(fs.statSync(file)).toMatchObject({mode, uid, gid});
	expect(fs.statSync(path.join(cwd, 'b')).mode & 0o777).toBe(0o640);
	expect(read(file)).toMatch(report);
});

test('a dangling chain of links stays, even through a linked folder', async () => {
	const cwd = scratchFolder();
	const links = 'mkdir -p x/y; ln -s x/y deep; ln -s deep/../second first; ln -s end x/second';
	const script = `${links}; pagestep run 1 2 -o first; test -L first -a -L x/second`;
	expect(await shell(script, cwd)).toMatchObject({status: 0});
	expect(read(cwd, 'x/end')).toMatch(report);
});

eachSlowCase([3, 5000])('hard links to a file of %i bytes all get the new text', async size => {
	const cwd = scratchFolder({a: '#'.repeat(size)});
	await shell('ln a b; pagestep run 1 2 -o a', cwd);
	expect(read(cwd, 'b')).toMatch(report);
	expect(fs.readdirSync(cwd)).toEqual(['a', 'b']);
});

test('in a read-only folder a writable file is written, and a read-only one is not', async () => {
	// Permissions do not bind root.
	const user = 'if (process.getuid() === 0) { process.nextTick(() => process.setuid(65534)); }';
	const cwd = scratchFolder({open: 'old', shut: 'old', 'user.cjs': user});
	const setup = 'chmod 666 open; chmod 444 shut; chmod 555 .; NODE_FLAGS="-r ./user.cjs"';
	const {stderr} = await shell(`${setup}; pagestep run 1 2 -o open; pagestep run 1 2 -o shut; chmod 755 .`, cwd);
	expect(stderr).toBe('pagestep: Cannot write "shut": permission is denied.\n');
	expect([read(cwd, 'open'), read(cwd, 'shut')]).toEqual([expect.stringMatching(report), 'old']);
});

eachSlowCase([
	['ulimit -f 1', 'a', /limit on the size/],
	['ln a b; ulimit -f 1', 'a', /limit on the size/],
	['ln -s b b', 'b', /circle/],
	['true', 'b/', /name of a folder/],
	['true', '.', /it is a folder/],
])('after "%s", -o %s fails in one line and loses nothing', async (setup, target, message) => {
	const cwd = scratchFolder({a: 'old'});
	const {status, stderr} = await shell(`${setup}; pagestep log 0..99 -o ${target}`, cwd);
	expect([status, stderr.split('\n')]).toEqual([2, [expect.stringMatching(message), '']]);
	expect([read(cwd, 'a'), fs.readdirSync(cwd).filter(name => name.startsWith('.'))]).toEqual(['old', []]);
});

eachSlowCase([
	['SIGHUP', [null, 'SIGHUP']], ['SIGQUIT', [131, null]], ['SIGTERM', [143, null]],
])('%s leaves the old file and no draft', async (signal, ending) => {
	const cwd = scratchFolder({a: 'old'});
	const child = start(['log', '0..999^2000', '-o', 'a'], cwd);
	await expect.poll(() => fs.readdirSync(cwd)).toHaveLength(2);
	child.kill(signal);
	expect(await once(child, 'close')).toEqual(ending);
	expect([fs.readdirSync(cwd), read(cwd, 'a')]).toEqual([['a'], 'old']);
});

test('a named pipe gets all of the text, and a reader that leaves is no failure', async () => {
	const cwd = scratchFolder();
	const whole = 'cat pipe > got & pagestep log 0..999 -o pipe; wait; pagestep log 0..999 | cmp - got';
	const script = `mkfifo pipe; ${whole}; head -c 1 pipe & pagestep log 0..9999 -o pipe`;
	expect(await shell(script, cwd)).toEqual({status: 0, stdout: '{', stderr: ''});
});

test('Ctrl-C is heard while a named pipe has no reader', async () => {
	const cwd = scratchFolder();
	execFileSync('mkfifo', ['pipe'], {cwd});
	const child = start(['run', '1', '--tie', 'frame', '-o', 'pipe'], cwd);
	// The note about --tie shows that the command has started.
	await once(child.stderr, 'data');
	child.kill('SIGINT');
	expect(await once(child, 'exit')).toEqual([130, null]);
});

thoroughTest('Ctrl-C is heard while a recording makes a long jump, and no cast is left', async () => {
	const cwd = scratchFolder();
	const workload = ['-w', 'uniform', '--pages', '200000', '--length', '2000000'];
	const run = [...workload, '-f', '100000', '-p', 'wsclock', '--window', '400000'];
	const child = start(['record', ...run, '--tie', 'frame', '--keys', 'G', '-o', 'a.cast'], cwd);
	await once(child.stderr, 'data');
	const signals = setInterval(() => child.kill('SIGINT'), 1500);
	onTestFinished(() => clearInterval(signals));
	expect([await once(child, 'exit'), fs.readdirSync(cwd)]).toEqual([[130, null], []]);
});

test.runIf(isLinux)('Ctrl-C is heard while the writer of a named pipe is silent', async () => {
	const cwd = scratchFolder();
	execFileSync('mkfifo', ['pipe'], {cwd});
	const child = start(['run', 'pipe'], cwd);
	const writer = await fs.promises.open(path.join(cwd, 'pipe'), 'w');
	onTestFinished(() => writer.close());
	child.kill('SIGINT');
	expect(await once(child, 'exit')).toEqual([130, null]);
});

thoroughTest('Ctrl-C is heard while the reader of standard output has stopped', async () => {
	// The header alone is more than a pipe holds.
	const child = start(['log', '0..199999']);
	await once(child.stdout, 'readable');
	child.kill('SIGINT');
	expect(await once(child, 'exit')).toEqual([130, null]);
});

test.runIf(isLinux)('a full disk never gives the status of a wrong answer', async () => {
	const endings = ['1 --tie frame 2>/dev/full', '1 -f 0 2>/dev/full', '1 >/dev/full', '1 -o /dev/full'];
	const script = endings.map(ending => `{ pagestep run ${ending}; } >/dev/null; echo $?`).join(';');
	const limited = 'ulimit -f 0; pagestep run 1 -f 0 2>errors; echo $?';
	expect(await shell(`${script}; ${limited}`, scratchFolder())).toMatchObject({stdout: '0\n2\n2\n2\n2\n'});
});

test('a piped log leaves nothing in the temporary folder', async () => {
	const cwd = scratchFolder();
	const {stdout} = await shell('pagestep log 1 2 | TMPDIR=. pagestep run --json', cwd);
	expect([JSON.parse(stdout).faults, fs.readdirSync(cwd)]).toEqual([2, []]);
});

thoroughTest('the steps of the largest memory are written in a small heap', async () => {
	// Under other V8 flags the command replaces its cache of bytecode, which other tests are using. So a copy runs.
	const setup = 'cp -R "$(dirname "$CLI")" dist; CLI=dist/cli.js; NODE_FLAGS=--max-old-space-size=48';
	const command = 'pagestep run 1 -f 16777216 --steps --json | tr -cd u | wc -c';
	const {stdout} = await shell(`${setup}; ${command}`, scratchFolder());
	const {stdout: small} = await invoke(['run', '1', '-f', '1', '--steps', '--json']);
	// Each further frame is one more null.
	expect(Number(stdout)).toBe(small.match(/u/g).length + 16_777_215);
});

test('a step has each of its frames, however many', async () => {
	const {stdout} = await invoke(['run', 'A:1 B:2', '--scope', 'local', '-f', '8194', '--steps', '--json']);
	const {frames} = JSON.parse(stdout).steps[1];
	expect([frames.length, frames.indexOf('A:1'), frames.indexOf('B:2')]).toEqual([8194, 0, 4097]);
});

test.each(['text', 'csv', 'markdown', 'latex'])('a %s table of a huge memory has the frames in use', async format => {
	const {stdout} = await invoke(['run', 'A:1 B:2', '--scope', 'local', '-f', '16777216', '--format', format]);
	expect(stdout.match(/frame \d+/g)).toEqual(['frame 0', 'frame 8388608']);
});

test('a table of too many frames is refused', async () => {
	const refusal = {status: 2, stdout: '', stderr: expect.stringContaining('too many for a table')};
	expect(await invoke(['run', '0..100000', '-f', '200000', '--steps'])).toEqual(refusal);
});
