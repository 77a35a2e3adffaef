import process from 'node:process';
import {refuseTooManyToCompare, runComparison, sweepToCompare} from '../inputs/comparison.ts';
import type {Input} from '../inputs/loaded.ts';
import type {Invocation} from '../options/command.ts';
import {reportFormat} from '../options/file-types.ts';
import type {Sweep} from '../options/sweep.ts';
import type {Options} from '../options/table.ts';
import type {Stroke} from '../reports/charts/terminal-chart.ts';
import {comparisonReport, type Canvas} from '../reports/compare/report.ts';
import {capabilitiesOf, within} from '../terminal/capabilities.ts';
import {standardError} from '../terminal/messages.ts';
import {reportWidth, terminalFor, writeOutput} from '../terminal/output.ts';
import {readInput} from './input.ts';

export async function main(invocation: Invocation): Promise<void> {
	refuseTooManyToCompare(invocation.given);
	const input = await readInput(invocation);
	await report(input, sweepToCompare(input));
}

export async function report(input: Input, sweep: Sweep): Promise<void> {
	const {options, given, files} = input;
	const format = reportFormat(given);
	const comparison = await runComparison(input, sweep, format, standardError);
	const text = comparisonReport(comparison, format, await canvasFor(options));
	await writeOutput(text, {output: options.output, input: files});
}

/** Chalk loads Node's terminal support, which a report to a pipe can do without. */
async function colorPainter(): Promise<(stroke: Stroke) => string> {
	const {Chalk} = await import('chalk');
	const chalk = new Chalk({level: 1});
	const colors = [chalk.blue, chalk.green, chalk.magenta, chalk.red, chalk.cyan, chalk.yellow];
	return ({text, ink}) => {
		const plain = ink === 'flag' ? chalk.bold(text) : text;
		return typeof ink === 'number' ? colors[ink % colors.length](text) : plain;
	};
}

async function canvasFor({output, ascii}: Options): Promise<Canvas> {
	const capabilities = capabilitiesOf(process.env, ascii);
	const terminal = terminalFor(output);
	const hasColor = terminal !== undefined && process.env.TERM !== 'dumb' && capabilities.color;
	const paint = hasColor ? await colorPainter() : ({text}: Stroke) => text;
	return {
		width: Math.max(40, Math.min(120, reportWidth(output, 80)) - 1),
		// The whole chart stays in sight above the next prompt.
		height: terminal && terminal.rows > 0 ? Math.max(10, Math.min(25, terminal.rows - 1)) : 25,
		draw: line => within(capabilities, line.map(stroke => paint(stroke)).join('')).trimEnd(),
	};
}
