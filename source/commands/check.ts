import process from 'node:process';
import {flagName, optionNamed, optionsIn} from '../options/table.ts';
import {printable} from '../options/errors.ts';
import {readAnswer} from '../reports/check/answer.ts';
import {verdictOn} from '../reports/check/verdict.ts';
import {advanceTo, type Run} from '../timeline/run.ts';
import {simulating, type Invocation} from './catalog.ts';
import {loadOneRun} from './input.ts';
import {complete, tell} from './messages.ts';
import {writeOutput} from './output.ts';

function forShell(word: string): string {
	const text = printable(word.replaceAll(/\s+/g, ' '));
	return /^[\w.,:/=+-]+$/.test(text) ? text : `'${text.replaceAll('\'', String.raw`'\''`)}'`;
}

/** The command that opens the stepper on the same run. */
function stepperCommand({words, given}: Invocation): string {
	const flags = optionsIn(simulating).filter(name => given[name] !== undefined).flatMap(name => {
		const {short, kind} = optionNamed(name);
		const value = kind.write(given[name]);
		const flag = short === undefined ? `--${flagName(name)}` : `-${short}`;
		return typeof value === 'boolean' ? [value ? flag : `--no-${flagName(name)}`] : [flag, String(value)];
	});
	return ['pagestep', ...(words.length === 0 && given.workload === undefined ? ['-'] : words), ...flags].map(word => forShell(word)).join(' ');
}

/** How many accesses a run makes: fewer than its input has, if a process is killed. */
async function stepsOf(run: Run): Promise<number> {
	const source = run.open();
	await complete('Simulating', advanceTo(source, run.trace.length));
	return source.state.totals.accesses;
}

export async function main(invocation: Invocation): Promise<void> {
	const {run, options} = await loadOneRun(invocation, tell);
	const answer = readAnswer(options, run.trace, options.pattern === undefined ? run.trace.length : await stepsOf(run));
	const {right, lines} = await complete('Checking', verdictOn(answer, run, stepperCommand(invocation)));
	await writeOutput(lines.map(line => `${line}\n`), {output: undefined});
	process.exitCode = right ? 0 : 1;
}
