// The steps of translating an address.
import {define} from './definition.ts';
import {isInFrame} from './memory.ts';
import type {Frame, Page} from './terms.ts';

/** Opens a step. Only an address has an `offset`. */
const access = define<{type: 'access'; page: Page; write: boolean; offset?: number}>({
	type: 'access',
	fields: {page: 'page', write: 'flag', offset: 'integer?'},
	apply: state => state.meanResident.closeStep(1),
	revert: state => state.meanResident.closeStep(-1),
	counts: () => ({accesses: 1}),
});

const segfault = define<{type: 'segfault'; page: Page; cause: 'invalid' | 'read-only'}>({
	type: 'segfault',
	fields: {page: 'page', cause: 'word'},
	counts: () => ({segfaults: 1}),
});

const tlbHit = define<{type: 'tlb-hit'; page: Page; frame: Frame}>({
	type: 'tlb-hit',
	fields: {page: 'page', frame: 'integer'},
	canFollow: isInFrame,
	counts: () => ({tlbHits: 1}),
});

/** A `conflict` miss would have been a hit in a fully associative TLB. */
const tlbMiss = define<{type: 'tlb-miss'; page: Page; conflict: boolean}>({
	type: 'tlb-miss',
	fields: {page: 'page', conflict: 'flag'},
	counts: ({conflict}) => ({tlbMisses: 1, tlbConflictMisses: conflict}),
});

const tlbFlush = define<{type: 'tlb-flush'; entries: number}>({
	type: 'tlb-flush',
	fields: {entries: 'integer'},
});

/**
What a walk can find in an entry. Above the last level it gives the next `table`, or is `empty` until that table is
made. At the last level its page is `present` or `absent`. An `invalid` entry ends the walk at any level.
*/
const entryKinds = ['table', 'empty', 'present', 'absent', 'invalid'] as const;

/** Levels count from 1 at the root. */
type TableRead = {type: 'table-read'; page: Page; level: number; index: number; entry: typeof entryKinds[number]};

const tableRead = define<TableRead>({
	type: 'table-read',
	fields: {
		page: 'page', level: 'integer', index: 'integer', entry: 'word',
	},
	canFollow({tables, present}, {page, level, entry}) {
		const isPresent = present.get(page) === 1;
		const agrees = isPresent ? entry === 'table' || entry === 'present' : entry !== 'present';
		return tables !== undefined && level >= 1 && entryKinds.includes(entry) && agrees;
	},
	counts: () => ({tableReads: 1}),
});

/** A table on the way to the page is made. `table` is its id, and `bytes` its size. */
const newTable = define<{type: 'new-table'; page: Page; level: number; table: number; bytes: number}>({
	type: 'new-table',
	fields: {
		page: 'page', level: 'integer', table: 'integer', bytes: 'number',
	},
	canFollow({tables}, {level, table, bytes}) {
		return tables !== undefined && table >= 0 && table < tables.count && !tables.exists(table) && level * bytes > 0;
	},
	apply: ({tables}, event) => tables!.make(event.table, event),
	revert: ({tables}, {table}) => tables!.unmake(table),
	counts: ({bytes}) => ({tables: 1, tableBytes: bytes}),
});

const hit = define<{type: 'hit'; page: Page; frame: Frame}>({
	type: 'hit',
	fields: {page: 'page', frame: 'integer'},
	canFollow: isInFrame,
	counts: () => ({hits: 1}),
});

/** A `soft` fault finds its page in the page buffer. */
const fault = define<{type: 'fault'; page: Page; compulsory: boolean; soft?: boolean}>({
	type: 'fault',
	fields: {page: 'page', compulsory: 'flag', soft: 'flag?'},
	canFollow: ({present}, {page}) => present.get(page) === 0,
	counts: ({compulsory}) => ({faults: 1, compulsory}),
});

/** The access that faulted runs again. */
const retry = define<{type: 'retry'; page: Page; frame: Frame}>({
	type: 'retry',
	fields: {page: 'page', frame: 'integer'},
	canFollow: isInFrame,
});

/** The physical address that a virtual one comes to, and the byte there if memory's contents are given. */
const physical = define<{type: 'physical'; page: Page; frame: Frame; offset: number; value?: number}>({
	type: 'physical',
	fields: {
		page: 'page', frame: 'integer', offset: 'integer', value: 'integer?',
	},
	canFollow: isInFrame,
});

const cache = define<{type: 'cache'; page: Page; slot: number; hit: boolean}>({
	type: 'cache',
	fields: {page: 'page', slot: 'integer', hit: 'flag'},
	counts: ({hit}) => ({cacheMisses: !hit}),
});

export const translationEvents = [
	access, segfault, tlbHit, tlbMiss, tlbFlush, tableRead, newTable, hit, fault, retry, physical, cache,
];
