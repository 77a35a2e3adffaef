import type {Pages} from './pages.ts';

/** A run's accesses, in flat arrays: access n is at index n - 1 of each. */
export type Trace = {
	readonly length: number;
	readonly pages: Pages;
	/** The id of the page accessed. */
	readonly accessed: Int32Array;
	/** 1 for a write, 0 for a read. */
	readonly writes: Uint8Array;
	/** Where in its page each access falls. Only addresses have this and a page size. */
	readonly offsets?: Uint32Array;
	readonly pageSize?: number;
	/** What the input was read as, such as "a reference string". */
	readonly readAs: string;
};

/** Takes a remark for the user about how the input was read. */
export type Note = (message: string) => void;
