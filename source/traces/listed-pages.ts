// The pages that options list one by one. They are pages of the run, whether or not it accesses them.
import type {TlbEntry} from '../options/given-values.ts';
import {numeralIn} from '../options/numerals.ts';
import type {Options} from '../options/table.ts';
import {InputError} from '../text/errors.ts';
import {counted} from '../text/numbers.ts';
import type {Pages} from './pages.ts';

/** `written` is a page as `Pages.find` takes it. */
export type ListedPage = {flag: string; written: string};

export function tlbSets({tlb, tlbWays}: Pick<Options, 'tlb' | 'tlbWays'>): number {
	return tlbWays === undefined ? 1 : Math.max(1, Math.floor(tlb / tlbWays));
}

/** Among numbered pages, `1FH` is 0x1f. Among named ones it is a name. */
export function spelledFor(pages: Pages, written: string): string {
	return pages.named ? written : written.replace(/[^:]+$/, name => numeralIn(name) ?? name);
}

/** A page's set is its number modulo the sets, and its tag is the quotient. */
export function pageOfTlbEntry({page, set, tag, process}: TlbEntry, options: Options): string {
	if (page !== undefined) {
		return page;
	}

	const sets = tlbSets(options);
	if (Number(set) >= sets) {
		const advice = 'The sets are --tlb divided by --tlb-ways, and count from 0.';
		throw new InputError(`--tlb-entries has set ${set}, but the TLB has ${counted(sets, 'set')}. ${advice}`);
	}

	const number = (BigInt(tag!) * BigInt(sets)) + BigInt(set!);
	return process === undefined ? String(number) : `${process}:${number}`;
}

export function listedPages(pages: Pages, options: Options): ListedPage[] {
	const {preload = [], pageTable = [], tlbEntries = []} = options;
	const lists = [
		['preload', preload.map(({page}) => page)],
		['page-table', pageTable.map(({page}) => spelledFor(pages, page))],
		['tlb-entries', tlbEntries.map(entry => spelledFor(pages, pageOfTlbEntry(entry, options)))],
	] as const;
	return lists.flatMap(([flag, list]) => list.map(written => ({flag, written})));
}
