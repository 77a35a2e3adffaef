import process from 'node:process';
import {Chalk} from 'chalk';
import {runCount, variants, type Sweep} from '../options/sweep.ts';
import type {Stroke} from '../reports/charts/terminal-chart.ts';
import {
	addOptimal, addTrials, runAll, usefulFrames,
} from '../reports/compare/comparison.ts';
import {comparisonReport, type Canvas} from '../reports/compare/report.ts';
import {describeInput} from '../reports/description.ts';
import {capabilitiesOf, within} from '../terminal/capabilities.ts';
import type {Invocation} from './catalog.ts';
import {loadInput, noteUnused, type Input} from './input.ts';
import {complete, tell} from './messages.ts';
import {reportFormat, writeOutput} from './output.ts';
import {isTerminal, reportWidth} from './standard-output.ts';
import {expectWork} from './tuning.ts';

const usualPolicies = ['opt', 'lru', 'clock', 'fifo', 'random'];

export async function main(invocation: Invocation): Promise<void> {
	const {given} = invocation;
	// Too many runs are refused before the input is read.
	runCount({policy: usualPolicies, ...given.sweep}, given.trials);
	const input = await loadInput(invocation, tell);
	// Trials ask about luck at one size, so they keep the usual frame count.
	const frames = input.options.trials === undefined ? usefulFrames(input.run.trace) : [input.options.frames];
	await report(input, {policy: usualPolicies, frames, ...input.given.sweep});
}

export async function report(input: Input, sweep: Sweep): Promise<void> {
	const {run, options, given} = input;
	const format = reportFormat(given);
	const plan = {trace: run.trace, options, variants: variants(sweep)};
	noteUnused(input, sweep.policy ?? [options.policy], tell);
	await expectWork(runCount(sweep, options.trials) * run.trace.length);
	const results = await complete('Comparing', runAll(plan));
	if (options.trials !== undefined) {
		await complete('Repeating', addTrials(results, plan, options.trials));
	}

	if (format !== 'json' && format !== 'svg') {
		await complete('Comparing with OPT', addOptimal(results, plan));
	}

	const comparison = {input: describeInput(run), results, thin: given.frames === undefined};
	await writeOutput(comparisonReport(comparison, format, canvasFor(input)), {output: options.output, input: input.files});
}

function canvasFor({options: {output, ascii}}: Input): Canvas {
	const capabilities = capabilitiesOf(process.env, ascii);
	const onTerminal = output === undefined && isTerminal();
	const chalk = new Chalk({level: onTerminal && process.env.TERM !== 'dumb' && capabilities.color ? 1 : 0});
	const inks = [chalk.blue, chalk.green, chalk.magenta, chalk.red, chalk.cyan, chalk.yellow];
	const paint = ({text, ink}: Stroke): string => typeof ink === 'number' ? inks[ink % inks.length](text) : (ink === 'flag' ? chalk.bold(text) : text);
	return {
		width: Math.max(40, Math.min(120, reportWidth(output, 80)) - 1),
		// The whole chart stays in sight above the next prompt.
		height: onTerminal && process.stdout.rows > 0 ? Math.max(10, Math.min(25, process.stdout.rows - 1)) : 25,
		draw: line => within(capabilities, line.map(stroke => paint(stroke)).join('')).trimEnd(),
	};
}
