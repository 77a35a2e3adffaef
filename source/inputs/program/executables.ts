// Finds the program to trace, and the tools that trace it, as a shell would.
import fs from 'node:fs';
import path from 'node:path';
import process from 'node:process';
import {exists, missingFile} from '../../files/files.ts';
import {InputError} from '../../text/errors.ts';
import {quote} from '../../text/quoting.ts';
import {shellWord} from '../../text/shell.ts';

function isExecutable(file: string): boolean {
	try {
		fs.accessSync(file, fs.constants.X_OK);
		return fs.statSync(file).isFile();
	} catch {
		return false;
	}
}

export function onPath(name: string): string | undefined {
	const folders = (process.env.PATH ?? '/usr/bin:/bin').split(path.delimiter);
	return folders.map(folder => path.resolve(folder, name)).find(file => isExecutable(file));
}

function whyNotRunnable(name: string): InputError {
	const quoted = quote(name, 200);
	if (!exists(name)) {
		const advice = 'For a program in this folder, put ./ before its name.';
		return name.includes('/') ? missingFile(name) : new InputError(`There is no program ${quoted}. ${advice}`);
	}

	if (fs.statSync(name).isDirectory()) {
		return new InputError(`${quoted} is a folder. Name the program to trace, such as ./a.out.`);
	}

	if (isExecutable(name)) {
		return new InputError(`${quoted} is in this folder, but not on your PATH. Write ${shellWord(`./${name}`)}.`);
	}

	if (/\.(?:c|cc|cpp|cxx)$/i.test(name)) {
		const compile = `${name.endsWith('.c') ? 'cc' : 'c++'} -g ${shellWord(name)}`;
		return new InputError(`${quoted} is source code. Compile it first: ${compile} && pagestep exec -- ./a.out`);
	}

	return new InputError(`${quoted} is not executable. If it is a program, run chmod +x ${shellWord(name)}.`);
}

/** The file that a command's first word runs, with no symbolic link in its path. */
export function findProgram(name: string): string {
	const file = name.includes('/') ? name : onPath(name);
	if (file === undefined || !isExecutable(file)) {
		throw whyNotRunnable(name);
	}

	return fs.realpathSync(file);
}

/** Where `DEBUGINFOD_URLS` is set, both tools would wait for downloads of every library's debug information. */
export function toolEnvironment(): NodeJS.ProcessEnv {
	return Object.fromEntries(Object.entries(process.env).filter(([name]) => name !== 'DEBUGINFOD_URLS'));
}
