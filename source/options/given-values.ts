// The values of the options that describe a given machine: its page table, its free frames and its TLB.
import {InputError} from '../text/errors.ts';
import {grouped} from '../text/numbers.ts';
import {
	BadEntry, readEntries, refuseUnknownFields, sidesOf, type Item,
} from './entry-lists.ts';
import {limits} from './limits.ts';
import {
	frameNumeralIn, isHex, numeralIn, widestFrame, type Numeral,
} from './numerals.ts';
import {
	detailIn, isOnePage, preloadDefaults, type Preloaded,
} from './page-values.ts';
import type {ValueKind} from './values.ts';

/** A row of a given page table. A valid page with no frame is on disk. */
export type TableEntry = Preloaded & {frame?: Numeral; block?: Numeral; protection?: string; invalid?: true};

/** An entry of a given TLB names its page, or else its set and its tag. */
export type TlbEntry = {frame: Numeral; page?: string; set?: Numeral; tag?: Numeral; process?: string};

export function frameIn(text: string | undefined, what = 'frame'): Numeral {
	const numeral = frameNumeralIn(text ?? '');
	if (numeral === undefined) {
		throw new BadEntry(`its ${what} must be a number of at most ${widestFrame} bits, such as 31, 0x1f or 1FH.`);
	}

	return numeral;
}

function pageIn(text: string | undefined): string {
	if (text === undefined || !isOnePage(text)) {
		throw new BadEntry('it must name one page, such as 7, 0x1f or A:7.');
	}

	return text;
}

function protectionIn(text: string): string {
	const [, write, execute] = /^r(?:(w)|-)?(?:(x)|-)?$/.exec(text.toLowerCase()) ?? ['', '?'];
	if (write === '?') {
		throw new BadEntry('its protection must be r--, r-x, rw- or rwx. A page that may not be read is "invalid".');
	}

	return `r${write ?? '-'}${execute ?? '-'}`;
}

function shortTableEntry(word: string): TableEntry {
	const [written, place] = sidesOf(word, '0=4, 2=disk or 3=invalid');
	const page = pageIn(written);
	if (/^(?:disk|invalid)$/i.test(place)) {
		return place.toLowerCase() === 'disk' ? {page} : {page, invalid: true};
	}

	if (numeralIn(place) === undefined) {
		throw new BadEntry('after the = sign, write the number of a frame, "disk" or "invalid".');
	}

	return {page, frame: frameIn(place)};
}

const detailNames = Object.keys(preloadDefaults);

function tableEntry(item: Item): TableEntry {
	if (typeof item === 'string') {
		return shortTableEntry(item);
	}

	refuseUnknownFields(item, ['page', 'frame', 'block', 'protection', ...detailNames]);
	const {page, frame, block, protection, ...details} = item as Partial<Record<string, string>>;
	const entry: TableEntry = {
		page: pageIn(page),
		...frame !== undefined && {frame: frameIn(frame)},
		...block !== undefined && {block: frameIn(block, 'block')},
		...protection !== undefined && {protection: protectionIn(protection)},
	};
	for (const [key, text] of Object.entries(details)) {
		const value = detailIn(key, text);
		if (value === undefined) {
			throw new BadEntry('use and dirty are 0 or 1, loaded and used are times, and count is 1 or more.');
		}

		// Printed tables have a 0 in these columns for a page on disk.
		if (frame === undefined && value !== 0) {
			throw new BadEntry(`only a page in a frame has ${key}. Give its frame, or leave ${key} out.`);
		}

		Object.assign(entry, frame === undefined ? {} : {[key]: value});
	}

	return entry;
}

/** What stands after the entry's page: a word if that says it all, and otherwise its fields. */
function placeOf({page: _, invalid, ...fields}: TableEntry): string | Omit<TableEntry, 'page'> {
	const isShort = Object.keys(fields).every(key => key === 'frame');
	return isShort ? fields.frame ?? (invalid ? 'invalid' : 'disk') : fields;
}

/** In the order that they are written, so that the same entries always give the same text. */
const fieldNames = ['page', 'set', 'tag', 'process', 'frame', 'block', 'protection', ...detailNames];

function writeItems(items: ReadonlyArray<string | Record<string, unknown>>): string {
	return items.every(item => typeof item === 'string') ? items.join(' ') : JSON.stringify(items, fieldNames);
}

function refusePartialTimes(entries: readonly TableEntry[]): void {
	const resident = entries.filter(({frame}) => frame !== undefined);
	for (const key of ['loaded', 'used'] as const) {
		const lacking = resident.find(entry => entry[key] === undefined);
		if (lacking && resident.some(entry => entry[key] !== undefined)) {
			const advice = 'Give it for every page in a frame, or for none.';
			throw new InputError(`--page-table has no time "${key}" for page ${lacking.page}. ${advice}`);
		}
	}
}

export const pageTableEntries: ValueKind<TableEntry[]> = {
	placeholder: 'ENTRIES',
	read(text) {
		const entries = readEntries('page-table', text, '0=4 1=7 2=disk 3=invalid', tableEntry);
		refusePartialTimes(entries);
		return entries;
	},
	write: entries => writeItems(entries.map(entry => {
		const place = placeOf(entry);
		return typeof place === 'string' ? `${entry.page}=${place}` : entry;
	})),
	asData: entries => new Map(entries.map(entry => [entry.page, placeOf(entry)])),
};

function tlbEntry(item: Item): TlbEntry {
	if (typeof item === 'string') {
		const [page, frame] = sidesOf(item, '11=12, a page and its frame');
		return {page: pageIn(page), frame: frameIn(frame)};
	}

	refuseUnknownFields(item, ['page', 'set', 'tag', 'frame', 'process']);
	const {page, set, tag, frame, process} = item as Partial<Record<string, string>>;
	if (page !== undefined && (set ?? tag) === undefined) {
		return {page: pageIn(process === undefined ? page : `${process}:${page}`), frame: frameIn(frame)};
	}

	if (page !== undefined || tag === undefined) {
		throw new BadEntry('give either its page, or its set and its tag.');
	}

	const owner = process === undefined ? {} : {process: pageIn(process)};
	return {
		set: frameIn(set ?? '0', 'set'), tag: frameIn(tag, 'tag'), frame: frameIn(frame), ...owner,
	};
}

export const tlbEntries: ValueKind<TlbEntry[]> = {
	placeholder: 'ENTRIES',
	read: text => readEntries('tlb-entries', text, '11=12 7=4', tlbEntry),
	write: entries => writeItems(entries.map(entry => entry.page ? `${entry.page}=${entry.frame}` : entry)),
	asData: entries => entries,
};

function framesIn(item: Item): Numeral[] {
	const [first, last = first, ...more] = typeof item === 'string' ? item.split('..') : [];
	const [from, to] = [frameIn(first), frameIn(last)];
	const length = Number(to) - Number(from) + 1;
	if (more.length > 0 || length < 1 || length > limits.entries) {
		throw new BadEntry(`a range must go up, as 13..16 does, and have at most ${grouped(limits.entries)} frames.`);
	}

	const numbers = Array.from({length}, (_, index) => Number(from) + index);
	return numbers.map(number => isHex(from) ? `0x${number.toString(16)}` : String(number));
}

export const frameList: ValueKind<Numeral[]> = {
	placeholder: 'FRAMES',
	read(text) {
		let count = 0;
		return readEntries('free-frames', text, '13,14', item => {
			const frames = framesIn(item);
			count += frames.length;
			if (count > limits.givenEntries) {
				throw new BadEntry(`at most ${grouped(limits.givenEntries)} frames can be named. Add more with -f.`);
			}

			return frames;
		}).flat();
	},
	write: frames => frames.join(','),
};

type Naming = {pageTable?: TableEntry[]; freeFrames?: Numeral[]; tlbEntries?: TlbEntry[]};

/** Every frame that the options name, as often as they name it. */
export function namedFrames({pageTable = [], freeFrames = [], tlbEntries = []}: Naming): Numeral[] {
	return [...[...pageTable, ...tlbEntries].flatMap(({frame}) => frame ?? []), ...freeFrames];
}

/** How many different frames that is, which is the size of memory unless `-f` is given. Undefined for none. */
export function namedFrameCount(options: Naming): number | undefined {
	const {size} = new Set(namedFrames(options).map(Number));
	return size > 0 ? size : undefined;
}
