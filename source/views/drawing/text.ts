import chalk from 'chalk';
import {cut, widthOf} from '../../text/width.ts';

/** Only the 16 terminal colors, on the terminal's own background, so that light themes work. None carries a meaning alone. */
const styles = {
	plain: (text: string) => text,
	dim: (text: string) => chalk.dim(text),
	strong: (text: string) => chalk.bold(text),
	accent: (text: string) => chalk.bold.blue(text),
	hit: (text: string) => chalk.green(text),
	fault: (text: string) => chalk.bold.red(text),
	aside: (text: string) => chalk.magenta(text),
	cyan: (text: string) => chalk.cyan(text),
	yellow: (text: string) => chalk.yellow(text),
	blue: (text: string) => chalk.blue(text),
	caption: (text: string) => chalk.bold.magenta(text),
	alarm: (text: string) => chalk.bold.red.inverse(text),
	cursor: (text: string) => chalk.inverse(text),
	changed: (text: string) => chalk.bold.inverse(text),
	current: (text: string) => chalk.bold.blue.inverse(text),
};

export type Style = keyof typeof styles;

export type Span = string | {text: string; style: Style};

export type Line = Span[];

export function styled(style: Style, text: string): Span {
	return {text, style};
}

export function textOf(span: Span): string {
	return typeof span === 'string' ? span : span.text;
}

export function lineWidth(line: Line): number {
	return line.reduce((width: number, span) => width + widthOf(textOf(span)), 0);
}

export function spaces(count: number): string {
	return ' '.repeat(Math.max(0, count));
}

/** A line of exactly this width: padded, or cut with an ellipsis. */
export function fit(line: Line, width: number, align: 'left' | 'right' | 'center' = 'left'): Line {
	const spare = width - lineWidth(line);
	if (spare >= 0) {
		const before = {left: 0, right: spare, center: Math.floor(spare / 2)}[align];
		return [spaces(before), ...line, spaces(spare - before)];
	}

	const kept: Line = [];
	for (const span of line) {
		const room = width - lineWidth(kept);
		if (widthOf(textOf(span)) >= room) {
			const text = cut(`${textOf(span)}…`, room);
			return fit([...kept, typeof span === 'string' ? text : {...span, text}], Math.max(0, width));
		}

		kept.push(span);
	}

	return kept;
}

/** One line at the left and one at the right. If they meet, the left one is cut. */
export function spread(left: Line, right: Line, width: number): Line {
	return [...fit(left, Math.max(0, width - lineWidth(right) - 1)), ' ', ...right];
}

export function joined(lines: readonly Line[], separator: Span): Line {
	return lines.flatMap((line, index) => index === 0 ? line : [separator, ...line]);
}

/** A part of a line that is left out when room is short. Lower priorities go first. */
export type Part = {line: Line; priority: number};

/** The parts that fit, in their order. */
export function partsThatFit(parts: readonly Part[], separator: Span, width: number): Line {
	const kept = new Set<Part>();
	const line = (): Line => joined(parts.filter(part => kept.has(part)).map(part => part.line), separator);
	for (const part of parts.toSorted((a, b) => b.priority - a.priority)) {
		kept.add(part);
		if (kept.size > 1 && lineWidth(line()) > width) {
			kept.delete(part);
		}
	}

	return line();
}

/** Items laid out in rows, as words are in a paragraph. */
export function flow(items: readonly Line[], gap: string, width: number): Line[] {
	const rows: Line[] = [];
	for (const item of items) {
		const row = rows.at(-1);
		if (row && lineWidth(row) + gap.length + lineWidth(item) <= width) {
			row.push(gap, ...item);
		} else {
			rows.push([...item]);
		}
	}

	return rows;
}

/** A bar as high as a share from 0 to 1. The lowest is for next to nothing. */
export function sparkline(share: number): string {
	return '▁▂▃▄▅▆▇█'[share < 0.005 ? 0 : Math.ceil(7 * share)];
}

export function toAnsi(line: Line): string {
	return line.map(span => typeof span === 'string' ? span : styles[span.style](span.text)).join('');
}
