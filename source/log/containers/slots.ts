import {none, type Page, type Recorder} from '../events.ts';
import type {Store} from '../store.ts';
import type {SlotsSpec} from './specs.ts';

/** A one-to-one map between numbered slots and pages, which can be read in both directions. */
export class SlotMap {
	// Both hold their value plus one, so that a new array of zeros already means `none`.
	private readonly pages: Int32Array;
	private readonly slots: Int32Array;

	constructor(readonly count: number, pageCount: number, store: Store, protected readonly log: Recorder) {
		this.pages = store.add(new Int32Array(count));
		this.slots = store.add(new Int32Array(pageCount));
	}

	pageIn(slot: number): Page {
		return this.pages[slot] - 1;
	}

	protected find(page: Page): number {
		return this.slots[page] - 1;
	}

	/** Changes only the way from the page to its slot. */
	protected point(page: Page, slot: number): void {
		this.slots[page] = slot + 1;
	}

	protected link(page: Page, slot: number): void {
		this.pages[slot] = page + 1;
		this.slots[page] = slot + 1;
	}

	protected unlink(page: Page, slot: number): void {
		this.pages[slot] = none + 1;
		this.slots[page] = none + 1;
	}
}

/** The entries of the TLB, the blocks of swap, or the slots of the cache. */
export class Slots extends SlotMap {
	constructor(private readonly spec: SlotsSpec, pageCount: number, store: Store, log: Recorder) {
		super(spec.count, pageCount, store, log);
	}

	slotOf(page: Page): number {
		return this.find(page);
	}

	place(page: Page, slot: number): void {
		this.log.emit?.({
			type: 'place', page, table: this.spec.name, slot,
		});
		this.link(page, slot);
	}

	/** Takes a page out, and returns the slot that it had. */
	vacate(page: Page): number {
		const slot = this.find(page);
		this.log.emit?.({
			type: 'vacate', page, table: this.spec.name, slot,
		});
		this.unlink(page, slot);
		return slot;
	}
}
