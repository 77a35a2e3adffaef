import {pageItems} from '../options/page-values.ts';
import type {Options} from '../options/table.ts';
import {InputError} from '../text/errors.ts';
import {quote} from '../text/quoting.ts';
import {matcherFor, ownerOfItem} from './page-set.ts';
import {Pages} from './pages.ts';
import {processName, scheduled} from './processes.ts';
import type {Trace} from './trace.ts';

const latest = new WeakMap<Trace, {key: string; trace: Trace}>();

/**
The trace that a run needs under its options: with copies of its process, and with ids for the pages that only
preloading or prefetching bring in.
*/
export function prepare(given: Trace, options: Options): Trace {
	const base = given.base ?? given;
	const {processes, prefetch, preload, valid} = options;
	if (processes === undefined && prefetch === 0 && preload === undefined) {
		return base;
	}

	const key = JSON.stringify([processes, prefetch, preload, valid]);
	if (latest.get(base)?.key !== key) {
		const copied = withCopies(base, processes);
		const pages = prefetch > 0 || preload ? withUnaccessedPages(copied.pages, options) : copied.pages;
		latest.set(base, {key, trace: {...copied, pages, base}});
	}

	return latest.get(base)!.trace;
}

function withCopies(trace: Trace, count: number | undefined): Trace {
	if (count === undefined || trace.starts?.length === count + 1) {
		return trace;
	}

	if (trace.starts) {
		throw new InputError('--processes makes copies of one input, but this one has its processes already.');
	}

	return scheduled(Array.from({length: count}, (_, index) => ({name: processName(index), trace})), trace.readAs);
}

function withUnaccessedPages(accessed: Pages, options: Options): Pages {
	const {preload = [], prefetch} = options;
	const pages = new Pages();
	for (const name of accessed.processes.spellings) {
		pages.processes.intern(name);
	}

	for (let page = 0; page < accessed.count; page++) {
		pages.adopt(accessed, page, accessed.index.owner(page));
	}

	for (const item of preload.flatMap(({page}) => pageItems(page))) {
		const owner = ownerOfItem(pages, item, 'preload');
		if (owner === undefined && pages.processes.count > 0) {
			const example = `${pages.processName(0)}:${item.text}`;
			const problem = `--preload has ${quote(item.text)}, but each page needs its process`;
			throw new InputError(`${problem}, as in ${example}.`);
		}

		pages.intern(BigInt(pages.named ? pages.names.intern(item.from) : item.from), owner);
	}

	if (prefetch > 0) {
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
