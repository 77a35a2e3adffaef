import process from 'node:process';
import {
	addOptimal, addTrials, possible, runAll, usefulFrames, type Plan,
} from '../analysis/compare/comparison.ts';
import {
	loadInput, runOf, variantsOf, type Input,
} from '../inputs/input.ts';
import {noteUnused} from '../inputs/unused.ts';
import {runCount, varied, type Sweep} from '../options/sweep.ts';
import type {Options} from '../options/table.ts';
import type {Stroke} from '../reports/charts/terminal-chart.ts';
import {comparisonReport, type Canvas} from '../reports/compare/report.ts';
import {describeInput} from '../reports/description.ts';
import {capabilitiesOf, within} from '../terminal/capabilities.ts';
import type {Run} from '../timeline/run.ts';
import type {Invocation} from './catalog.ts';
import {complete, tell} from './messages.ts';
import {reportFormat, writeOutput} from './output.ts';
import {isTerminal, reportWidth} from './standard-output.ts';
import {expectRuns} from './tuning.ts';

const usualPolicies = ['opt', 'lru', 'clock', 'fifo', 'random'];

const byProcesses = (sweep: Sweep | undefined): boolean => varied(sweep).includes('processes');

export async function main(invocation: Invocation): Promise<void> {
	const {given} = invocation;
	// Too many runs are refused before the input is read.
	runCount({...byProcesses(given.sweep) ? {} : {policy: usualPolicies}, ...given.sweep}, given.trials);
	const input = await loadInput(invocation, tell);
	const {trace, options, given: {sweep}} = input;
	// Trials ask about luck at one size, and a list of process counts is what to vary, so those keep the usual frame count.
	const usual = byProcesses(sweep) ? {} : {policy: usualPolicies, ...options.trials === undefined ? {frames: usefulFrames(trace, options)} : {}};
	await report(input, {...usual, ...sweep});
}

/**
The variants to run, and a sample run of each policy. A policy or a size that nobody asked for is left out if it cannot
run. One that was asked for is refused.
*/
function chooseVariants(input: Input, sweep: Sweep): {variants: Plan['variants']; runs: Run[]} {
	const {trace, options, given} = input;
	const all = variantsOf(input, sweep);
	const variants = possible({trace, options, variants: all});
	if (variants.length < all.length) {
		const askedFor = Object.keys(given.sweep ?? {}) as Array<keyof Sweep>;
		const keyOf = (variant: Partial<Options>): string => askedFor.map(name => variant[name]).join(' ');
		const covered = new Set(variants.map(variant => keyOf(variant)));
		const refused = all.findLast(variant => !covered.has(keyOf(variant)));
		if (refused) {
			// This throws, with the reason.
			runOf(input, refused);
		}
	}

	const samples = new Map<string | undefined, Partial<Options>>();
	for (const variant of variants) {
		samples.set(variant.policy, variant);
	}

	return {variants, runs: [...samples.values()].map(variant => runOf(input, variant))};
}

export async function report(input: Input, sweep: Sweep): Promise<void> {
	const {trace, options, given} = input;
	const format = reportFormat(given);
	runCount(sweep, options.trials);
	const {variants, runs} = chooseVariants(input, sweep);
	noteUnused(given, runs, tell);

	const plan = {trace, options, variants};
	await expectRuns(variants.length, trace.length);
	const results = await complete('Comparing', runAll(plan));
	if (options.trials !== undefined) {
		await complete('Repeating', addTrials(results, plan, options.trials));
	}

	if (format !== 'json' && format !== 'svg') {
		await complete('Comparing with OPT', addOptimal(results, plan));
	}

	const comparison = {input: describeInput(byProcesses(sweep) ? {trace} : {...runs[0], saved: input.saved?.saved}), results, thin: given.sweep?.frames === undefined};
	await writeOutput(comparisonReport(comparison, format, await canvasFor(input)), {output: options.output, input: input.files});
}

/** Chalk loads Node's terminal support, which a report to a pipe can do without. */
async function painter(): Promise<(stroke: Stroke) => string> {
	const {Chalk} = await import('chalk');
	const chalk = new Chalk({level: 1});
	const inks = [chalk.blue, chalk.green, chalk.magenta, chalk.red, chalk.cyan, chalk.yellow];
	return ({text, ink}) => typeof ink === 'number' ? inks[ink % inks.length](text) : (ink === 'flag' ? chalk.bold(text) : text);
}

async function canvasFor({options: {output, ascii}}: Input): Promise<Canvas> {
	const capabilities = capabilitiesOf(process.env, ascii);
	const onTerminal = output === undefined && isTerminal();
	const paint = onTerminal && process.env.TERM !== 'dumb' && capabilities.color ? await painter() : ({text}: Stroke) => text;
	return {
		width: Math.max(40, Math.min(120, reportWidth(output, 80)) - 1),
		// The whole chart stays in sight above the next prompt.
		height: onTerminal && process.stdout.rows > 0 ? Math.max(10, Math.min(25, process.stdout.rows - 1)) : 25,
		draw: line => within(capabilities, line.map(stroke => paint(stroke)).join('')).trimEnd(),
	};
}
