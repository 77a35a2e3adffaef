import type {Page, Recorder} from '../events.ts';
import type {Store} from '../store.ts';

/** Which tables of a multi-level page table exist. Each table that the run could need has an id. */
export class PageTables {
	private readonly made: Uint8Array;

	constructor(readonly count: number, store: Store, private readonly log: Recorder) {
		this.made = store.add(new Uint8Array(count));
	}

	exists(table: number): boolean {
		return this.made[table] === 1;
	}

	/** `page` is one that the table is on the way to. Levels count from 1 at the root. */
	make(table: number, {page, level, bytes}: {page: Page; level: number; bytes: number}): void {
		this.log.emit?.({
			type: 'new-table', page, level, table, bytes,
		});
		this.made[table] = 1;
	}

	/** Tables are never freed: this only undoes `make`. */
	unmake(table: number): void {
		this.made[table] = 0;
	}
}
