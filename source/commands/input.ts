import fs from 'node:fs';
import process from 'node:process';
import {InputError, nearest, quote} from '../options/errors.ts';
import {withDefaults} from '../options/parse.ts';
import {
	flagName, optionsIn, runOptionNames, type Options,
} from '../options/table.ts';
import {policyNamed} from '../policies/registry.ts';
import {simulation, type Run} from '../timeline/run.ts';
import {peek, type Bytes} from '../traces/bytes.ts';
import {decompress} from '../traces/compression.ts';
import {asText, decode} from '../traces/encoding.ts';
import {readText, readTrace} from '../traces/read.ts';
import type {Note} from '../traces/trace.ts';
import {commands, registries, type Invocation} from './catalog.ts';
import {
	exists, fileBytes, missingFile, spool,
} from './files.ts';
import {clearProgress, complete} from './messages.ts';
import {expectWork} from './tuning.ts';

/** `file` is where it came from, which no output may replace. */
export type Input = {run: Run; options: Options; file?: string};

export function hasInput({words}: Invocation): boolean {
	return words.length > 0 || !process.stdin.isTTY;
}

/** Works out what the words on the command line stand for, reads it, and sets up its run. */
export async function loadInput(invocation: Invocation, note: Note): Promise<Input> {
	const {words, given} = invocation;
	if (!hasInput(invocation)) {
		throw new InputError('No input was given. Give references such as 7 0 1 2, a file, or a pipe.');
	}

	const piped = words.length === 0 || (words.length === 1 && words[0] === '-');
	const file = piped ? undefined : fileAmong(words);
	const run = piped || file !== undefined ? await readStream(file, given, note) : await readTyped(words, given, note);
	clearProgress();
	noteUnused(run, given, note);
	await expectWork(run.trace.length);
	return {run, options: withDefaults({...run.options, ...given}), file};
}

/** No reference has a slash, or a dot before a letter. A lone word in lower case is more likely a name than a one-page string. */
function fileAmong(words: string[]): string | undefined {
	const looksLikeFile = (word: string): boolean => /^(?!.*(?:#|\/\/))[^,;|\n]*(?:[/\\]|[^.]\.[a-z][a-z\d]*$)/i.test(word);
	if (words.length === 1 && exists(words[0])) {
		return words[0];
	}

	const command = /^[a-z]{3,}$/.test(words[0]) ? nearest(words[0], [...commands.keys()]) : undefined;
	if (command !== undefined && (words.length === 1 || /^\d/.test(words[1]) || looksLikeFile(words[1]))) {
		throw new InputError(`There is no command or file ${quote(words[0])}. Did you mean pagestep ${command}?`);
	}

	const file = words.find(word => looksLikeFile(word) || (words.length === 1 && /^[a-z_]{3,}$/.test(word)));
	if (file !== undefined) {
		throw exists(file) ? new InputError(`Give one input at a time: ${quote(file, 200)} is a file, but there are ${words.length} arguments.`) : missingFile(file);
	}

	return undefined;
}

async function readTyped(words: string[], given: Partial<Options>, note: Note): Promise<Run> {
	return simulation(await readText(words.join(' '), given, note), withDefaults(given));
}

async function readStream(file: string | undefined, given: Partial<Options>, note: Note): Promise<Run> {
	const {bytes, compressed} = await decompress(fileBytes(file));
	const {head, whole} = await peek(bytes, 256);
	// Dropping the zeros of UTF-16 is enough to tell a log, whose first line is a JSON object.
	const start = decode(head.subarray(0, 256).filter(byte => byte > 0 && byte < 128));
	if (given.inputFormat === undefined && /^\s*{\s*"[^"]*"\s*:/.test(start)) {
		const seekable = file !== undefined && !compressed && fs.statSync(file).isFile() && !head.subarray(0, 4).includes(0);
		return replay(seekable ? fs.openSync(file, 'r') : whole, given, note);
	}

	return simulation(await readTrace(whole, file ?? '', given, note), withDefaults(given));
}

/** A log is replayed as it stands, unless flags ask what its accesses would do under other options. */
async function replay(log: number | Bytes, given: Partial<Options>, note: Note): Promise<Run> {
	const misplaced = optionsIn(['input']).find(name => given[name] !== undefined);
	if (misplaced !== undefined) {
		throw new InputError(`--${flagName(misplaced)} does not apply to a saved log, whose input has been read already.`);
	}

	const {openLog} = await import('../timeline/log-reader.ts');
	const run = await complete('Checking the log', openLog(typeof log === 'number' ? log : await spool(await asText(log)), registries, note));
	const changed = runOptionNames.find(name => given[name] !== undefined && given[name] !== run.options[name]);
	if (changed === undefined) {
		return run;
	}

	note(`--${flagName(changed)} differs from the log's, so its accesses are simulated again.`);
	return simulation(run.trace, withDefaults({...run.options, ...given}));
}

function noteUnused({options}: Run, given: Partial<Options>, note: Note): void {
	const used: readonly string[] = policyNamed(options.policy).options ?? [];
	for (const name of optionsIn(['convention'])) {
		if (given[name] !== undefined && !used.includes(name)) {
			note(`--${flagName(name)} makes no difference to what ${options.policy} chooses.`);
		}
	}
}
