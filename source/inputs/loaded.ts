import type {Given} from '../options/sweep.ts';
import type {Options} from '../options/table.ts';
import type {Run, Script} from '../timeline/run.ts';
import type {SourcedTrace} from './sourced-trace.ts';

/** An input that has been read, with all that it says about its run. */
export type Loaded = {
	trace: SourcedTrace;
	/** The user's options, over what a scenario or a log says. */
	given: Given;
	/** Where it came from. No output may replace one of these. */
	files: string[];
	script: Script;
	/** A saved log's own run. */
	saved?: Run;
	/** The workloads of a scenario's processes. */
	workloads?: string[];
	/** The line of each key of a scenario that no flag overrides. */
	lines?: ReadonlyMap<string, number>;
	/** Closes a saved log's file, after which its run cannot be used. */
	close?(): void;
};

/** `options` is `given` with the defaults filled in. */
export type Input = Loaded & {options: Options};
