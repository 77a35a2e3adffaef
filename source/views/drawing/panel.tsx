import type {ReactNode} from 'react';
import {Lines, type Size} from './lines.tsx';
import {
	fit, lineWidth, styled, type Line, type Span,
} from './text.ts';

/** Where a panel stands. In a small window it is not `boxed`, and has only a rule above it. */
export type Place = Size & {readonly boxed: boolean; readonly focused: boolean};

export function innerSize({width, height, boxed}: Omit<Place, 'focused'>): Size {
	return {width: width - 2, height: height - (boxed ? 2 : 1)};
}

/** A horizontal line with something at its left and, if there is room, at its right. */
export function rule(left: Line, right: Line, width: number, stroke: (text: string) => Span = text => styled('dim', text)): Line {
	const padded = (line: Line): Line => lineWidth(line) === 0 ? [] : [' ', ...line, ' '];
	const start = [stroke('─'), ...padded(left)];
	const end = [...lineWidth(start) + lineWidth(right) + 3 > width ? [] : padded(right), stroke('─')];
	return fit([...start, stroke('─'.repeat(Math.max(0, width - lineWidth(start) - lineWidth(end)))), ...end], width);
}

type Properties = Place & {
	readonly title: string;
	readonly lines: readonly Line[];
	/** How many rows lie out of sight. */
	readonly above?: string;
	readonly below?: string;
	readonly footnote?: string;
};

export function Panel({title, lines, above, below, footnote, ...place}: Properties): ReactNode {
	const {width, boxed, focused} = place;
	const inner = innerSize(place);
	const stroke = (text: string): Span => styled(focused && boxed ? 'accent' : 'dim', text);
	const name = [styled(focused && boxed ? 'current' : 'strong', title)];
	const more = (arrow: string, count?: string): Line => count === undefined ? [] : [`${arrow} ${count}`];
	const body = Array.from({length: inner.height}, (_, row) => fit(lines[row] ?? [], inner.width));
	const framed = boxed
		? [
			[stroke('╭'), ...rule(name, more('↑', above), inner.width, stroke), stroke('╮')],
			...body.map(line => [stroke('│'), ...line, stroke('│')]),
			[stroke('╰'), ...rule(footnote !== undefined && footnote.length + (below?.length ?? -4) + 9 <= inner.width ? [footnote] : [], more('↓', below), inner.width, stroke), stroke('╯')],
		]
		: [
			rule(name, [...more('↑', above), above !== undefined && below !== undefined ? '  ' : '', ...more('↓', below)], width),
			...body.map(line => [' ', ...line]),
		];
	return <Lines {...place} lines={framed}/>;
}
