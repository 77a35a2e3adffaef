import type {Column} from '../log/containers/column.ts';
import type {PageList} from '../log/containers/page-lists.ts';
import type {Register} from '../log/containers/register.ts';
import {internal, type ListsSpec} from '../log/containers/specs.ts';
import {none, type Page} from '../log/events.ts';
import type {State} from '../log/state.ts';
import {PageListing} from '../reports/page-listing.ts';
import type {Timeline} from '../timeline/timeline.ts';
import {Changes, type Change} from './changes.ts';
import {styled, type Span, type Style} from './drawing/text.ts';

/** The policy's containers. Under local scope they are those of the process in view. */
export type PolicyState = {
	frames: {first: number; count: number};
	columns: Column[];
	registers: Register[];
	lists: Array<{list: PageList; about: string; ends: ListsSpec['ends']}>;
};

/** All that the panels draw from. It depends on the position alone, so every way of getting there gives one screen. */
export type Scene = {
	timeline: Timeline;
	state: State;
	changes: Changes;
	listing: PageListing;
	/** The process whose page table is shown: the one that made the access, unless the user has browsed on. */
	process: number;
	policy: PolicyState;
	/** A quiz hides whatever would give an answer away. */
	hidesFuture: boolean;
};

/** The run of frames that a process's pages may stand in. */
export function framesOf({registers, frames}: State, process: number): PolicyState['frames'] {
	const starts = registers.get(internal.firstFrame);
	const first = starts?.at(process)?.get() ?? 0;
	return {first, count: (starts?.at(process + 1)?.get() ?? frames.count) - first};
}

function policyState(state: State, process: number): PolicyState {
	const own = <T>(instances: readonly T[]): T => instances.at(process) ?? instances[0];
	return {
		frames: framesOf(state, process),
		columns: [...state.columns.values()].filter(({spec}) => !spec.internal),
		registers: [...state.registers.values()].map(instances => own(instances)).filter(({spec}) => !spec.internal),
		lists: [...state.lists.values()].filter(({spec}) => !spec.internal)
			.flatMap(({spec, instances}) => own(instances).map((list, index) => ({list, about: spec.lists[index].about, ends: spec.ends}))),
	};
}

export function sceneOf(timeline: Timeline, {byEvent = false, browsed = 0, hidesFuture = false} = {}): Scene {
	const {state} = timeline;
	const changes = new Changes(timeline, byEvent);
	const process = ((changes.page === none ? 0 : state.processes.ownerOf(changes.page)) + browsed) % state.processes.count;
	return {
		timeline, state, changes, listing: PageListing.of(timeline.run.trace), process, policy: policyState(state, process), hidesFuture,
	};
}

/** A value, marked if it has just changed. One event's change is spelled out as `old→new`. */
export function valueCell({changes}: Scene, value: number, change: Change | undefined, format: (value: number) => string = String): Span {
	if (change === undefined) {
		return format(value);
	}

	return styled('changed', changes.byEvent ? `${format(change.from)}→${format(value)}` : format(value));
}

const processStyles: Style[] = ['cyan', 'aside', 'yellow', 'blue', 'hit'];

/** Each process has a color, besides the letter in its pages' labels. */
export function processStyle({processes}: State, process: number): Style {
	return processes.owners ? processStyles[process % processStyles.length] : 'plain';
}

/** A page's label in its process's color, or a dot for no page. */
export function pageCell(scene: Scene, page: Page, change?: Change): Span {
	const label = (shown: Page): string => shown === none ? '·' : scene.listing.label(shown);
	if (change) {
		return valueCell(scene, page, change, label);
	}

	return styled(page === none ? 'dim' : processStyle(scene.state, scene.state.processes.ownerOf(page)), label(page));
}
