import {isPageNumber, pageItems, type PageItem} from '../options/page-values.ts';
import {InputError} from '../text/errors.ts';
import {quote} from '../text/quoting.ts';
import type {Pages} from './pages.ts';

/** The process that an item names, if it names one. `flag` is the option that it came with. */
export function ownerOfItem(pages: Pages, {text, process, from}: PageItem, flag: string): number | undefined {
	if (isPageNumber(from) === pages.named) {
		throw new InputError(`--${flag} has ${quote(text)}, but the input's pages are ${pages.named ? 'names' : 'numbers'}.`);
	}

	const owner = process === undefined ? undefined : pages.processes.find(process);
	if (process !== undefined && owner === undefined) {
		const known = pages.processes.count === 0 ? 'The input names no process.' : `The processes are ${pages.processes.spellings.slice(0, 10).join(', ')}.`;
		throw new InputError(`--${flag} names an unknown process, ${quote(process)}. ${known}`);
	}

	return owner;
}

/** Tells whether a page, given by its number and its process, is in a list such as `0..3,8`. An item with no process is for all. */
export function matcherFor(pages: Pages, list: string, flag: string): (number: bigint, owner: number) => boolean {
	const ranges = pageItems(list).map(item => {
		const owner = ownerOfItem(pages, item, flag);
		const from = BigInt(pages.named ? pages.names.find(item.from) ?? -1 : item.from);
		return {owner, from, to: item.to === undefined ? from : BigInt(item.to)};
	});
	return (number, owner) => ranges.some(range => number >= range.from && number <= range.to && (range.owner ?? owner) === owner);
}

const known = new WeakMap<Pages, Map<string, Uint8Array>>();

/** 1 for each page that is in the list. */
export function pagesIn(pages: Pages, list: string, flag: string): Uint8Array {
	const lists = known.get(pages) ?? new Map<string, Uint8Array>();
	known.set(pages, lists);
	if (!lists.has(list)) {
		const matches = matcherFor(pages, list, flag);
		lists.set(list, new Uint8Array(pages.count).map((_, page) => Number(matches(pages.number(page), pages.index.owner(page)))));
	}

	return lists.get(list)!;
}
