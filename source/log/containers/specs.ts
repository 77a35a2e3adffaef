import type {BitName} from '../events/terms.ts';
import type {Blocks, Numbering} from '../numbering.ts';

/*
A spec declares a recorded container and says how to show it. Specs are plain data and go into a log's header,
so views and sentences can present any policy without knowing which one it is.
*/

/** A container of the machine's own is `internal`: it has a panel of its own, and stays out of the policy's. */
type Named = {name: string; internal?: boolean};

/**
A whole number for each page. A `byte` is shown in binary. An `access` is an access number: those of the run count
from 1, and those that stand for preloaded pages count down from 0.
*/
export type ColumnSpec = Named & {kind: 'column'; unit: 'number' | 'access' | 'byte'};

/** The one `access` column that looks ahead. In it, `none` means never, and not the time -1. */
export const nextUseColumn = 'next use';

/** One number, such as the frame that the clock's hand points at. */
export type RegisterSpec = Named & {
	kind: 'register';
	/** A `page` is a page's id plus one, so that 0 is no page. */
	unit: 'number' | 'frame' | 'page';
	/** What it means, in a few words. */
	about: string;
	instances: number;
};

/** Ordered lists of pages; a page is in at most one of them. `ends` names the front and the back. */
export type ListsSpec = Named & {
	kind: 'lists';
	lists: Array<{name: string; about: string}>;
	ends: [string, string];
	instances: number;
};

export type SlotsSpec = Named & {kind: 'slots'; count: number};

/** A bit of the page table entry that the policy reads. Every run has the bit: this puts it in the panel. */
export type BitSpec = Named & {kind: 'bit'; name: BitName};

/** The `state` of a user's policy. */
export type StateSpec = Named & {kind: 'state'; instances: number};

/** The tables of a multi-level page table. */
export type TablesSpec = Named & {kind: 'tables'; count: number};

export type ContainerSpec = ColumnSpec | RegisterSpec | ListsSpec | SlotsSpec | BitSpec | StateSpec | TablesSpec;

/** All that it takes to build an empty `State`. `owners` gives each page's process, where the input names any. */
export type Shape = {
	pageCount: number;
	frameNumbers: Numbering;
	blocks: Blocks;
	processCount: number;
	owners: Uint8Array | undefined;
	containers: readonly ContainerSpec[];
};

/** The machine's own containers, which the views know by name. Each is there only when its mechanism is on. */
export const internal = {
	tlb: 'tlb',
	tables: 'page tables',
	swap: 'swap',
	cache: 'cache',
	buffer: 'buffer',
	prefetched: 'prefetched',
	diskQueue: 'disk queue',
	firstFrame: 'first frame',
	workingSet: 'working set size',
} as const;
