import type {PageList} from '../log/containers/page-lists.ts';
import {none, type Page} from '../log/events.ts';
import type {PolicyContext} from './policy.ts';

/** The page nearest one end of a list that may be evicted, or `none`. */
export function firstCandidate(context: PolicyContext, list: PageList, end: 'front' | 'back' = 'front'): Page {
	let page = end === 'front' ? list.front : list.back;
	while (page !== none && !context.mayEvict(page)) {
		context.log.emit?.({type: 'probe', page, rule: 'may-not-go'});
		page = end === 'front' ? list.after(page) : list.before(page);
	}

	return page;
}
