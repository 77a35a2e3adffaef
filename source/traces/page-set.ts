import {isPageNumber, pageItems, type PageItem} from '../options/page-values.ts';
import {InputError} from '../text/errors.ts';
import {quote} from '../text/quoting.ts';
import {spelledFor} from './listed-pages.ts';
import type {Names, Pages} from './pages.ts';

/** The page numbers from one to another, both included. */
type Interval = {from: bigint; to: bigint};

/** Tells whether a page, given by its number and its process, is in a list. */
type Matcher = (number: bigint, owner: number) => boolean;

function describeProcesses({spellings}: Names): string {
	const first = spellings.slice(0, 10).join(', ');
	return spellings.length === 0 ? 'The input names no process.' : `The processes are ${first}.`;
}

/** The process that an item names, if it names one. `flag` is the option that it came with. */
export function ownerOfItem(pages: Pages, {text, process, from}: PageItem, flag: string): number | undefined {
	if (isPageNumber(from) === pages.named) {
		const kind = pages.named ? 'names' : 'numbers';
		throw new InputError(`--${flag} has ${quote(text)}, but the input's pages are ${kind}.`);
	}

	const owner = process === undefined ? undefined : pages.processes.find(process);
	if (process !== undefined && owner === undefined) {
		const problem = `--${flag} names an unknown process, ${quote(process)}.`;
		throw new InputError(`${problem} ${describeProcesses(pages.processes)}`);
	}

	return owner;
}

/** The same numbers as intervals that are in order and do not overlap. */
function merged(intervals: readonly Interval[]): Interval[] {
	const disjoint: Interval[] = [];
	for (const {from, to} of intervals.toSorted((a, b) => Number(a.from - b.from))) {
		const last = disjoint.at(-1);
		if (!last || from > last.to) {
			disjoint.push({from, to});
		} else if (to > last.to) {
			last.to = to;
		}
	}

	return disjoint;
}

/** A binary search of merged intervals. */
function covers(intervals: readonly Interval[] | undefined, number: bigint): boolean {
	let low = 0;
	let high = intervals?.length ?? 0;
	while (low < high) {
		const middle = Math.floor((low + high) / 2);
		const {from, to} = intervals![middle];
		if (number < from) {
			high = middle;
		} else if (number > to) {
			low = middle + 1;
		} else {
			return true;
		}
	}

	return false;
}

/** The matcher for a list such as `0..3,8`. An item with no process is for all of them. */
export function matcherFor(pages: Pages, list: string, flag: string): Matcher {
	const listed = new Map<number | undefined, Interval[]>();
	for (const item of pageItems(list.split(',').map(written => spelledFor(pages, written)).join(','))) {
		const owner = ownerOfItem(pages, item, flag);
		const from = BigInt(pages.named ? pages.names.find(item.from) ?? -1 : item.from);
		const intervals = listed.get(owner) ?? [];
		intervals.push({from, to: BigInt(item.to ?? from)});
		listed.set(owner, intervals);
	}

	const byOwner = new Map([...listed].map(([owner, intervals]) => [owner, merged(intervals)]));
	const forAll = byOwner.get(undefined);
	return (number, owner) => covers(forAll, number) || covers(byOwner.get(owner), number);
}

/** A `compare` asks for the same list once for each run. */
const cache = new WeakMap<Pages, Map<string, Uint8Array>>();

/** 1 for each page that is in the list. */
export function pagesIn(pages: Pages, list: string, flag: string): Uint8Array {
	const lists = cache.get(pages) ?? new Map<string, Uint8Array>();
	cache.set(pages, lists);
	if (!lists.has(list)) {
		const matches = matcherFor(pages, list, flag);
		const isListed = (page: number): boolean => matches(pages.number(page), pages.index.owner(page));
		lists.set(list, new Uint8Array(pages.count).map((_, page) => Number(isListed(page))));
	}

	return lists.get(list)!;
}
