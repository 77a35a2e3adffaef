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

/** The physical address that a virtual one comes to. */
const physical = define<{type: 'physical'; page: Page; frame: Frame; offset: number}>({
	type: 'physical',
	fields: {page: 'page', frame: 'integer', offset: 'integer'},
	canFollow: isInFrame,
});

const cache = define<{type: 'cache'; page: Page; slot: number; hit: boolean}>({
	type: 'cache',
	fields: {page: 'page', slot: 'integer', hit: 'flag'},
	counts: ({hit}) => ({cacheMisses: !hit}),
});

export const translationEvents = [access, segfault, tlbHit, tlbMiss, tlbFlush, hit, fault, retry, physical, cache];
