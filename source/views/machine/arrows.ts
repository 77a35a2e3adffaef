// The arrows between the parts of the machine. A step by access shows all of its own; a step by event only the latest.
import {
	none, pageOf, type Event, type Page,
} from '../../log/events.ts';
import {tileStyle} from '../drawing/styles.ts';
import {lineWidth, styled, type Line} from '../drawing/text.ts';
import type {Wire} from '../drawing/wires.ts';
import type {Scene} from '../scene.ts';
import {colorOf, tile} from '../tiles.ts';
import type {UnitId} from './units.ts';
import {frameConcerning, pageInTransit} from './whereabouts.ts';

/** Where things stand on screen, in rows from the top of the panels. Whatever is out of sight is undefined. */
export type Rows = {
	/** The row under the frames, where a victim is drawn once its frame has been taken. */
	exit: number | undefined;
	/** The row under all the panels, along which a TLB hit passes the page table by. */
	bypass: number | undefined;
	/** The row of a page's entry, frame or block. */
	of(unit: UnitId, page: Page): number | undefined;
};

type Leg = 'tlb-miss' | 'tlb-hit' | 'entry' | 'in' | 'out';

/** The leg of the journey that an event starts, or `stop` if it ends one. Other events leave the arrow as it is. */
const legs: Partial<Record<Event['type'], Leg | 'stop'>> = {
	access: 'stop',
	'tlb-miss': 'tlb-miss',
	'tlb-hit': 'tlb-hit',
	hit: 'entry',
	retry: 'entry',
	'find-frame': 'stop',
	choose: 'stop',
	'page-out': 'out',
	'page-in': 'in',
	'zero-fill': 'stop',
};

/** The page that is on each leg of the journey now. */
function travellers({timeline: {events, applied}, changes, movements, state}: Scene): Partial<Record<Leg, Page>> {
	const byTlb = movements.latest('tlb-hit')?.page;
	if (changes.byEvent) {
		const isMapping = (event: Event): boolean => event.type === 'bit' && event.bit === 'present' && event.to === 1;
		const recent = events.slice(Math.max(0, applied - 64), applied);
		const latest = recent.findLast(event => legs[event.type] ?? isMapping(event));
		const isByTlb = latest?.type === 'hit' && byTlb !== undefined;
		const leg = isByTlb ? 'tlb-hit' : latest && (legs[latest.type] ?? 'entry');
		return leg === undefined || leg === 'stop' ? {} : {[leg]: pageOf(latest!)};
	}

	const {page} = changes;
	const isMapped = page !== none && state.present.get(page) === 1 && !movements.latest('segfault');
	return {
		'tlb-hit': byTlb,
		'tlb-miss': movements.latest('tlb-miss')?.page,
		entry: isMapped && byTlb === undefined ? page : undefined,
		in: page === none ? undefined : movements.latest('page-in', page)?.page,
		out: movements.all('page-out').at(0)?.page,
	};
}

type Ends = [number | undefined, number | undefined];

function wire([left, right]: Ends, rest: Omit<Wire, 'left' | 'right'>): Wire[] {
	return left === undefined || right === undefined ? [] : [{left, right, ...rest}];
}

/** The page on its way between memory and disk. Where its tile does not fit, it does without the margins. */
function loadOf(scene: Scene, width: number): Line | undefined {
	const page = pageInTransit(scene);
	if (page === none) {
		return undefined;
	}

	const bare = styled(tileStyle(colorOf(scene, page)), scene.listing.label(page));
	return [[tile(scene, page)], [bare]].find(line => lineWidth(line) <= width);
}

/** The wires in the gap of this width between two neighboring panels. */
export function wiresBetween(scene: Scene, [from, to]: [UnitId, UnitId], rows: Rows, width: number): Wire[] {
	const on = travellers(scene);
	const ends = (page: Page | undefined): Ends =>
		page === undefined ? [undefined, undefined] : [rows.of(from, page), rows.of(to, page)];
	const hit = {style: 'hit', points: 'right'} as const;
	const [tlbRow, frameRow] = ends(on['tlb-hit']);
	if (from === 'tlb' && to === 'page-table') {
		const missed: Ends = [rows.of('tlb', on['tlb-miss'] ?? none) ?? rows.of('tlb', none), ends(on['tlb-miss'])[1]];
		return [
			...wire(missed, {style: 'outWire', points: 'right', label: 'miss'}),
			...wire([tlbRow, rows.bypass], {...hit, points: undefined}),
		];
	}

	if (to === 'frames') {
		return [
			...wire(ends(on.entry), {style: 'wire', points: 'right'}),
			...wire([from === 'tlb' ? tlbRow : rows.bypass, frameRow], hit),
		];
	}

	if (from !== 'frames') {
		return [];
	}

	const load = loadOf(scene, width - 2);
	const hasLeft = on.out !== undefined && scene.movements.departureOf(on.out) !== undefined;
	const isTaken = hasLeft && scene.state.frames.pageIn(frameConcerning(scene, on.out!)) !== on.out;
	const isReplaced = isTaken && !scene.byEvent;
	const [source, block] = ends(on.out);
	// Beside two wires a word could be taken for either's. The words in the rows at their ends are enough.
	const label = (word: string): string | undefined => on.in === undefined || on.out === undefined ? word : undefined;
	const inward = {style: 'wire', points: 'left', label: label('in')} as const;
	const outward = {style: 'outWire', points: 'right', label: label('out')} as const;
	const start = isReplaced ? rows.exit ?? source : source;
	return [...wire(ends(on.in), {...inward, load}), ...wire([start, block], {...outward, load})];
}

/** Whether a TLB hit passes the page table by now. */
export function isBypassing(scene: Scene): boolean {
	return travellers(scene)['tlb-hit'] !== undefined;
}
