import fs from 'node:fs';
import process from 'node:process';
import {InputError, nearest, quote} from '../options/errors.ts';
import {withDefaults} from '../options/parse.ts';
import {sweepNames, type Given} from '../options/sweep.ts';
import {
	flagName, optionsIn, runOptionNames, type Options,
} from '../options/table.ts';
import {policyNamed} from '../policies/registry.ts';
import {listed} from '../reports/wording.ts';
import {simulation, type Run} from '../timeline/run.ts';
import {peek, type Bytes} from '../traces/bytes.ts';
import {decompress} from '../traces/compression.ts';
import {asText, decode} from '../traces/encoding.ts';
import {readText, readTrace} from '../traces/read.ts';
import type {Note} from '../traces/trace.ts';
import {generateTrace, isSeeded} from '../traces/workloads/generate.ts';
import {workloadNamed} from '../traces/workloads/registry.ts';
import {commands, registries, type Invocation} from './catalog.ts';
import {
	exists, fileBytes, missingFile, spool,
} from './files.ts';
import {clearProgress, complete} from './messages.ts';
import {expectWork} from './tuning.ts';

export type Input = {
	/** With lists of policies or frames, the run of the first of each. */
	run: Run;
	options: Options;
	given: Given;
	/** Where it came from. No output may replace one of these. */
	files: string[];
};

export function hasInput({words, given}: Invocation): boolean {
	return words.length > 0 || given.workload !== undefined || !process.stdin.isTTY;
}

/** Works out what the words on the command line stand for, reads it, and sets up its run. */
export async function loadInput(invocation: Invocation, note: Note): Promise<Input> {
	const {words, given} = invocation;
	if (!hasInput(invocation)) {
		throw new InputError('No input was given. Give references such as 7 0 1 2, a file, a pipe, or -w and a workload.');
	}

	const piped = words.length === 0 || (words.length === 1 && words[0] === '-');
	const file = piped ? undefined : fileAmong(words);
	let run: Run;
	if (given.workload === undefined) {
		run = piped || file !== undefined ? await readStream(file, given, note) : await readTyped(words, given, note);
	} else {
		run = await generate(invocation, given.workload);
	}

	clearProgress();
	noteUnusedByWorkload(given, note);
	await expectWork(run.trace.length);
	return {
		run, options: withDefaults({...run.options, ...given}), given, files: file === undefined ? [] : [file],
	};
}

/** The input of a command that makes a single run. */
export async function loadOneRun(invocation: Invocation, note: Note): Promise<Input> {
	const refuseSeveral = ({sweep = {}}: Given): void => {
		const several = sweepNames.find(name => (sweep[name]?.length ?? 0) > 1);
		if (several !== undefined) {
			throw new InputError(`This command makes one run, but --${several} has several values. Give one, or use pagestep compare.`);
		}
	};

	refuseSeveral(invocation.given);
	const input = await loadInput(invocation, note);
	noteUnused(input, [input.options.policy], note);
	return input;
}

async function generate({words, given}: Invocation, workload: string): Promise<Run> {
	const forFiles = (['inputFormat', 'column'] as const).find(name => given[name] !== undefined);
	if (words.length > 0 || forFiles !== undefined) {
		throw new InputError(`--workload makes the input, so it cannot go with ${forFiles === undefined ? quote(words.join(' ')) : `--${flagName(forFiles)}`}. Give one or the other.`);
	}

	const options = withDefaults(given);
	return simulation(await complete('Generating', generateTrace(workload, options)), options);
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

/** Notes each convention that was given but that none of these policies goes by. */
export function noteUnused({given, options}: Input, policies: readonly string[], note: Note): void {
	const used = new Set<string>([...policies.flatMap(policy => policyNamed(policy).options ?? []), ...isSeeded(options) ? ['seed'] : []]);
	for (const name of optionsIn(['convention', 'chance'])) {
		if (given[name] !== undefined && !used.has(name)) {
			note(`--${flagName(name)} makes no difference to what ${listed(policies, 'or')} chooses.`);
		}
	}
}

export function noteUnusedByWorkload(given: Given, note: Note): void {
	const {workload} = given;
	const used: readonly string[] = workload === undefined ? [] : ['workload', 'length', 'writes', ...workloadNamed(workload).options];
	for (const name of optionsIn(['workload'])) {
		if (given[name] !== undefined && !used.includes(name)) {
			note(`--${flagName(name)} makes no difference ${workload === undefined ? 'without --workload' : `to the ${workload} workload`}.`);
		}
	}
}
