import type {PageList} from '../log/containers/page-lists.ts';
import {none, type Page} from '../log/events.ts';
import type {PolicyContext, Sentences} from './policy.ts';

/** A search logs this many pages that may not be evicted, one by one. After that it skips locked pages in runs. */
const mostPassedSingly = 3;

/** Whether a search that has `passed` over pages should now skip this one and the locked pages after it. */
export function skipsLocked({locks}: PolicyContext, page: Page, passed: number): boolean {
	return passed >= mostPassedSingly && (locks?.has(page) ?? false);
}

/** The page nearest one end of a list that may be evicted, or `none`. */
export function firstCandidate(context: PolicyContext, list: PageList, end: 'front' | 'back' = 'front'): Page {
	const page = end === 'front' ? list.front : list.back;
	return page === none || context.mayEvict(page) ? page : candidateBeyond(context, list, end, page);
}

/** The same, when the page at that end may not be evicted. */
function candidateBeyond(context: PolicyContext, list: PageList, end: 'front' | 'back', first: Page): Page {
	let page = first;
	for (let passed = 0; page !== none && !context.mayEvict(page); passed++) {
		const skips = skipsLocked(context, page, passed);
		context.log.emit?.({type: 'probe', page, rule: skips ? 'skip-locked' : 'may-not-go'});
		if (skips) {
			return firstCandidate(context, list.unlocked, end);
		}

		page = end === 'front' ? list.after(page) : list.before(page);
	}

	return page;
}

/** Any policy may come upon a page that it may not evict. */
export const candidateSentences: Sentences = {
	'may-not-go': page => `Page ${page} may not be evicted: pass over it.`,
	'skip-locked': page => `Page ${page} is locked: pass over it, and over any locked pages that follow it.`,
};
