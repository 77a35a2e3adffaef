import type {State} from '../log/state.ts';
import type {Store} from '../log/store.ts';
import type {Hooks} from './hooks.ts';
import type {Setup} from './setup.ts';

/** What every part of the machine is built from. */
export type Parts = Setup & {
	readonly state: State;
	/** State that is saved with checkpoints, but is not logged. */
	readonly scratch: Store;
	readonly hooks: Hooks;
	/** The index in the trace of the next access: one for each scheduled process, or else just one. */
	readonly cursors: Int32Array;
};
