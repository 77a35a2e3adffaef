import {Box} from 'ink';
import type {ReactNode} from 'react';
import type {Size} from '../drawing/lines.tsx';
import {tableWidths, type Table} from '../drawing/table.ts';
import type {Scene} from '../scene.ts';
import {frameTable} from './frame-table.ts';
import {pageTable} from './page-table.ts';
import {swapTable} from './swap-table.ts';
import {TablePanel} from './table-panel.tsx';

export type Card = {title: string; table: Table};

/** The tables that stand side by side. */
export function cardsOf(scene: Scene): Card[] {
	return [
		{title: 'Frames', table: frameTable(scene)},
		{title: 'Page table', table: pageTable(scene)},
		{title: 'Swap', table: swapTable(scene)},
	];
}

const borders = 2;

/** Splits the cards into groups that each fit across the window. One group is in sight at a time. */
function groupsOf(cards: readonly Card[], width: number): Card[][] {
	const groups: Card[][] = [];
	let room = 0;
	for (const card of cards) {
		const least = Math.max(tableWidths(card.table)[0], card.title.length + 4) + borders;
		if (least > room) {
			groups.push([]);
			room = width;
		}

		groups.at(-1)!.push(card);
		room -= least;
	}

	return groups;
}

/** Gives each card its least width, then full heads, then every column, and shares out what is left. */
function widthsOf(cards: readonly Card[], width: number): number[] {
	const wants = cards.map(({table}) => tableWidths(table).map(inner => inner + borders));
	const widths = wants.map(([least]) => least);
	const spare = (): number => width - widths.reduce((sum, each) => sum + each, 0);
	for (const level of [1, 2]) {
		for (const [index, want] of wants.entries()) {
			widths[index] = want[level] - widths[index] <= spare() ? want[level] : widths[index];
		}
	}

	const left = spare();
	return widths.map((each, index) => each + Math.floor((left + index) / widths.length));
}

type Properties = Size & {readonly cards: readonly Card[]; readonly focus: string; readonly boxed: boolean};

/** As many of the tables as fit, among them the one in focus. */
export function Deck({cards, focus, width, height, boxed}: Properties): ReactNode {
	const groups = groupsOf(cards, width);
	const shown = groups.find(group => group.some(({title}) => title === focus)) ?? groups[0];
	const widths = widthsOf(shown, width);
	return (
		<Box>
			{shown.map(({title, table}, index) => <TablePanel key={title} title={title} table={table} width={widths[index]} height={height} boxed={boxed} focused={title === focus}/>)}
		</Box>
	);
}
