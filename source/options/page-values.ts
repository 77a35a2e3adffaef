import {nearest} from '../text/nearest.ts';
import {limits} from './limits.ts';
import {BadValue, wholeNumberIn, type ValueKind} from './values.ts';

const name = String.raw`[\p{L}\p{M}\p{Nd}_]{1,${limits.nameLength}}`;
const item = new RegExp(String.raw`^(?:(${name}):)?(${name})(?:\.\.(${name}))?$`, 'u');

/** A page, or the pages from one to another, in one process or in any. */
export type PageItem = {text: string; process: string | undefined; from: string; to: string | undefined};

export function pageItems(text: string): PageItem[] {
	return text.split(/[\s,;]+/).filter(Boolean).map(text => {
		const [, process, from, to] = item.exec(text) as Array<string | undefined> | undefined ?? [];
		if (from === undefined || (to !== undefined && !(isPageNumber(from) && isPageNumber(to) && BigInt(from) <= BigInt(to)))) {
			throw new BadValue('a list of pages such as 0..3,8 or a,b or A:1');
		}

		return {
			text, process, from, to,
		};
	});
}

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

function readDetails(entry: Record<string, unknown>): Preloaded {
	const ranges = new Map([['loaded', [0, 1e15]], ['used', [0, 1e15]], ['use', [0, 1]], ['dirty', [0, 1]], ['count', [1, 1e9]]]);
	const {page, ...details} = entry;
	const pages = typeof page === 'string' ? readNames(page) : [];
	if (pages.length !== 1) {
		throw new BadValue('a list in which each entry has one page');
	}

	return {
		...pages[0],
		...Object.fromEntries(Object.entries(details).map(([key, given]) => {
			const [least, most] = ranges.get(key) ?? [];
			const value = wholeNumberIn(String(given).replace('true', '1').replace('false', '0'));
			if (!(value >= least && value <= most)) {
				const near = ranges.has(key) ? undefined : nearest(key, [...ranges.keys()]);
				throw new BadValue('a list whose entries have a page and may have loaded and used (times), use and dirty (0 or 1) and count (from 1)', near);
			}

			return [key, value];
		})),
	};
}

function readNames(text: string): Preloaded[] {
	return pageItems(text).flatMap(({text, process, from, to}) => {
		if (to !== undefined && BigInt(to) - BigInt(from) >= mostPreloaded) {
			throw new BadValue(`at most ${mostPreloaded} pages`);
		}

		const owner = process === undefined ? '' : `${process}:`;
		return to === undefined ? [{page: text}] : Array.from({length: Number(BigInt(to) - BigInt(from)) + 1}, (_, index) => ({page: `${owner}${BigInt(from) + BigInt(index)}`}));
	});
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
		const entries = text.startsWith('[')
			? parseList(text).flatMap(entry => typeof entry === 'object' && entry !== null ? [readDetails(entry as Record<string, unknown>)] : readNames(String(entry)))
			: readNames(text);
		if (entries.length === 0 || (['loaded', 'used'] as const).some(key => new Set(entries.map(entry => entry[key] === undefined)).size > 1)) {
			throw new BadValue('a list of pages in which all have a time for loaded, or none, and likewise for used');
		}

		return entries;
	},
	write: entries => entries.every(entry => Object.keys(entry).length === 1) ? entries.map(({page}) => page).join(' ') : JSON.stringify(entries),
};
