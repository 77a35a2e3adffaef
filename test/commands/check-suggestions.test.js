import fc from 'fast-check';
import {expect, test} from 'vitest';
import {bash} from '../support/command.js';
import {eachSlowCase} from '../support/effort.js';
import {invoke, invokeLine} from '../support/invoke.js';
import {logOf, scratchFolder} from '../support/logs.js';
import {commandLine} from '../support/pseudo-terminal.js';
import {typedRun, victimsOf} from '../support/runs.js';

/** Only a real process can open its pipe by a name. */
async function shell(line, cwd) {
	if (!/\/dev\/|<\(/.test(line)) {
		return invokeLine(line, {cwd});
	}

	const {stdout, stderr, code = 0} = await bash(line.replace('pagestep', commandLine), cwd).catch(error => error);
	return {stdout, stderr, status: code};
}

const strings = fc.array(fc.integer({min: 1, max: 6}), {minLength: 20, maxLength: 30}).map(pages => pages.join(' '));
const flagSets = fc.constantFrom('', '-p clock --use-bit-on-load 0', '-p lfu --keep-counts', '--tlb 2 --disk-time 5us');

/** Each way of giving a string: the `words` after the flags, a `pipe` before the command, and `files`. */
const inputs = Object.entries({
	'a string with a title and a comment': text => ({words: `"Bob's homework\n${text.replace(' ', '\t# first\n')}"`}),
	'a pipe': text => ({pipe: `echo ${text} |`, words: ''}),
	'a piped table': text => ({pipe: `(echo page,size; printf '%s,9\n' ${text}) |`, words: '--column 1 -'}),
	'piped addresses': text => ({pipe: `echo ${text.replaceAll(/\d/g, '0x$&a10')} |`, words: '/dev/stdin'}),
	'a long pipe': text => ({pipe: `echo ${text} 1^200 |`, words: ''}),
	'a substituted process': text => ({words: `<(echo ${text})`}),
	'a file named like a flag': text => ({files: {'-d.txt': text}, words: '-- -d.txt'}),
	'a file named like a command': text => ({files: {log: text}, words: 'log'}),
	'a scenario of two runs': text => ({files: {'a b.yaml': `input: ${text}\nframes: 3,4\n`}, words: '"a b.yaml"'}),
	'a log': (_, log) => ({files: {'run.jsonl': log}, words: 'run.jsonl'}),
	'a piped log': (_, log) => ({files: {'run.jsonl': log}, pipe: 'cat run.jsonl |', words: ''}),
	'a workload': () => ({words: '-w uniform --pages 6 --length 60 --seed 3 --writes 30%'}),
}).map(([name, given], seed) => [name, given, seed]);

/** How the input was read may differ, as between a piped table and its pages typed out. */
function runIn({stdout, stderr, status}) {
	expect(status, stderr).toBe(0);
	return {...JSON.parse(stdout), input: undefined};
}

eachSlowCase(inputs)('the command that check suggests for %s opens the same run', async (_, given, seed) => {
	const [[text, flags]] = fc.sample(fc.tuple(strings, flagSets), {seed, numRuns: 1});
	const log = logOf(await typedRun(`1 ${text}`, {policy: 'fifo', frames: 4}));
	const {files, pipe = '', words} = given(`1 ${text}`, log);
	const cwd = scratchFolder(files);
	const [verdict, original] = await Promise.all(['check --victims=1', 'run --steps --json'].map(command =>
		shell(`${pipe} pagestep ${command} ${flags} ${words}`, cwd)));
	expect(verdict.status, verdict.stderr).toBe(1);
	expect(verdict.stdout).toMatch(/at access (\d+)[^]* --at \1\b/);
	const [, how, command] = /^Step through it(.*?): (.*)$/m.exec(verdict.stdout);
	// With no terminal, the stepper reports its run. Here it does so in full.
	const inFull = command.replace('pagestep', 'pagestep --steps --json');
	expect(runIn(await shell(`${how.includes('piped') ? pipe : ''} ${inFull}`, cwd))).toEqual(runIn(original));
});

/** The flags of each suggestion in a verdict that needs nothing else. */
function suggestedFlags(verdict) {
	const sentences = [...verdict.matchAll(/right with (?:another policy: )?(-.*?)(?: \(.*)?\.$/gm)];
	return sentences.flatMap(([, flags]) => flags.split(/, | or /)).map(flags => flags.replace(' and ', ' '));
}

// A policy with a window has as many frames as that, so `-p` and `--window` can change the frames too.
test.each([
	['clock', {useBitOnLoad: 0}, '--use-bit-on-load 0'],
	['aging', {ageOnly: true}, '--age-only'],
	['aging', {tick: 5}, '--tick 5'],
	['lru', {policy: 'fifo'}, '-p fifo'],
	['lru', {policy: 'working-set', frames: 4}, '-p working-set'],
	['working-set', {window: 6, frames: 6}, '--window 6'],
])('under %s an answer made with %j is explained, and right with each flag named', async (policy, mistake, flag) => {
	const text = fc.sample(strings, {seed: 1, numRuns: 3}).join(' ');
	const victims = victimsOf(await typedRun(text, {policy, ...mistake})).join(' ');
	const checkWith = async flags => invoke(['check', text, '--victims', victims, ...flags.split(' ')]);
	const {stdout} = await checkWith(`-p ${policy}`);
	expect(suggestedFlags(stdout), stdout).toContain(flag);
	for (const flags of suggestedFlags(stdout)) {
		expect(await checkWith(flags.startsWith('-p') ? flags : `-p ${policy} ${flags}`)).toMatchObject({status: 0});
	}
});
