// The state that a given machine starts from, with its pages and frames looked up and checked against each other.
import type {Frame, Page} from '../log/events.ts';
import {Blocks, Numbering} from '../log/numbering.ts';
import {namedFrames, type TableEntry} from '../options/given-values.ts';
import {isHex} from '../options/numerals.ts';
import type {Options} from '../options/table.ts';
import {InputError} from '../text/errors.ts';
import {counted} from '../text/numbers.ts';
import {quote} from '../text/quoting.ts';
import {pageOfTlbEntry, spelledFor} from '../traces/listed-pages.ts';
import type {Pages} from '../traces/pages.ts';

export type GivenState = {
	/** The rows of the page table in the order listed, and then those that only the TLB gives. */
	rows: ReadonlyMap<Page, TableEntry>;
	/** The pages whose rows refuse every access, and those whose rows refuse a write. */
	invalid: Page[];
	unwritable: Page[];
	/** Oldest first. */
	tlb: readonly Page[];
	freeFrames: readonly Frame[];
	frameNumbers: Numbering;
	blocks: Blocks;
};

/** The part of that which does not depend on the size of memory. `named` has each named frame's number once. */
type Entries = Omit<GivenState, 'freeFrames' | 'frameNumbers'> & {named: number[]; isInHex: boolean};

function pageOf(pages: Pages, written: string, flag: string): Page {
	const page = pages.find(spelledFor(pages, written));
	if (page === undefined) {
		throw new InputError(`--${flag} has ${quote(written)}, which is not a page of this run.`);
	}

	return page;
}

function tableRows(pages: Pages, {pageTable = []}: Options): Map<Page, TableEntry> {
	const rows = new Map<Page, TableEntry>();
	for (const entry of pageTable) {
		const page = pageOf(pages, entry.page, 'page-table');
		if (rows.has(page)) {
			throw new InputError(`--page-table has page ${entry.page} twice. Keep one entry for it.`);
		}

		rows.set(page, entry);
	}

	return rows;
}

/** Returns the TLB's pages, and adds a row for each that the table does not list. */
function addTlbRows(rows: Map<Page, TableEntry>, pages: Pages, options: Options): Page[] {
	const held = new Set<Page>();
	for (const entry of options.tlbEntries ?? []) {
		const written = pageOfTlbEntry(entry, options);
		const page = pageOf(pages, written, 'tlb-entries');
		const name = `page ${written}${entry.tag === undefined ? '' : ` (set ${entry.set}, tag ${entry.tag})`}`;
		const row = rows.get(page) ?? {page: written, frame: entry.frame};
		if (held.has(page)) {
			throw new InputError(`--tlb-entries has ${name} twice. Keep one entry for it.`);
		}

		if (Number(row.frame) !== Number(entry.frame)) {
			const place = row.frame === undefined ? (row.invalid ? 'as invalid' : 'on disk') : `in frame ${row.frame}`;
			const conflict = `--tlb-entries has ${name} in frame ${entry.frame}, but the page table has it ${place}.`;
			throw new InputError(`${conflict} The TLB holds copies of the table's entries.`);
		}

		held.add(page);
		rows.set(page, row);
	}

	return [...held];
}

/** From each frame's or block's number to a row that has it. */
function holders(rows: GivenState['rows'], place: 'frame' | 'block', mayShare: boolean): Map<number, TableEntry> {
	const found = new Map<number, TableEntry>();
	for (const row of [...rows.values()].filter(row => row[place] !== undefined)) {
		const other = found.get(Number(row[place]));
		if (other !== undefined && !mayShare) {
			const problem = `The given machine has pages ${other.page} and ${row.page} both in ${place} ${row[place]}.`;
			const exception = place === 'frame' ? ' Only under --frozen can pages share a frame.' : '';
			throw new InputError(`${problem} Give each its own.${exception}`);
		}

		found.set(Number(row[place]), row);
	}

	return found;
}

function checkFrames(rows: GivenState['rows'], options: Options): void {
	const taken = holders(rows, 'frame', options.frozen);
	const free = new Set<number>();
	for (const frame of options.freeFrames ?? []) {
		const holder = taken.get(Number(frame));
		if (holder !== undefined || free.has(Number(frame))) {
			const problem = holder ? `, but page ${holder.page} is in it` : ' twice';
			throw new InputError(`--free-frames has frame ${frame}${problem}.`);
		}

		free.add(Number(frame));
	}
}

function blocksOf(rows: GivenState['rows'], pageCount: number): Blocks {
	holders(rows, 'block', false);
	const given = [...rows].flatMap(([page, {block}]) => block === undefined ? [] : [{page, block}]);
	const numbers = new Map(given.map(({page, block}) => [page, Number(block)]));
	return new Blocks(pageCount, numbers, given.some(({block}) => isHex(block)));
}

function entriesOf(pages: Pages, options: Options): Entries {
	const rows = tableRows(pages, options);
	const tlb = addTlbRows(rows, pages, options);
	checkFrames(rows, options);
	const named = namedFrames(options);
	const pagesWhere = (isSo: (row: TableEntry) => boolean): Page[] =>
		[...rows.keys()].filter(page => isSo(rows.get(page)!));
	return {
		rows,
		invalid: pagesWhere(({invalid = false}) => invalid),
		unwritable: pagesWhere(({protection}) => protection?.includes('w') === false),
		tlb,
		blocks: blocksOf(rows, pages.count),
		named: [...new Set(named.map(Number))],
		isInHex: named.some(frame => isHex(frame)),
	};
}

function withFrames({named, isInHex, ...entries}: Entries, {frames, freeFrames = []}: Options): GivenState {
	if (frames < named.length) {
		const problem = `--frames ${frames} is too few: the given machine names ${counted(named.length, 'frame')}.`;
		throw new InputError(`${problem} Leave --frames out, or give at least that many.`);
	}

	const frameNumbers = new Numbering(frames, named, isInHex);
	return {frameNumbers, freeFrames: freeFrames.map(frame => frameNumbers.indexOf(Number(frame))), ...entries};
}

/** The options that `Entries` follow from. */
const entryOptions = ['pageTable', 'tlbEntries', 'freeFrames', 'tlb', 'tlbWays', 'frozen'] as const;

/** A table may have a million rows. Several parts of a machine ask in turn, and so does each run of a comparison. */
const latest = new WeakMap<Pages, {options: Options; pageCount: number; entries: Entries; state?: GivenState}>();

/** With nothing given, memory is empty. Throws an `InputError`, which names the entry, if the givens disagree. */
export function givenState(pages: Pages, options: Options): GivenState {
	let known = latest.get(pages);
	if (known?.pageCount !== pages.count || entryOptions.some(name => known!.options[name] !== options[name])) {
		known = {options, pageCount: pages.count, entries: entriesOf(pages, options)};
	} else if (known.options.frames !== options.frames) {
		known = {options, pageCount: pages.count, entries: known.entries};
	}

	latest.set(pages, known);
	known.state ??= withFrames(known.entries, options);
	return known.state;
}
