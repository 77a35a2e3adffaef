import type {Page} from '../log/events.ts';
import {lowerBound} from '../text/lists.ts';
import {cut, widthOf} from '../text/width.ts';
import {pageOrderOf, type PageOrder} from '../traces/page-order.ts';
import type {Trace} from '../traces/trace.ts';
import {reference} from './typed-form.ts';

/** Names are cut to this in tables. Numbers never are. */
const longestName = 12;

/** Names that start alike usually differ at the end, so a long one loses its middle. */
function shortened(name: string): string {
	if (widthOf(name) <= longestName) {
		return name;
	}

	const end = /(?:\P{M}\p{M}*){1,4}$/u.exec(name)?.[0] ?? '';
	return cut(name, longestName - widthOf(end)) + end;
}

const listings = new WeakMap<Trace, PageListing>();

/** The order of a trace's pages in tables, and one width for all, so that no column moves as the run goes on. */
export class PageListing {
	static of(trace: Trace): PageListing {
		const listing = listings.get(trace) ?? new PageListing(trace);
		listings.set(trace, listing);
		return listing;
	}

	readonly order: PageOrder;
	readonly labelWidth: number;
	/** The same with a mark for a write, if the trace has any. */
	readonly referenceWidth: number;
	/** The pages whose labels may be the longest. */
	private readonly candidates: Int32Array;

	private constructor(private readonly trace: Trace) {
		const {pages, writes} = trace;
		this.order = pageOrderOf(pages);
		const {pageAt} = this.order;
		const endsProcess = (row: number): boolean =>
			row === pageAt.length - 1 || pages.index.owner(pageAt[row]) !== pages.index.owner(pageAt[row + 1]);
		// Of one process's numbered pages, the last has the most digits.
		this.candidates = pages.named ? pageAt : pageAt.filter((_, row) => endsProcess(row));
		this.labelWidth = this.widest(page => this.label(page));
		this.referenceWidth = this.widest(page => reference(this.label(page), writes !== undefined));
	}

	/** The width of the widest text of any page. A page with a longer label must not have a shorter text. */
	widest(textOf: (page: Page) => string): number {
		return this.candidates.reduce((width, page) => Math.max(width, widthOf(textOf(page))), 1);
	}

	/** Where a process's pages start in `order`, and where they end. */
	rowsOf(process: number): [number, number] {
		const {order: {pageAt}, trace: {pages: {index}}} = this;
		const firstOf = (owner: number): number =>
			lowerBound(0, pageAt.length, row => index.owner(pageAt[row]) < owner);
		return [firstOf(process), firstOf(process + 1)];
	}

	label(page: Page): string {
		const {pages} = this.trace;
		return pages.named ? shortened(pages.label(page)) : pages.label(page);
	}
}
