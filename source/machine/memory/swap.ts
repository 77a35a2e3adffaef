import type {Page} from '../../log/events.ts';
import type {State} from '../../log/state.ts';
import type {Parts} from '../parts.ts';

/** Swap space. By default each page has a block of its own from the start, and keeps it. */
export class Swap {
	protected readonly state: State;

	constructor({state}: Parts) {
		this.state = state;
	}

	blockOf(page: Page): number {
		return this.state.blocks.numberOf(page);
	}

	/** Whether a page could leave memory without losing a write. */
	canSave(_page: Page): boolean {
		return true;
	}

	/** Gives a page its contents. With `joins` it is part of the read before. With `ahead` no access needs it yet. */
	read(page: Page, joins?: boolean, ahead?: boolean): void {
		const {totals, processes, log} = this.state;
		log.emit?.({
			type: 'page-in', page, block: this.blockOf(page), joins, ahead,
		});
		totals.pageIns++;
		totals.diskReads += joins ? 0 : 1;
		processes.charge(processes.accounts.pageIns, page);
	}

	/** Brings a dirty page's block up to date, which makes the page clean. */
	write(page: Page, joins?: boolean): void {
		const {totals, processes, log, dirty} = this.state;
		log.emit?.({
			type: 'page-out', page, block: this.blockOf(page), joins,
		});
		totals.pageOuts++;
		totals.diskWrites += joins ? 0 : 1;
		processes.charge(processes.accounts.pageOuts, page);
		dirty.set(page, 0);
	}

	/** A given page table says that the page is on disk. */
	startOnDisk?(page: Page): void;

	/** The page's copy is of no more use: the page was written to, or its process has ended. */
	discard?(page: Page): void;
}
