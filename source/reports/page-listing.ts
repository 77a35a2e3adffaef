import {reference} from '../analysis/outcome.ts';
import type {Page} from '../log/events.ts';
import {cut, widthOf} from '../text/width.ts';
import {orderPages, type PageOrder} from '../traces/page-order.ts';
import type {Trace} from '../traces/trace.ts';

/** Names are cut to this in tables. Numbers never are. */
const longestName = 12;

const listings = new WeakMap<Trace, PageListing>();

/** How a trace's pages stand in tables: their order, and one width for all, so that no column moves as the run goes on. */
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

	private constructor(private readonly trace: Trace) {
		const {pages, writes} = trace;
		this.order = orderPages(pages);
		// Of one process's numbered pages, the last has the most digits.
		const widest = this.order.pageAt.filter((page, row, all) => pages.named || row === all.length - 1 || pages.index.owner(page) !== pages.index.owner(all[row + 1]));
		const marked = writes.includes(1);
		this.labelWidth = widest.reduce((width, page) => Math.max(width, widthOf(this.label(page))), 1);
		this.referenceWidth = widest.reduce((width, page) => Math.max(width, widthOf(reference(this.label(page), marked))), 1);
	}

	/** Where a process's pages start in `order`, and where they end. */
	rowsOf(process: number): [number, number] {
		const {order: {pageAt}, trace: {pages: {index}}} = this;
		const firstOf = (owner: number): number => {
			let low = 0;
			for (let high = pageAt.length; low < high;) {
				const middle = (low + high) >> 1;
				[low, high] = index.owner(pageAt[middle]) < owner ? [middle + 1, high] : [low, middle];
			}

			return low;
		};

		return [firstOf(process), firstOf(process + 1)];
	}

	label(page: Page): string {
		const {pages} = this.trace;
		return pages.named ? cut(pages.label(page), longestName) : pages.label(page);
	}
}
