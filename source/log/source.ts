import type {Event} from './events.ts';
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
	readonly finished: boolean;
	/** Takes so many steps, or all that are left, and keeps no events. */
	advance(steps: number): void;
	/** Takes one step and returns its events. */
	record(): Event[];
};
