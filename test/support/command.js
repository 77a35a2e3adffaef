import {execFile, spawn} from 'node:child_process';
import process from 'node:process';
import {text} from 'node:stream/consumers';
import {fileURLToPath} from 'node:url';
import {promisify} from 'node:util';
import {once} from 'node:events';

export const cli = fileURLToPath(new URL('../../dist/cli.js', import.meta.url));

/** The same for every test, whatever the machine's. Extra certificates would slow each start of Node. */
export const environment = {
	PATH: process.env.PATH, HOME: process.env.HOME, LANG: 'C.UTF-8', TERM: 'xterm-256color',
};

/** Starts the built command with no terminal. Where no real process is needed, `invoke` is far cheaper. */
export async function pagestep(words, {input = '', cwd} = {}) {
	const child = spawn(process.execPath, [cli, ...words], {cwd, env: environment});
	// A command that refuses its input need not read all of it.
	child.stdin.on('error', () => {}).end(input);
	const ending = [text(child.stdout), text(child.stderr), once(child, 'close')];
	const [stdout, stderr, [status]] = await Promise.all(ending);
	return {stdout, stderr, status};
}

/** Runs a script with no input, and rejects if it fails. */
export async function bash(script, cwd) {
	// Node's pipes are sockets. Bash takes that for a remote login, and would run the user's ~/.bashrc first.
	return promisify(execFile)('bash', ['--norc', '-c', `exec </dev/null\n${script}`], {cwd, env: environment});
}

/** What a command has printed as JSON. Throws if it has failed. */
export function jsonOf({stdout, stderr, status}) {
	if (status !== 0) {
		throw new Error(`pagestep exited with ${status}: ${stderr}`);
	}

	return JSON.parse(stdout);
}

export async function pagestepJson(words, options) {
	return jsonOf(await pagestep([...words, '--json'], options));
}
