import process from 'node:process';
import {readAnswer} from '../analysis/check/answer.ts';
import {loadOneRun} from '../inputs/input.ts';
import {verdictOn} from '../reports/check/verdict.ts';
import {advanceTo, type Run} from '../timeline/run.ts';
import type {Invocation} from './catalog.ts';
import {suggestionsFor} from './check-suggestions.ts';
import {complete, tell} from './messages.ts';
import {writeOutput} from './output.ts';

/** How many accesses a run makes: fewer than its input has, if a process is killed. */
async function stepsOf(run: Run): Promise<number> {
	const source = run.open();
	await complete('Simulating', advanceTo(source, run.trace.length));
	return source.state.totals.accesses;
}

export async function main(invocation: Invocation): Promise<void> {
	const input = await loadOneRun(invocation, tell);
	const {run, options} = input;
	const answer = readAnswer(options, run.trace, options.pattern === undefined ? run.trace.length : await stepsOf(run));
	const suggestions = await suggestionsFor(invocation, input);
	const {right, lines} = await complete('Checking', verdictOn(answer, run, suggestions));
	await writeOutput(lines.map(line => `${line}\n`), {output: undefined});
	process.exitCode = right ? 0 : 1;
}
