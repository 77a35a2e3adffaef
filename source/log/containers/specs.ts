import type {BitName} from '../events.ts';

/*
A spec declares a recorded container and says how to show it. Specs are plain data and go into a log's header,
so views and sentences can present any policy without knowing which one it is.
*/

/** A whole number for each page. An `access` is an access number, or `none` for never. */
export type ColumnSpec = {kind: 'column'; name: string; unit: 'number' | 'access'};

/** One number, such as the frame that the clock's hand points at. `about` says what it means. */
export type RegisterSpec = {kind: 'register'; name: string; unit: 'number' | 'frame'; about: string; instances: number};

/** Ordered lists of pages; a page is in at most one of them. `ends` names the front and the back. */
export type ListsSpec = {
	kind: 'lists';
	name: string;
	lists: Array<{name: string; about: string}>;
	ends: [string, string];
	instances: number;
};

/** A bit of the page table entry that the policy goes by. It is there anyway; this only has it shown. */
export type BitSpec = {kind: 'bit'; name: BitName};

export type ContainerSpec = ColumnSpec | RegisterSpec | ListsSpec | BitSpec;

/** All that it takes to build an empty `State`. */
export type Shape = {pageCount: number; frameCount: number; containers: readonly ContainerSpec[]};
