import {nearest} from '../text/nearest.ts';
import {limits} from './limits.ts';
import {BadValue, wholeNumberIn, type ValueKind} from './values.ts';

const name = String.raw`[\p{L}\p{M}\p{Nd}_]{1,${limits.nameLength}}`;
const item = new RegExp(String.raw`^(?:(${name}):)?(${name})(?:\.\.(${name}))?$`, 'u');

/** A page, or the pages from one to another, in one process or in any. */
export type PageItem = {text: string; process: string | undefined; from: string; to: string | undefined};

function isRange(from: string, to: string): boolean {
	return isPageNumber(from) && isPageNumber(to) && BigInt(from) <= BigInt(to);
}

export function pageItems(text: string): PageItem[] {
	return text.split(/[\s,;]+/).filter(Boolean).map(text => {
		const [, process, from, to] = item.exec(text) as Array<string | undefined> | undefined ?? [];
		if (from === undefined || (to !== undefined && !isRange(from, to))) {
			throw new BadValue('a list of pages such as 0..3,8 or a,b or A:1');
		}

		return {
			text, process, from, to,
		};
	});
}

export const isOnePage = (text: string): boolean => item.test(text) && !text.includes('..');

export function isPageNumber(text: string): boolean {
	return /^(?:\d+|0x[\da-f]+)$/i.test(text) && BigInt(text) < 2n ** 64n;
}

/** Kept as text: which pages it stands for is known only once the input is read. */
export const pageSet: ValueKind<string> = {
	placeholder: 'PAGES',
	read(text) {
		const items = pageItems(text);
		if (items.length === 0) {
			throw new BadValue('a list of pages such as 0..3,8');
		}

		return items.map(({text}) => text).join(',');
	},
	write: value => value,
};

/** A page that is in memory at the start. `loaded` and `used` are times that only set the order. */
export type Preloaded = {page: string; loaded?: number; used?: number; use?: number; dirty?: number; count?: number};

export const preloadDefaults = {
	loaded: 0, used: 0, use: 0, dirty: 0, count: 1,
};

const mostPreloaded = 65_536;

/** The least and the most that each detail of a preloaded page may be. */
const detailRanges = new Map(Object.entries({
	loaded: [0, 1e15], used: [0, 1e15], use: [0, 1], dirty: [0, 1], count: [1, 1e9],
}));

/** Undefined if there is no such detail, or it cannot have that value. */
export function detailIn(key: string, given: unknown): number | undefined {
	const [least, most] = detailRanges.get(key) ?? [];
	const value = wholeNumberIn(String(given).replace('true', '1').replace('false', '0'));
	return value >= least && value <= most ? value : undefined;
}

function readDetail(key: string, given: unknown): number {
	const value = detailIn(key, given);
	if (value !== undefined) {
		return value;
	}

	const details = 'loaded and used (times), use and dirty (0 or 1) and count (from 1)';
	const near = detailRanges.has(key) ? undefined : nearest(key, [...detailRanges.keys()]);
	throw new BadValue(`a list whose entries have a page and may have ${details}`, near);
}

function readDetails({page, ...details}: Record<string, unknown>): Preloaded {
	const pages = typeof page === 'string' ? readNames(page) : [];
	if (pages.length !== 1) {
		throw new BadValue('a list in which each entry has one page');
	}

	const values = Object.entries(details).map(([key, given]) => [key, readDetail(key, given)] as const);
	return {...pages[0], ...Object.fromEntries(values)};
}

function readNames(text: string): Preloaded[] {
	return pageItems(text).flatMap(({text, process, from, to}) => {
		if (to === undefined) {
			return [{page: text}];
		}

		const length = Number(BigInt(to) - BigInt(from)) + 1;
		if (length > mostPreloaded) {
			throw new BadValue(`at most ${mostPreloaded} pages`);
		}

		const owner = process === undefined ? '' : `${process}:`;
		return Array.from({length}, (_, index) => ({page: `${owner}${BigInt(from) + BigInt(index)}`}));
	});
}

function readEntry(entry: unknown): Preloaded[] {
	if (typeof entry === 'object' && entry !== null) {
		return [readDetails(entry as Record<string, unknown>)];
	}

	return readNames(typeof entry === 'string' ? entry : JSON.stringify(entry));
}

function parseList(text: string): unknown[] {
	try {
		return JSON.parse(text) as unknown[];
	} catch {
		throw new BadValue('a list of pages such as "a b c"');
	}
}

/** Pages in a row, or a JSON list in which a page may be an object with its times and bits. */
export const preloadList: ValueKind<Preloaded[]> = {
	placeholder: 'PAGES',
	read(text) {
		const entries = text.startsWith('[') ? parseList(text).flatMap(entry => readEntry(entry)) : readNames(text);
		const onlySomeHave = (key: keyof Preloaded): boolean => new Set(entries.map(entry => key in entry)).size > 1;
		if (entries.length === 0 || onlySomeHave('loaded') || onlySomeHave('used')) {
			throw new BadValue('a list of pages in which all have a time for loaded, or none, and likewise for used');
		}

		return entries;
	},
	write(entries) {
		const hasDetails = entries.some(entry => Object.keys(entry).length > 1);
		return hasDetails ? JSON.stringify(entries) : entries.map(({page}) => page).join(' ');
	},
	asData: entries => entries,
};
