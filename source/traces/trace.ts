import type {Options} from '../options/table.ts';
import type {Loop} from './loop.ts';
import type {Pages} from './pages.ts';
import type {Program} from './program/program.ts';

/** A run's accesses, in flat arrays: access n is at index n - 1 of each. */
export type Trace = {
	readonly length: number;
	readonly pages: Pages;
	/** The id of the page accessed. */
	readonly accessed: Int32Array;
	/** 1 for a write, 0 for a read. Only a trace with a write has this. */
	readonly writes?: Uint8Array;
	/** Where in its page each access falls. Only addresses have this and a page size. */
	readonly offsets?: Uint32Array;
	readonly pageSize?: number;
	/** What the input was read as, such as "a reference string". */
	readonly readAs: string;
	/**
	Only for processes that are scheduled. Their strings then stand one after the other, and these are the indexes
	at which each starts, with the length at the end. Otherwise the accesses run in the order written.
	*/
	readonly starts?: readonly number[];
	/** The trace as it was read, if this one adds copies of its process, or pages that it never accesses. */
	readonly base?: Trace;
	/** The loop that makes its accesses, if they are those of an array or a matrix. */
	readonly loop?: Loop;
	/** The program that made its accesses, if it was traced with `exec`. */
	readonly program?: Program;
	/** The options that come with it, such as a printout's policy. A scenario's and the user's override them. */
	readonly brings?: Partial<Options>;
	/** If it was drawn at random: makes it again, from seeds that are so much higher. */
	readonly redraw?: (shift: number) => Generator<number, Trace, void>;
};

/** Takes a remark for the user about how the input was read. */
export type Note = (message: string) => void;
