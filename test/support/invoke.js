// Runs a command in the test's own process. Starting Node for it would cost far more than most commands do.
import {Buffer} from 'node:buffer';
import fs from 'node:fs';
import process from 'node:process';
import {Readable} from 'node:stream';
import v8 from 'node:v8';
import {dispatch} from '../../source/commands/dispatch.ts';
import {cleanUp} from '../../source/files/cleanups.ts';
import {fail} from '../../source/terminal/exit.ts';
import {InputError} from '../../source/text/errors.ts';
import {bash, environment, jsonOf} from './command.js';

const exited = new Error('The command has called process.exit');

function exit(status) {
	process.exitCode = status;
	throw exited;
}

/** Gives a property another value. Returns a function that undoes this. */
function replace(object, name, value) {
	const old = Object.getOwnPropertyDescriptor(object, name);
	Object.defineProperty(object, name, {value, configurable: true, writable: true});
	return () => old ? Object.defineProperty(object, name, old) : Reflect.deleteProperty(object, name);
}

/** Makes standard input a pipe that holds `input`, and adds what the other two streams get to `written`. */
function redirect(input, written) {
	const {fstatSync, writeSync} = fs;
	const modes = [fs.constants.S_IFIFO, fs.constants.S_IFREG];
	const statsOf = fd => Object.assign(fstatSync(fd), {mode: modes[fd], ino: -1});
	const collect = (name, text) => {
		written[name] += text;
		return text.length;
	};

	return [
		replace(process, 'stdin', Readable.from([Buffer.from(input)], {objectMode: false})),
		replace(process.stderr, 'write', text => collect('stderr', text)),
		replace(fs, 'fstatSync', (fd, ...rest) => fd in modes ? statsOf(fd) : fstatSync(fd, ...rest)),
		replace(fs, 'writeSync', (fd, ...rest) => fd === 1 ? collect('stdout', ...rest) : writeSync(fd, ...rest)),
	];
}

/** As source/cli.ts does, except that an internal error is thrown, so that the test shows where it came from. */
async function main(words) {
	try {
		await dispatch(words);
	} catch (error) {
		if (!(error instanceof InputError)) {
			throw error;
		}

		fail(error);
	}
}

async function invokeNow(words, {input = '', cwd = '.'} = {}) {
	const home = process.cwd();
	process.chdir(cwd);
	const written = {stdout: '', stderr: ''};
	const undoings = [
		...redirect(input, written),
		replace(process, 'env', {...environment, NODE_ENV: process.env.NODE_ENV}),
		replace(process, 'exit', exit),
		// Under a user's policy the command replaces the console, and needs Node's own to do so.
		replace(globalThis, 'console', process.getBuiltinModule('node:console')),
		// The flags for a long run would stay set for all later tests.
		replace(v8, 'setFlagsFromString', () => {}),
	];
	try {
		await main(words).catch(error => {
			if (error !== exited) {
				throw error;
			}
		});
		return {...written, status: process.exitCode ?? 0};
	} finally {
		cleanUp();
		for (const undo of undoings) {
			undo();
		}

		process.exitCode = undefined;
		process.chdir(home);
	}
}

let last;

/**
Takes and returns what `pagestep` in command.js does. A command has the process's folder and streams while it runs,
so calls take turns, and a test that makes one cannot be concurrent.
*/
export async function invoke(words, options) {
	last = Promise.allSettled([last]).then(() => invokeNow(words, options));
	return last;
}

export async function invokeJson(words, options) {
	return jsonOf(await invoke([...words, '--json'], options));
}

/**
Runs a line such as `echo 7 0 1 | pagestep run -p "fifo" # comment`, which must end with its one `pagestep`.
Bash runs all but that command, and hands over its words and its input.
*/
export async function invokeLine(line, {cwd} = {}) {
	const {stdout} = await bash(String.raw`pagestep() { cat; printf '\0%s' pagestep "$@"; }; ${line}`, cwd);
	const [input, , ...words] = stdout.split('\0');
	return invoke(words, {input, cwd});
}
