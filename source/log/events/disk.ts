// Where a frame's contents come from, and where they go.
import {define} from './definition.ts';
import type {ReplayState} from './replay-state.ts';
import type {Page} from './terms.ts';

/** A transfer that `joins` is part of the same disk operation as the one before. */
type Transfer = {page: Page; block: number; joins?: boolean};

const transferFields = {page: 'page', block: 'integer', joins: 'flag?'} as const;

const usesOwnBlock = (state: ReplayState, {page, block}: Transfer): boolean => block === state.blockOf(page);

const pageOut = define<{type: 'page-out'} & Transfer>({
	type: 'page-out',
	fields: transferFields,
	canFollow: usesOwnBlock,
	counts: ({joins}) => ({pageOuts: 1, diskWrites: !joins}),
});

/** A page that is read `ahead` is prefetched: no access has asked for it yet. */
const pageIn = define<{type: 'page-in'; ahead?: boolean} & Transfer>({
	type: 'page-in',
	fields: {...transferFields, ahead: 'flag?'},
	canFollow: usesOwnBlock,
	counts: ({joins, ahead}) => ({pageIns: 1, diskReads: !joins, prefetched: ahead}),
});

const zeroFill = define<{type: 'zero-fill'; page: Page}>({
	type: 'zero-fill',
	fields: {page: 'page'},
	counts: () => ({zeroFills: 1}),
});

/** A prefetched page is used for the first time, or leaves unused. */
const prefetchResult = define<{type: 'prefetch-result'; page: Page; used: boolean}>({
	type: 'prefetch-result',
	fields: {page: 'page', used: 'flag'},
	counts: ({used}) => ({prefetchHits: used}),
});

export const diskEvents = [pageOut, pageIn, zeroFill, prefetchResult];
