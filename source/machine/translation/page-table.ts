import type {Page} from '../../log/events.ts';
import type {State} from '../../log/state.ts';
import type {Hooks} from '../hooks.ts';
import type {Parts} from '../parts.ts';
import {Walker} from './walker.ts';

/**
The page table. It has an entry for each page, which with levels the `Walker` must first find:

    ┌───────┬───────────┬─────────┬─────┬───────┬──────┬────────────────────────────────────┐
    │ valid │ read-only │ present │ use │ dirty │ lock │ the frame if present, or the block │
    └───────┴───────────┴─────────┴─────┴───────┴──────┴────────────────────────────────────┘

- valid, read-only: fixed for the run, and kept by `Protection`.
- present: the page is in its frame. An access to a page that is not present faults.
- use, dirty: the processor sets the first on every access, and the second on a write.
- lock: the page may not be a victim, because of `--lock` or because the disk is filling its frame.

The last four bits are in `State`, as are the frame (`frames.frameOf`) and the block (`blockOf`).
*/
export class PageTable {
	private readonly state: State;
	private readonly hooks: Hooks;
	private readonly walker: Walker | undefined;

	constructor(parts: Parts) {
		this.state = parts.state;
		this.hooks = parts.hooks;
		this.walker = Walker.of(parts);
	}

	/** The hardware reads a valid page's entry. Returns whether the page is present. */
	walk(page: Page): boolean {
		this.walker?.walk(page);
		return this.state.present.get(page) === 1;
	}

	walkToInvalid(page: Page): void {
		this.walker?.walkToInvalid(page);
	}

	/** Whether a page may be a victim: it is present, and not locked. */
	mayEvict(page: Page): boolean {
		return this.state.present.get(page) === 1 && this.state.lock.get(page) === 0;
	}

	map(page: Page, isLocked: boolean): void {
		this.walker?.makeTables(page);
		this.state.present.set(page, 1);
		this.state.lock.set(page, isLocked ? 1 : 0);
	}

	/** The dirty bit stays until the page is written or discarded. */
	unmap(page: Page): void {
		this.hooks.beforeUnmap?.(page);
		this.state.present.set(page, 0);
		this.state.use.set(page, 0);
		this.hooks.afterUnmap?.(page);
	}
}
