import {refuseTooManyToCompare, runComparison, sweepToCompare} from '../inputs/comparison.ts';
import type {Input} from '../inputs/loaded.ts';
import type {Invocation} from '../options/command.ts';
import {reportFormat} from '../options/file-types.ts';
import {runCount, type Sweep} from '../options/sweep.ts';
import {comparisonReport} from '../reports/compare/report.ts';
import {standardError} from '../terminal/messages.ts';
import {writeOutput} from '../terminal/output.ts';
import {canvasFor} from './canvas.ts';
import {readInput} from './input.ts';
import {tuneFor} from './tuning.ts';

export async function main(invocation: Invocation): Promise<void> {
	refuseTooManyToCompare(invocation.given);
	const input = await readInput(invocation);
	await report(input, sweepToCompare(input));
}

export async function report(input: Input, sweep: Sweep): Promise<void> {
	const {options, given, files} = input;
	const format = reportFormat(given);
	tuneFor(input, runCount(sweep));
	const comparison = await runComparison(input, sweep, format, standardError);
	const text = comparisonReport(comparison, format, await canvasFor(options));
	await writeOutput(text, {output: options.output, input: files});
}
