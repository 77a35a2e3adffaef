import type {PageList} from '../log/containers/page-lists.ts';
import {none, type Page} from '../log/events.ts';
import type {PolicyContext} from './policy.ts';

/** What 2Q and S3-FIFO share: the names of the latest pages to be evicted from the queue of newcomers. One that returns is no newcomer. */
export class GhostQueue {
	private readonly fault: {returning: Page};

	/** It keeps at most `most` ghosts, and gives `rule` as its remark when one returns. */
	constructor(private readonly context: PolicyContext, private readonly list: PageList, private readonly most: number, private readonly rule: string) {
		this.fault = context.scratch.keepNumbers({returning: none});
	}

	remember(page: Page): void {
		const {list} = this;
		list.pushBack(page);
		if (list.size > this.most) {
			list.remove(list.front);
		}
	}

	/** A ghost leaves the queue before the eviction that makes room for it, which could otherwise push it out. */
	onMiss(page: Page): void {
		this.fault.returning = this.list.has(page) ? page : none;
		if (this.fault.returning === page) {
			this.context.log.emit?.({type: 'remark', page, rule: this.rule});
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
