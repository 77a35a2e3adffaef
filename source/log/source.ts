import type {Event, Page} from './events.ts';
import type {State} from './state.ts';
import type {Store} from './store.ts';

/**
Produces a run, step by step: the simulator by working it out, a saved log by reading it.
A step is an `access` event and all that follows it up to the next, so `state.totals.accesses` counts the steps done.
*/
export type Source = {
	readonly state: State;
	/** What the source needs besides `state` to carry on from here. Never shown, so never logged. */
	readonly scratch: Store;
	/** The events before the first access, such as those of `--preload`. A new source has applied them. */
	readonly prelude: readonly Event[];
	readonly finished: boolean;
	/** If set, it is called with the page of each access as the steps are taken, or `none` for one that is refused. */
	onUse: ((page: Page) => void) | undefined;
	/** Takes this many steps, or all that are left, and keeps no events. The count must be below 2³¹. */
	advance(steps: number): void;
	/** Takes one step and returns its events. */
	record(): Event[];
};
