import type {ReactNode} from 'react';
import {Lines, type Size} from './lines.tsx';
import {
	firstThatFits, fit, isTile, lineWidth, range, spread, styled, textOf, type Line, type Span,
} from './text.ts';

/** A panel has a box around it, or in less room a rule with its title, or nothing. */
export type Border = 'box' | 'rule' | 'none';

export type Place = Size & {readonly border: Border; readonly focused: boolean};

const borderSizes = {
	box: {
		left: 2, top: 1, width: 4, height: 2,
	},
	rule: {
		left: 0, top: 1, width: 0, height: 1,
	},
	none: {
		left: 0, top: 0, width: 0, height: 0,
	},
};

/** What a border takes: before the contents, and in all. */
export const borderSize = (border: Border): Size & {left: number; top: number} => borderSizes[border];

export function innerSize({width, height, border}: Omit<Place, 'focused'>): Size {
	return {width: width - borderSize(border).width, height: height - borderSize(border).height};
}

const dim = (text: string): Span => styled('dim', text);

/** A horizontal line with something at its left and, if there is room, at its right. */
export function rule(left: Line, right: Line, width: number, stroke = dim): Line {
	const padded = (line: Line): Line => lineWidth(line) === 0 ? [] : [' ', ...line, ' '];
	const start = [stroke('─'), ...padded(left)];
	const end = [...lineWidth(start) + lineWidth(right) + 3 > width ? [] : padded(right), stroke('─')];
	return fit([...start, stroke('─'.repeat(Math.max(0, width - lineWidth(start) - lineWidth(end)))), ...end], width);
}

/** With no border, the panel's name goes after the heads of its columns, if there is room. */
function withName(heads: Line, name: Span, width: number): Line {
	const text = heads.map(span => textOf(span)).join('').trimEnd();
	const hasRoom = !heads.some(span => isTile(span)) && lineWidth([text, ' ', name]) <= width;
	return hasRoom ? spread([dim(text)], [name], width) : heads;
}

type Properties = Place & {
	readonly title: string;
	/** A word or two more, such as "disk" for swap. */
	readonly subtitle?: string;
	readonly lines: readonly Line[];
	/** For the lower border: the best of these that fits, and how many rows lie out of sight. */
	readonly footnotes?: readonly Line[];
	readonly more?: string;
	/** What must be seen but has no row. It goes on the border, or else in place of the heads. */
	readonly news?: (width: number) => Line;
};

export function Panel({title, subtitle, lines, footnotes = [], more = '', news, ...place}: Properties): ReactNode {
	const {width, border, focused} = place;
	const inner = innerSize(place);
	const stroke = (text: string): Span => styled(focused ? 'accent' : 'dim', text);
	const name = styled(focused ? 'accent' : 'strong', title);
	const heading = firstThatFits([[name, dim(subtitle === undefined ? '' : ` · ${subtitle}`)], [name]], width - 6);
	const body = range(inner.height).map(row => fit(lines[row] ?? [], inner.width));
	const newsOr = (usual: Line, room: number): Line => {
		const line = news?.(room) ?? [];
		return line.length > 0 ? line : usual;
	};

	const footRoom = width - 6 - (more === '' ? 0 : more.length + 3);
	const footnote = newsOr(firstThatFits([...footnotes, []], footRoom), footRoom);
	const framed = {
		box: () => [
			[stroke('╭'), ...rule(heading, [], width - 2, stroke), stroke('╮')],
			...body.map(line => [stroke('│'), ' ', ...line, ' ', stroke('│')]),
			[stroke('╰'), ...rule(footnote, [dim(more)], width - 2, stroke), stroke('╯')],
		],
		rule: () => [rule(newsOr(heading, width - 4), [dim(more)], width, stroke), ...body],
		none: () => [newsOr(withName(body[0], name, inner.width), width), ...body.slice(1)],
	}[border]();
	return <Lines {...place} lines={framed}/>;
}
