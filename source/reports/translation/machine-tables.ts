// The page table, the free frames, the TLB and memory, as an exam prints them before the accesses and after them.
import {tlbPlaceOf} from '../../analysis/translation.ts';
import {internal} from '../../log/containers/specs.ts';
import {none, type Page} from '../../log/events.ts';
import type {State} from '../../log/state.ts';
import {givenState} from '../../machine/given-state.ts';
import {isGiven, policyOf} from '../../machine/setup.ts';
import {geometryOf} from '../../machine/translation/geometry.ts';
import {permissionsOf} from '../../machine/translation/protection.ts';
import type {TableEntry} from '../../options/given-values.ts';
import {pageItems, preloadDefaults} from '../../options/page-values.ts';
import {counted, grouped} from '../../text/numbers.ts';
import type {Run} from '../../timeline/run.ts';
import {tlbSets} from '../../traces/listed-pages.ts';
import {pageOrderOf} from '../../traces/page-order.ts';
import {
	abridged, folded, type Paper, type Section,
} from '../tables/fitting.ts';
import type {Sheet} from '../tables/sheet.ts';
import {inBase, tagText} from './access-table.ts';
import {addressFields} from './address-fields.ts';
import {memorySection} from './memory-table.ts';
import {UpperTables, type Column} from './upper-tables.ts';

/** A table is printed `whole` however long it is. A `blank` worksheet keeps all that its answers may depend on. */
export type Printing = {run: Run; state: State; paper: Paper; whole: boolean; blank: boolean};

type Listing = {pages: Page[]; needed: ReadonlySet<Page>};

const mostEntries = 64;
const mostFreeFrames = 16;

function shownOf({pages, needed}: Listing, {whole}: Printing): Page[] {
	return whole ? pages : abridged(pages, mostEntries, page => needed.has(page));
}

/** A table of pages. A long one is cut down to those that are needed and some others, and its caption says so. */
function pageSection(caption: string, listing: Listing, columns: Column[], printing: Printing): Section {
	const [{pages}, {paper}] = [listing, printing];
	const shown = shownOf(listing, printing);
	const rows = shown.map(page => columns.map(([, cell]) => cell(page)));
	const sheet: Sheet = {heads: columns.map(([head]) => head), rows, labels: 0};
	const share = `These are ${shown.length} of its ${grouped(pages.length)} entries, with all that are accessed.`;
	const omission = shown.length < pages.length ? ` ${share} --steps prints them all.` : '';
	return {text: caption + omission, sheet: rows.length === 0 ? undefined : folded(sheet, paper)};
}

/** The entries that are given, in the order listed. Preloaded pages count as such. */
function givenEntries({trace: {pages}, options}: Run): ReadonlyMap<Page, TableEntry> {
	const preloaded = options.preload?.map(entry => [pages.find(entry.page)!, entry] as const);
	return preloaded ? new Map(preloaded) : givenState(pages, options).rows;
}

function placeColumns({run, state}: Printing): Column[] {
	const {valid} = permissionsOf(run);
	function place(page: Page): string {
		const frame = state.frames.frameOf(page);
		if (frame !== none) {
			return `${state.frameNumbers.label(frame)}${state.present.get(page) === 1 ? '' : ' (buffer)'}`;
		}

		return valid?.[page] === 0 ? 'invalid' : (state.blockOf(page) === none ? 'none' : 'disk');
	}

	return [['page', page => run.trace.pages.label(page)], ['frame', place]];
}

/** The columns that some entry has. */
function detailColumns({run, state}: Printing, entries: ReadonlyMap<Page, TableEntry>): Column[] {
	const {readOnly} = permissionsOf(run);
	const isUsed = (key: keyof TableEntry): boolean => [...entries.values()].some(entry => entry[key] !== undefined);
	const column = (key: keyof TableEntry, usual: (page: Page) => string | number): Column[] =>
		isUsed(key) ? [[key, page => String(entries.get(page)![key] ?? usual(page))]] : [];
	const details = Object.entries(preloadDefaults) as Array<[keyof typeof preloadDefaults, number]>;
	return [
		...column('protection', page => entries.get(page)!.invalid ? '-' : (readOnly?.[page] === 1 ? 'r--' : 'rw-')),
		...column('block', () => '-'),
		...details.flatMap(([key, usual]) => column(key, page => state.present.get(page) === 1 ? usual : '-')),
	];
}

/** Whether the table has an entry for every page that `--valid` names. */
function listsAllValid({trace: {pages}}: Run, valid: string, entries: ReadonlyMap<Page, TableEntry>): boolean {
	return pageItems(valid).every(({text, process, from, to}) => {
		const length = to === undefined ? 1 : Number(BigInt(to) - BigInt(from)) + 1;
		const nameAt = (index: number): string => to === undefined
			? text
			: `${process === undefined ? '' : `${process}:`}${BigInt(from) + BigInt(index)}`;
		const isListed = (_: unknown, index: number): boolean => entries.has(pages.find(nameAt(index)) ?? none);
		return length <= entries.size && Array.from({length}, isListed).every(Boolean);
	});
}

function aboutOtherPages(run: Run, entries: ReadonlyMap<Page, TableEntry>, noEntry: string): string {
	const {valid, anonymous} = run.options;
	const absent = anonymous ? 'in no frame and no block' : 'on disk';
	if (valid !== undefined && listsAllValid(run, valid, entries)) {
		return `A page with ${noEntry} is invalid.`;
	}

	const onlyValid = valid === undefined ? '' : `The valid pages are ${valid.replaceAll(',', ', ')}. `;
	return `${onlyValid}A ${valid === undefined ? '' : 'valid '}page with ${noEntry} is ${absent}.`;
}

/** What stands in for the times that an entry lacks. Either every page in memory has a time, or none has. */
function aboutOrder({loaded, used}: TableEntry): string {
	if (loaded === undefined) {
		return ` The pages in memory were loaded${used === undefined ? ' and used' : ''} in the order listed.`;
	}

	return used === undefined ? ' The pages in memory were used in the order in which they were loaded.' : '';
}

/** Undefined for a flat table, and where the tables are too many to print. */
function upperTablesOf(listing: Listing, printing: Printing): UpperTables | undefined {
	const {run, state, whole} = printing;
	if (geometryOf(run).indexBits.length === 1 || listing.pages.length === 0) {
		return undefined;
	}

	const upper = new UpperTables(run, state, [...shownOf(listing, printing), ...listing.needed]);
	return whole || upper.count <= mostEntries ? upper : undefined;
}

function givenPageTable(printing: Printing, entries: ReadonlyMap<Page, TableEntry>): Section[] {
	const {run, state, blank} = printing;
	const {trace, options} = run;
	const accessed = new Set(trace.accessed);
	const resident = [...entries.keys()].filter(page => state.present.get(page) === 1);
	const absent = [...accessed].filter(page => state.present.get(page) === 0);
	const mayEvict = !options.frozen && resident.length + absent.length > options.frames;
	const order = options.frozen || resident.length < 2 ? '' : aboutOrder(entries.get(resident[0])!);
	// A page that only the TLB gives has a place in that order. Where there is no order, it is left to the TLB.
	const length = options.frozen && options.tlbEntries ? options.pageTable?.length ?? 0 : entries.size;
	const pages = [...entries.keys()].slice(0, length);
	const others = aboutOtherPages(run, entries, length < entries.size ? 'no entry here or in the TLB' : 'no entry');
	const listing = {pages, needed: blank && mayEvict ? new Set([...accessed, ...resident]) : accessed};
	const upper = upperTablesOf(listing, printing);
	const subject = upper ? 'The page table\'s last level' : 'The page table';
	const caption = `${pages.length === 0 ? 'No page table is given' : subject}. ${others}${order}`;
	// With the page beside it, a worksheet's entry could be found with no walk.
	const place = placeColumns(printing).slice(upper && blank ? 1 : 0);
	const columns = [...upper?.placeColumns() ?? [], ...place, ...detailColumns(printing, entries)];
	return [...upper?.sections(printing.paper) ?? [], pageSection(caption, listing, columns, printing)];
}

function aboutFreeFrames({run: {trace, options}, state, whole}: Printing): string {
	const {frames, frameNumbers, totals} = state;
	const count = frames.count - totals.resident;
	const length = whole ? Math.max(mostFreeFrames, options.freeFrames?.length ?? 0) : mostFreeFrames;
	const free = new Set(givenState(trace.pages, options).freeFrames.slice(0, length));
	for (let frame = 0; frame < frames.count && free.size < length; frame++) {
		if (frames.pageIn(frame) === none) {
			free.add(frame);
		}
	}

	const labels = [...free].map(frame => frameNumbers.label(frame)).join(', ');
	const more = count > free.size ? ` and ${grouped(count - free.size)} more` : '';
	return count === 0 ? 'No frame is free.' : `Free frames are taken in this order: ${labels}${more}.`;
}

function aboutHand({run: {options}, state: {frameNumbers}}: Printing): string {
	const start = frameNumbers.spell(options.hand ?? frameNumbers.numberOf(0));
	const hasHand = policyOf(options).options?.includes('hand');
	return hasHand ? ` The hand starts at frame ${start}, and goes by rising numbers.` : '';
}

function tlbSection(caption: string, pages: Page[], printing: Printing): Section {
	const {run} = printing;
	const [page, frame] = placeColumns(printing);
	const tag = (page: Page): string => {
		const text = tagText(run, tlbPlaceOf(page, run).tag);
		return run.trace.pages.processes.count === 0 ? text : `${run.trace.pages.process(page)}:${text}`;
	};

	const inSets: Column[] = [['set', page => inBase(run, tlbPlaceOf(page, run).set)], ['tag', tag], frame];
	const columns = tlbSets(run.options) > 1 ? inSets : [page, frame];
	return pageSection(caption, {pages, needed: new Set(run.trace.accessed)}, columns, printing);
}

function givenTlb(printing: Printing): Section {
	const {run} = printing;
	const {trace, options} = run;
	const sets = tlbSets(options);
	const setOf = (page: Page): number => tlbPlaceOf(page, run).set;
	const pages = givenState(trace.pages, options).tlb.toSorted((a, b) => setOf(a) - setOf(b));
	const shape = sets > 1 ? `in ${sets} sets of ${options.tlbWays}` : 'and is fully associative';
	const rule = options.tlbPolicy === 'random' ? 'at random' : `by ${options.tlbPolicy.toUpperCase()}`;
	const replacing = options.frozen ? '' : ` It replaces entries ${rule}.`;
	const order = options.frozen ? '' : `, oldest first${sets > 1 ? ' in each set' : ''}`;
	const contents = pages.length === 0 ? 'It is empty.' : `These are in use${order}.`;
	const caption = `The TLB has ${counted(options.tlb, 'entry', 'entries')} ${shape}.${replacing} ${contents}`;
	return tlbSection(caption, pages, printing);
}

/** All that the exercise gives. The state must be at the start. */
export function givens(printing: Printing): Section[] {
	const {run} = printing;
	const {options} = run;
	const entries = givenEntries(run);
	const namesFrames = isGiven(options) && !options.frozen;
	return [
		...addressFields(run),
		...isGiven(options) || entries.size > 0 ? givenPageTable(printing, entries) : [],
		...namesFrames ? [{text: aboutFreeFrames(printing) + aboutHand(printing)}] : [],
		...options.tlb > 0 ? [givenTlb(printing)] : [],
		...memorySection(printing),
	];
}

function finalPageTable(printing: Printing): Section {
	const {run, state} = printing;
	const entries = givenEntries(run);
	const needed = new Set(run.trace.accessed);
	const isPresent = (page: Page): boolean => state.present.get(page) === 1;
	for (const [page, {frame}] of entries) {
		if (frame !== undefined && !isPresent(page)) {
			needed.add(page);
		}
	}

	const isKnown = (page: Page): boolean => needed.has(page) || entries.has(page) || isPresent(page);
	const pages = [...pageOrderOf(run.trace.pages).pageAt].filter(page => isKnown(page));
	const bits = (['use', 'dirty'] as const).map((bit): Column =>
		[bit, page => isPresent(page) ? String(state[bit].get(page)) : '-']);
	return pageSection('The page table at the end.', {pages, needed}, [...placeColumns(printing), ...bits], printing);
}

/** The page table and the TLB after the last access. Scheduled processes have ended by then, and left nothing. */
export function finalState(printing: Printing): Section[] {
	const {run: {trace, options}, state} = printing;
	if (options.frozen || trace.starts) {
		return [];
	}

	const tlb = state.slots.get(internal.tlb);
	const held = Array.from({length: options.tlb}, (_, slot) => tlb!.pageIn(slot)).filter(page => page !== none);
	const caption = held.length === 0 ? 'The TLB is empty at the end.' : 'The TLB at the end.';
	return [finalPageTable(printing), ...tlb ? [tlbSection(caption, held, printing)] : []];
}
