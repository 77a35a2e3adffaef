// Shares the window's rows among its bands. Wishes are granted in order, so the step's subject is dropped last.
import type {Aside} from './aside.ts';
import type {Size} from './drawing/lines.tsx';
import {range} from './drawing/text.ts';

export const smallest: Size = {width: 30, height: 8};

/** From this size on, tiles are larger and rows stand further apart. */
export const isRoomy = ({width, height}: Size): boolean => width >= 100 && height >= 34;

/** A band's name and how many rows it would have. It gets them all, or stays as it is. */
export type Wish = [band: string, rows: number];

export function grant(wishes: readonly Wish[], total: number): Map<string, number> {
	const rows = new Map<string, number>();
	let left = total;
	for (const [band, wanted] of wishes) {
		const more = wanted - (rows.get(band) ?? 0);
		if (more > 0 && more <= left) {
			rows.set(band, wanted);
			left -= more;
		}
	}

	return rows;
}

/** What each part of one run's screen could use. A part that is not shown has no heights. */
export type Needs = {
	/** The grid, the map or the lanes: the least rows, the rows for all that it must show, then better and better. */
	top: number[];
	/** Whether the top is what the run is about, as the map is of a long run. */
	topLeads: boolean;
	/** If the picture of a translation leads: its rows as a list and as a figure, each from the least to the most. */
	translation?: {listHeights: number[]; figureHeights: number[]};
	/** If a program's source is shown: whether it stands beside the top band, or has a band of its own. */
	source?: 'beside' | 'below';
	/** Whether a quiz is on. Its question covers the lowest rows, and may be about the policy's victim. */
	hasQuiz: boolean;
	/** Whether the panels were chosen by name, and so are all wanted. */
	isChosen: boolean;
	/** The machine's panels: bare, titled, boxed, then better and better. */
	deck: number[];
	/** The most important first. */
	asides: Aside[];
	/** The part in focus: `top`, `deck`, or an aside's id. */
	focus: string | undefined;
	/** The rows of this step's caption, and of the longest. */
	caption: {now: number; most: number};
};

/** `beside` stand to the right of the top band. The other asides have bands of their own, under their ids. */
export type Layout = {rows: Map<string, number>; beside: Aside[]};

/** The gap before an aside, with a line down its middle. */
export const asideGap = 3;
const narrowestTop = 27;

/** A line of code needs most of a usual window, so the source stands beside the map only in a wide one. */
export function sourceWidthBeside(width: number): number {
	return width < 110 ? 0 : Math.min(100, Math.round(0.62 * width));
}

function asidesBeside({top, topLeads, asides}: Needs, width: number): Aside[] {
	const beside: Aside[] = [];
	let room = width - 2;
	for (const aside of top.length === 0 || topLeads ? [] : asides) {
		room -= aside.size.width + asideGap;
		if (room < narrowestTop + (beside.length * 24)) {
			break;
		}

		beside.push(aside);
	}

	return beside;
}

/** The wish for one of a band's heights, or for its last if it has fewer. */
function at(band: string, heights: readonly number[] = [], level = 0): Wish {
	return [band, heights[Math.min(level, heights.length - 1)] ?? 0];
}

const of = (aside: Aside | undefined, level: number): Wish => at(aside?.id ?? '', aside?.heights, level);

function everyLevel(band: string, heights: readonly number[], from: number, to?: number): Wish[] {
	return heights.slice(from, to).map(rows => [band, rows]);
}

const isLowWindow = (height: number): boolean => height < 22;

/** What every screen has before any picture. */
function firstWishes({caption}: Needs, height: number): Wish[] {
	const isLow = isLowWindow(height);
	const captionRows = Math.max(caption.now, isLow ? 0 : caption.most);
	return [
		['footer', 1],
		['caption', Math.min(captionRows, Math.max(height - 7, Math.floor(height / 2)))],
		['story', isLow && caption.now > 0 ? 0 : 1],
	];
}

/** The translation comes first. The row of accesses goes above it and the machine under it, where there is room. */
function translationWishes(needs: Needs, {height}: Size): Wish[] {
	const {top, deck, asides, translation, hasQuiz} = needs;
	const {listHeights: list, figureHeights: figure} = translation!;
	const others = asides.filter(({id}) => id !== 'policy' || hasQuiz || needs.isChosen);
	const grid = needs.topLeads ? [] : top;
	return [
		...firstWishes(needs, height),
		at('translation', list),
		['story', hasQuiz ? 3 + Number(isLowWindow(height)) : 1],
		at('translation', list, 1),
		['story', 2],
		at('translation', list, 2),
		...others.map(aside => of(aside, 0)),
		...everyLevel('translation', figure, 0, 2),
		['footer', 2],
		at('top', grid),
		['air above story', 1],
		['air above translation', 1],
		['story', 3],
		...everyLevel('translation', figure, 2, 4),
		...others.map(aside => of(aside, 1)),
		at('deck', deck, 2),
		['air above deck', Math.sign(deck.length + others.length)],
		...everyLevel('translation', figure, 4),
		['footer', 3],
		['air above top', Math.sign(top.length)],
		['air above deck', Math.sign(asides.length)],
		...asides.map(aside => of(aside, 1)),
		['story', 4],
		...everyLevel('deck', deck, 3, 6),
		at('top', top, 1),
		...asides.map(aside => of(aside, 2)),
	];
}

function wishesFor(needs: Needs, beside: readonly Aside[], {width, height}: Size): Wish[] {
	const {top, deck, caption, focus} = needs;
	const [first, ...others] = needs.asides.filter(aside => !beside.includes(aside)) as [Aside | undefined, ...Aside[]];
	const fullTop: Wish = ['top', Math.max(top.at(1) ?? 0, ...beside.map(({size}) => size.height))];
	const focused = needs.asides.find(({id}) => id === focus);
	const focusedWishes = focused && !beside.includes(focused) ? [0, 1, 2].map(level => of(focused, level)) : [];
	const topWishes: Wish[] = needs.topLeads || focus === 'top' ? [at('top', top), fullTop] : [];
	const isLow = isLowWindow(height);
	return [
		...firstWishes(needs, height),
		...focusedWishes,
		...focus === 'top' ? topWishes : [],
		at('deck', deck),
		...topWishes.slice(0, 1),
		...beside.length > 0 ? [fullTop] : [],
		of(first, 0),
		['story', isLow && caption.now > 0 ? 1 : 2],
		...topWishes,
		at('deck', deck, 1),
		['story', width < 60 ? 3 : 2],
		of(beside.length > 0 ? undefined : first, 1),
		at('deck', deck, 2),
		fullTop,
		at('top', top),
		['story', 3],
		...others.map(aside => of(aside, 0)),
		['footer', 2],
		...everyLevel('deck', deck, 3, 5),
		['air above story', 1],
		['air above deck', top.length > 0 && deck.length > 0 ? 1 : 0],
		of(first, 1),
		['air above top', 1],
		['footer', 3],
		...others.map(aside => of(aside, 1)),
		['air above footer', 1],
		of(first, 2),
		...everyLevel('top', top, 2, 3),
		['story', 4],
		...everyLevel('deck', deck, 5),
		...everyLevel('top', top, 3),
	];
}

/** The rows of a program's source: the least, then better and better. */
const sourceHeights = [3, 4, 6, 8, 10, 14, 18];

/** The source and the top band grow in turn. The machine and the policy have what is left, unless one is in focus. */
function programWishes(needs: Needs, {height}: Size): Wish[] {
	const {top, deck, asides, focus, caption} = needs;
	const source = (level: number): Wish => at(needs.source === 'beside' ? 'top' : 'source', sourceHeights, level);
	const focused = asides.find(({id}) => id === focus);
	const deckLeads = focus === 'deck' || needs.isChosen;
	return [
		...firstWishes(needs, height),
		...[0, 1, 2].map(level => of(focused, level)),
		...focus === 'deck' ? everyLevel('deck', deck, 0, 3) : [],
		...focus === 'top' ? everyLevel('top', top, 0, 2) : [],
		...focus === 'source' ? [source(0), source(1), source(2), source(4)] : [],
		at('top', needs.isChosen ? top : []),
		source(0),
		['story', isLowWindow(height) && caption.now > 0 ? 1 : 2],
		at('top', top),
		source(1),
		['story', 3],
		...deckLeads ? everyLevel('deck', deck, 0, 3) : [],
		...needs.isChosen ? asides.map(aside => of(aside, 0)) : [],
		['footer', 2],
		source(2),
		at('top', top, 1),
		source(3),
		['air above story', 1],
		['air above source', needs.source === 'below' ? Math.sign(top.length) : 0],
		source(4),
		['air above top', 1],
		at('deck', deck, 4),
		['story', 4],
		source(5),
		['footer', 3],
		...asides.map(aside => of(aside, 1)),
		['air above deck', height >= 34 ? Math.sign(deck.length) : 0],
		...everyLevel('deck', deck, 5, 7),
		['air above footer', 1],
		...everyLevel('top', top, 2, 3),
		source(6),
		...everyLevel('top', top, 3),
		...needs.source === 'below' ? range(height).map((rows): Wish => ['source', rows]) : [],
	];
}

/** It depends only on the window and the run, so nothing jumps. Only in a low window does a caption move things. */
export function layOut(needs: Needs, size: Size): Layout {
	if (needs.translation) {
		return {rows: grant(translationWishes(needs, size), size.height - 1), beside: []};
	}

	if (needs.source) {
		return {rows: grant(programWishes(needs, size), size.height - 1), beside: []};
	}

	for (let beside = asidesBeside(needs, size.width); ; beside = beside.slice(0, -1)) {
		const rows = grant(wishesFor(needs, beside, size), size.height - 1);
		if (beside.every(aside => aside.size.height <= (rows.get('top') ?? 0))) {
			return {rows, beside};
		}
	}
}
