import type {Page} from '../log/events.ts';
import type {State} from '../log/state.ts';

/** The disk, which holds a block for each page. */
export class Swap {
	constructor(private readonly state: State) {}

	read(page: Page): void {
		const {totals, log} = this.state;
		log.emit?.({type: 'page-in', page, block: this.state.blockOf(page)});
		totals.pageIns++;
		totals.diskReads++;
	}

	/** Brings a dirty page's block up to date, which makes the page clean. */
	write(page: Page): void {
		const {totals, log, dirty} = this.state;
		log.emit?.({type: 'page-out', page, block: this.state.blockOf(page)});
		totals.pageOuts++;
		totals.diskWrites++;
		dirty.set(page, 0);
	}
}
