import type {PageList} from '../log/containers/page-lists.ts';
import {none, type Page} from '../log/events.ts';
import type {PolicyContext} from './policy.ts';

/** The queue keeps at most `capacity` ghosts, and gives `rule` as its remark when one returns. */
type Spec = {capacity: number; rule: string};

/**
What 2Q and S3-FIFO share: ghosts, the names of the latest pages to be evicted from the queue for new pages. A page
that faults while it is a ghost skips that queue.
*/
export class GhostQueue {
	private readonly fault: {returning: Page};

	constructor(private readonly context: PolicyContext, private readonly list: PageList, private readonly spec: Spec) {
		this.fault = context.scratch.keepNumbers({returning: none});
	}

	remember(page: Page): void {
		const {list} = this;
		list.pushBack(page);
		if (list.size > this.spec.capacity) {
			list.remove(list.front);
		}
	}

	/** A ghost leaves the queue before the eviction that makes room for it, which could otherwise push it out. */
	onMiss(page: Page): void {
		this.fault.returning = this.list.has(page) ? page : none;
		if (this.fault.returning === page) {
			this.context.log.emit?.({type: 'remark', page, rule: this.spec.rule});
			this.list.remove(page);
		}
	}

	/** Whether a page that is being loaded was a ghost when it faulted. That holds for one load only. */
	takeBack(page: Page): boolean {
		const returns = page === this.fault.returning;
		if (returns) {
			this.fault.returning = none;
		}

		return returns;
	}
}
