import {machineFacts} from '../../analysis/machine-facts.ts';
import {internal} from '../../log/containers/specs.ts';
import {grouped} from '../../text/numbers.ts';
import type {Size} from '../drawing/lines.tsx';
import {tableWidths, type Table} from '../drawing/table.ts';
import type {Line} from '../drawing/text.ts';
import type {Scene} from '../scene.ts';
import {frameTable} from './frame-table.ts';
import {freeFrameLines, timeLines} from './gauges.ts';
import {pageTable} from './page-table.ts';
import {processTable} from './process-table.ts';
import {cacheTable, tlbTable} from './slot-tables.ts';
import {swapTable} from './swap-table.ts';

/** One of the panels that stand side by side. `id` is its name for `--show`. */
export type Card = {
	id: string;
	title: string;
	/** Inside its borders: the least, then better and better. */
	widths: number[];
	/** The rows that it would like, inside its borders. */
	rows: number;
	/** For its lower border. */
	footnote?: string;
	/** It is shown only when it is asked for. */
	aside?: boolean;
} & ({table: Table} | {lines(size: Size): Line[]});

function tableCard(id: string, title: string, table: Table, footnote?: string): Card {
	return {
		id,
		title,
		table,
		footnote: table.mostRows === undefined ? footnote : 'so far',
		widths: tableWidths(table).map(width => Math.max(width, title.length + 4)),
		rows: 1 + (table.mostRows ?? table.rows) + (table.footer?.rows ?? 0),
	};
}

/** A mechanism's panel is there only while it is on, and then comes early, since it is what the run is about. */
export function cardsOf(scene: Scene): Card[] {
	const {state: {slots, totals, processes}, timeline: {run}, process} = scene;
	const {pages} = run.trace;
	const [tlb, cache] = [slots.get(internal.tlb), slots.get(internal.cache)];
	const [hasDaemon, hasBuffer] = [machineFacts(run).watermarks !== undefined, machineFacts(run).bufferFrames > 0];
	const time: Card = {
		id: 'time', title: 'Time', widths: [38, 52, 56], rows: 8, aside: !machineFacts(run).hasOwnTimes, lines: size => timeLines(scene, size),
	};
	const freeFrames: Card = {
		id: 'free-frames', title: 'Free frames', widths: [21, 23, 25], rows: (hasDaemon ? 4 : 1) + (hasBuffer ? 4 : 0), lines: size => freeFrameLines(scene, size),
	};
	const swap = tableCard('swap', 'Swap', swapTable(scene));
	return [
		...processes.owners ? [tableCard('processes', 'Processes', processTable(scene))] : [],
		tableCard('frames', 'Frames', frameTable(scene)),
		...tlb ? [tableCard('tlb', 'TLB', tlbTable(scene, tlb), `${grouped(totals.tlbHits)} hit, ${grouped(totals.tlbMisses)} miss`)] : [],
		...hasDaemon || hasBuffer ? [freeFrames] : [],
		...cache ? [tableCard('cache', 'Cache', cacheTable(scene, cache), `${grouped(totals.cacheMisses)} missed`)] : [],
		...time.aside ? [] : [time],
		tableCard('page-table', processes.owners ? `Page table of ${pages.processName(process).slice(0, 10)}` : 'Page table', pageTable(scene)),
		swap,
		...time.aside ? [time] : [],
	];
}

export const borders = 2;

/** Splits the cards into groups that each fit across the window. Groups take turns. */
export function groupsOf(cards: readonly Card[], width: number): Card[][] {
	const groups: Card[][] = [];
	let room = 0;
	for (const card of cards) {
		const least = card.widths[0] + borders;
		if (least > room || card.aside) {
			groups.push([]);
			room = width;
		}

		groups.at(-1)!.push(card);
		room -= least;
	}

	return groups;
}

/** As few groups, but filled evenly, for when two are on screen at once. */
export function evenGroupsOf(cards: readonly Card[], width: number): Card[][] {
	const fewest = groupsOf(cards, width).length;
	let narrowest = width;
	while (narrowest > width / 2 && groupsOf(cards, narrowest - 1).length === fewest) {
		narrowest--;
	}

	return groupsOf(cards, narrowest);
}
