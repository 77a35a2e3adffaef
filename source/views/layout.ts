import type {Size} from './drawing/lines.tsx';
import {gridRows} from './panels/grid.tsx';

export const smallest: Size = {width: 30, height: 8};

/** In fewer rows, the panels take turns. */
export const leastForFullView = 20;

/** The rows of each part of the screen, under a header of one. It depends only on the window and the run, so nothing jumps. */
export type Layout = {footer: number; story: number} & (
	/** In a low window, the grid, the tables and the policy take turns in one place. */
	| {kind: 'turns'; panel: number}
	/** `policy` is a line above the story, or a panel beside it. `air` is a blank line around the grid. */
	| {kind: 'full'; grid: number; deck: number; decks: number; policy: 'line' | 'panel'; air: number}
);

/** `frames` counts any row that the policy adds to the grid; `decks` how many rows of panels it takes to show them all. */
export type Needs = {frames: number; tableRows: number; decks: number; captions: boolean};

/** A table's two borders and its head. */
const tableFrame = 3;

export function layOut({width, height}: Size, {frames, tableRows, captions, decks: groups}: Needs): Layout {
	if (height < leastForFullView) {
		const footer = height < 16 ? 1 : 3;
		const room = height - 1 - footer;
		const panel = Math.max(Math.ceil(room / 2), frames + gridRows.least <= room - 4 ? frames + gridRows.least : 0);
		return {
			kind: 'turns', footer, panel, story: room - panel,
		};
	}

	const decks = groups > 1 && height >= 34 ? 2 : 1;
	const policy = width >= 100 && height >= 34 && (decks === 1 || height >= 48) ? 'panel' : 'line';
	const rows = {
		grid: gridRows.withVictims, deck: decks * (tableFrame + 3), story: policy === 'panel' ? 11 : 4, air: 0,
	};
	const footer = 3;
	const spare = (): number => height - 1 - footer - (policy === 'line' ? 1 : 0) - rows.grid - rows.deck - rows.story - (2 * rows.air);
	const grow = (part: keyof typeof rows, to: number): void => {
		rows[part] += Math.max(0, Math.min(to - rows[part], spare()));
	};

	// In order of what a learner misses most.
	const gridFits = frames + gridRows.least - rows.grid <= spare() - (captions || groups > 1 ? 2 : 0);
	grow('grid', gridFits ? frames + gridRows.least : 0);
	grow('story', captions ? 6 : 5);
	grow('deck', decks * (tableFrame + Math.min(tableRows, 6)));
	grow('story', captions ? 7 : 6);
	grow('deck', decks * (tableFrame + Math.min(tableRows, 8)));
	grow('grid', gridFits ? frames + gridRows.withVictims : 0);
	grow('story', policy === 'panel' ? 15 : 8);
	rows.air = spare() >= 2 ? 1 : 0;
	grow('deck', decks * (tableFrame + tableRows));
	grow('story', height);
	return {
		kind: 'full', footer, policy, decks, ...rows,
	};
}
