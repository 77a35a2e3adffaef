import type {State} from '../log/state.ts';
import type {Store} from '../log/store.ts';
import type {Options} from '../options/table.ts';
import type {Trace} from '../traces/trace.ts';

/** What every part of the machine is built from. */
export type Parts = {
	readonly trace: Trace;
	readonly options: Options;
	readonly state: State;
	readonly scratch: Store;
	/** The index in the trace of the next access: one for each scheduled process, or else just one. */
	readonly cursors: Int32Array;
};
