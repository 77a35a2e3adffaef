import process from 'node:process';
import type {Options} from '../options/table.ts';
import type {Canvas, Stroke} from '../reports/charts/strokes.ts';
import {capabilitiesOf} from '../terminal/capabilities.ts';
import {within} from '../terminal/fallbacks.ts';
import {reportWidth, terminalFor} from '../terminal/output.ts';

/** Chalk loads Node's terminal support, which a report to a pipe can do without. */
async function colorPainter(): Promise<(stroke: Stroke) => string> {
	const {Chalk} = await import('chalk');
	const chalk = new Chalk({level: 1});
	const colors = [chalk.blue, chalk.green, chalk.magenta, chalk.red, chalk.cyan, chalk.yellow];
	const named: Partial<Record<string, typeof chalk>> = {
		flag: chalk.bold, hit: chalk.green, mixed: chalk.yellow, fault: chalk.red,
	};
	return ({text, ink = ''}) => (typeof ink === 'number' ? colors[ink % colors.length] : named[ink])?.(text) ?? text;
}

/** The size, the signs and the colors for a chart that is printed. */
export async function canvasFor(options: Options): Promise<Canvas> {
	const {output} = options;
	const capabilities = capabilitiesOf(process.env, options);
	const terminal = terminalFor(output);
	const hasColor = terminal !== undefined && process.env.TERM !== 'dumb' && capabilities.colors > 0;
	const paint = hasColor ? await colorPainter() : ({text}: Stroke) => text;
	return {
		width: Math.max(40, Math.min(120, reportWidth(output, 80)) - 1),
		// The whole chart stays in sight above the next prompt.
		height: terminal && terminal.rows > 0 ? Math.max(10, Math.min(25, terminal.rows - 1)) : 25,
		dots: capabilities.signs === 'all' ? 'braille' : 'ascii',
		draw: line => within(capabilities, line.map(stroke => paint(stroke)).join('')).trimEnd(),
	};
}
