import {limits} from '../options/limits.ts';
import {pageItems} from '../options/page-values.ts';
import type {Options} from '../options/table.ts';
import {InputError} from '../text/errors.ts';
import {quote} from '../text/quoting.ts';
import {listedPages, type ListedPage} from './listed-pages.ts';
import {matcherFor, ownerOfItem} from './page-set.ts';
import {Pages} from './pages.ts';
import {processName, scheduled} from './processes.ts';
import type {Trace} from './trace.ts';

/** The options that a prepared trace depends on. */
const shaping = ['processes', 'prefetch', 'valid', 'preload', 'pageTable', 'tlbEntries', 'tlb', 'tlbWays'] as const;

const latest = new WeakMap<Trace, {options: Options; trace: Trace}>();

/**
The trace that a run needs under its options: with copies of its process, and with ids for the pages that only
a list names or prefetching brings in.
*/
export function prepare(given: Trace, options: Options): Trace {
	const base = given.base ?? given;
	const known = latest.get(base);
	if (known && shaping.every(name => known.options[name] === options[name])) {
		return known.trace;
	}

	const listed = listedPages(base.pages, options);
	const addsPages = options.prefetch > 0 || listed.length > 0;
	if (options.processes === undefined && !addsPages) {
		return base;
	}

	const copied = withCopies(base, options.processes);
	const trace = {...copied, pages: addsPages ? withUnaccessedPages(copied, listed, options) : copied.pages, base};
	latest.set(base, {options, trace});
	return trace;
}

function withCopies(trace: Trace, count: number | undefined): Trace {
	if (count === undefined || trace.starts?.length === count + 1) {
		return trace;
	}

	if (trace.starts) {
		throw new InputError('--processes makes copies of one input, but this input already names its processes.');
	}

	return scheduled(Array.from({length: count}, (_, index) => ({name: processName(index), trace})), trace.readAs);
}

/** A given machine may hold pages of a process that makes no access. A scheduler has no place for such a process. */
function addListedPage(pages: Pages, {flag, written}: ListedPage, isScheduled: boolean): void {
	const [item] = pageItems(written);
	const {count} = pages.processes;
	const mayAddProcess = flag !== 'preload' && !isScheduled && count > 0 && count < limits.processes;
	if (mayAddProcess && item.process !== undefined) {
		pages.processes.intern(item.process);
	}

	const owner = ownerOfItem(pages, item, flag);
	if (owner === undefined && count > 0) {
		const problem = `--${flag} has ${quote(written)}, but each page needs its process`;
		throw new InputError(`${problem}, as in ${pages.processName(0)}:${written}.`);
	}

	pages.intern(BigInt(pages.named ? pages.names.intern(item.from) : item.from), owner);
}

function withUnaccessedPages({pages: accessed, starts}: Trace, listed: ListedPage[], options: Options): Pages {
	const pages = new Pages();
	for (const name of accessed.processes.spellings) {
		pages.processes.intern(name);
	}

	for (let page = 0; page < accessed.count; page++) {
		pages.adopt(accessed, page, accessed.index.owner(page));
	}

	for (const page of listed) {
		addListedPage(pages, page, starts !== undefined);
	}

	if (options.prefetch > 0) {
		addPagesAhead(pages, accessed.count, options);
	}

	return pages;
}

/** Adds the valid pages that a fault on one of the first `accessed` pages would read ahead. */
function addPagesAhead(pages: Pages, accessed: number, {prefetch, valid}: Options): void {
	if (pages.named) {
		const problem = '--prefetch reads the pages after a page\'s number, but these pages have names.';
		throw new InputError(`${problem} Number them.`);
	}

	const isValid = valid === undefined ? undefined : matcherFor(pages, valid, 'valid');
	for (let page = 0; page < accessed; page++) {
		const [number, owner] = [pages.number(page), pages.index.owner(page)];
		for (let next = number + 1n; next <= number + BigInt(prefetch) && next < 2n ** 64n; next++) {
			// A page that is accessed reads ahead over the rest of this stretch itself.
			if ((isValid?.(next, owner) ?? true) && pages.intern(next, owner) < accessed) {
				break;
			}
		}
	}
}
