import {cut, widthOf, wrap} from '../../text/width.ts';
import {isTileStyle, painted, type Style} from './styles.ts';

export type Span = string | {text: string; style: Style};

export type Line = Span[];

export function styled(style: Style, text: string): Span {
	return {text, style};
}

export function textOf(span: Span): string {
	return typeof span === 'string' ? span : span.text;
}

export function isTile(span: Span): boolean {
	return typeof span !== 'string' && isTileStyle(span.style);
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

/** Breaks a line at its spaces. A tile stays whole, spaces and all. */
export function wrapLine(line: Line, width: number): Line[] {
	const words: Line[] = [[]];
	for (const span of line) {
		for (const [index, text] of (isTile(span) ? [textOf(span)] : textOf(span).split(' ')).entries()) {
			words.push(...index > 0 ? [[]] : []);
			words.at(-1)!.push(typeof span === 'string' ? text : {...span, text});
		}
	}

	return flow(words.filter(word => lineWidth(word) > 0).flatMap(word => breakWord(word, width)), ' ', width);
}

/** Text in a script with no spaces is one long word. */
function breakWord(word: Line, width: number): Line[] {
	if (lineWidth(word) <= width) {
		return [word];
	}

	const [first] = word;
	const style = typeof first === 'string' ? 'plain' : first.style;
	return wrap(word.map(span => textOf(span)).join(''), width).map(text => [styled(style, text)]);
}

/** The lines that fit. If there are more, the last ends in an ellipsis. */
export function cutLines(lines: Line[], {width, height}: {width: number; height: number}): Line[] {
	const last = (): Line => fit([...lines[height - 1], ' …'], width);
	return lines.length <= height ? lines : [...lines.slice(0, height - 1), last()];
}

/** The first of these that fits, or else the last. */
export function firstThatFits(choices: readonly Line[], width: number): Line {
	return choices.find(choice => lineWidth(choice) <= width) ?? choices.at(-1)!;
}

export function range(count: number, first = 0): number[] {
	return Array.from({length: Math.max(0, count)}, (_, index) => first + index);
}

/** A bar as high as a share from 0 to 1. The lowest is for next to nothing. */
export function sparkline(share: number): string {
	return '▁▂▃▄▅▆▇█'[share < 0.005 ? 0 : Math.ceil(7 * share)];
}

/** Joins neighbors of one style, so that each run of cells is sent with one pair of codes. */
export function merged(line: Line): Line {
	const runs: Array<{text: string; style: Style}> = [];
	for (const span of line) {
		const {text, style} = typeof span === 'string' ? {text: span, style: 'plain' as const} : span;
		if (runs.at(-1)?.style === style) {
			runs.at(-1)!.text += text;
		} else {
			runs.push({text, style});
		}
	}

	return runs;
}

export function toAnsi(line: Line): string {
	return merged(line).map(span => typeof span === 'string' ? span : painted(span.style, span.text)).join('');
}
