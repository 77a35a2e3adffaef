import type {State} from '../log/state.ts';
import {PageListing} from '../reports/page-listing.ts';
import type {Timeline} from '../timeline/timeline.ts';
import {Changes, type Change} from './changes.ts';
import {styled, type Span} from './drawing/text.ts';

/** All that the panels draw from. It depends on the position alone, so every way of getting there gives one screen. */
export type Scene = {timeline: Timeline; state: State; changes: Changes; listing: PageListing};

export function sceneOf(timeline: Timeline, byEvent: boolean): Scene {
	return {
		timeline, state: timeline.state, changes: new Changes(timeline, byEvent), listing: PageListing.of(timeline.run.trace),
	};
}

/** A value, marked if it has just changed. One event's change is spelled out as `old→new`. */
export function valueCell({changes}: Scene, value: number, change: Change | undefined, format: (value: number) => string = String): Span {
	if (change === undefined) {
		return format(value);
	}

	return styled('changed', changes.byEvent ? `${format(change.from)}→${format(value)}` : format(value));
}
