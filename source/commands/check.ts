import process from 'node:process';
import {readAnswer} from '../analysis/check/answer.ts';
import {complete} from '../inputs/feedback.ts';
import {runToEnd} from '../inputs/runs.ts';
import type {Invocation} from '../options/command.ts';
import {verdictOn} from '../reports/check/verdict.ts';
import {progressLine} from '../terminal/messages.ts';
import {writeOutput} from '../terminal/output.ts';
import {suggestionsFor} from './check-suggestions.ts';
import {readOneRun} from './input.ts';

export async function main(invocation: Invocation): Promise<void> {
	const input = await readOneRun(invocation);
	const {run, options} = input;
	// These have an answer for each access that is made, and a killed process makes fewer than its input has.
	const end = (options.pattern ?? options.physical) === undefined ? undefined : await runToEnd(run, progressLine);
	const answer = readAnswer(options, run.trace, end?.state.totals.accesses ?? run.trace.length);
	const suggestions = await suggestionsFor(invocation, input);
	const {right, lines} = await complete('Checking', verdictOn(answer, run, suggestions), progressLine);
	await writeOutput(lines.map(line => `${line}\n`));
	process.exitCode = right ? 0 : 1;
}
