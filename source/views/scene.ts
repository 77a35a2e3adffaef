import {machineFacts, type MachineFacts} from '../analysis/machine-facts.ts';
import {Movements} from '../analysis/movements.ts';
import {internal} from '../log/containers/specs.ts';
import {none} from '../log/events.ts';
import type {State} from '../log/state.ts';
import {PageListing} from '../reports/page-listing.ts';
import type {Timeline} from '../timeline/timeline.ts';
import {Changes, type Change} from './changes.ts';
import {styled, type Span} from './drawing/text.ts';

/** How the user is looking at the run. */
export type Viewpoint = {
	byEvent: boolean;
	/** How many processes on from the running one the page table is. */
	browsed: number;
	/** A quiz hides whatever would give an answer away. */
	hidesFuture: boolean;
	/** Whether a question about the next access is open. */
	asks: boolean;
	/** Whether the font has braille, with which the map and the clock are drawn. */
	braille: boolean;
	/** A large window gets larger tiles. */
	roomy: boolean;
};

/** All that the panels draw from. It depends on the position alone, so every way of getting there gives one screen. */
export type Scene = Viewpoint & {
	timeline: Timeline;
	state: State;
	facts: MachineFacts;
	changes: Changes;
	movements: Movements;
	listing: PageListing;
	/** The process whose page table is shown: the one that made the access, unless the user has browsed on. */
	process: number;
};

const usual: Viewpoint = {
	byEvent: false, browsed: 0, hidesFuture: false, asks: false, braille: true, roomy: false,
};

export function sceneOf(timeline: Timeline, given: Partial<Viewpoint> = {}): Scene {
	const {state, run} = timeline;
	const viewpoint = {...usual, ...given};
	const changes = new Changes(timeline, viewpoint.byEvent);
	const owner = changes.page === none ? 0 : state.processes.ownerOf(changes.page);
	return {
		...viewpoint,
		timeline,
		state,
		changes,
		facts: machineFacts(run),
		movements: new Movements(timeline),
		listing: PageListing.of(run.trace),
		process: (owner + viewpoint.browsed) % state.processes.count,
	};
}

/** The run of frames that a process's pages may stand in. */
export function framesOf({registers, frames}: State, process: number): {first: number; count: number} {
	const starts = registers.get(internal.firstFrame);
	const first = starts?.at(process)?.get() ?? 0;
	return {first, count: (starts?.at(process + 1)?.get() ?? frames.count) - first};
}

/** A value, spelled out as `old→new` if it has just changed. */
export function valueCell(value: number, change?: Change, format: (value: number) => string = String): Span {
	return change === undefined ? format(value) : styled('changed', `${format(change.from)}→${format(value)}`);
}
