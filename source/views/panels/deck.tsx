import {Box} from 'ink';
import type {ReactNode} from 'react';
import type {Size} from '../drawing/lines.tsx';
import {innerSize, Panel} from '../drawing/panel.tsx';
import {borders, type Card} from './cards.ts';
import {TablePanel} from './table-panel.tsx';

/** Gives each card its least width, then full heads, then every column, and shares out what is left. */
function widthsOf(cards: readonly Card[], width: number): number[] {
	const widths = cards.map(card => card.widths[0] + borders);
	const spare = (): number => width - widths.reduce((sum, each) => sum + each, 0);
	for (const level of [1, 2]) {
		for (const [index, card] of cards.entries()) {
			const wanted = card.widths[level] + borders;
			widths[index] = wanted - widths[index] <= spare() ? wanted : widths[index];
		}
	}

	const left = spare();
	return widths.map((each, index) => each + Math.floor((left + index) / widths.length));
}

type Properties = Size & {readonly cards: readonly Card[]; readonly focus: string; readonly boxed: boolean};

/** One group of cards, side by side. */
export function Deck({cards, focus, width, height, boxed}: Properties): ReactNode {
	const widths = widthsOf(cards, width);
	return (
		<Box>
			{cards.map((card, index) => {
				const place = {
					width: widths[index], height, boxed, focused: card.id === focus,
				};
				const inner = innerSize(place);
				return 'table' in card
					? <TablePanel key={card.id} {...place} title={card.title} footnote={card.footnote} table={card.table}/>
					: <Panel key={card.id} {...place} title={card.title} lines={card.lines({...inner, width: inner.width - 1}).map(line => [' ', ...line])}/>;
			})}
		</Box>
	);
}
