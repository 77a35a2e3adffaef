import {none, type Page, type Recorder} from '../events.ts';
import type {Store} from '../store.ts';

/** Numbered places that hold a page each, where no page is in two: which page is in a place, and the other way round. */
export class Places {
	// Both hold their value plus one, so that memory fresh from the system already means "none".
	private readonly pages: Int32Array;
	private readonly places: Int32Array;

	constructor(readonly count: number, pageCount: number, store: Store, protected readonly log: Recorder) {
		this.pages = store.add(new Int32Array(count));
		this.places = store.add(new Int32Array(pageCount));
	}

	pageIn(place: number): Page {
		return this.pages[place] - 1;
	}

	protected placeOf(page: Page): number {
		return this.places[page] - 1;
	}

	protected link(page: Page, place: number): void {
		this.pages[place] = page + 1;
		this.places[page] = place + 1;
	}

	protected unlink(page: Page, place: number): void {
		this.pages[place] = none + 1;
		this.places[page] = none + 1;
	}
}

/** The entries of the TLB, the blocks of swap, or the slots of the cache. */
export class Slots extends Places {
	constructor(private readonly spec: {name: string; count: number}, pageCount: number, store: Store, log: Recorder) {
		super(spec.count, pageCount, store, log);
	}

	slotOf(page: Page): number {
		return this.placeOf(page);
	}

	place(page: Page, slot: number): void {
		this.log.emit?.({
			type: 'place', page, table: this.spec.name, slot,
		});
		this.link(page, slot);
	}

	/** Takes a page out, and returns the slot that it had. */
	vacate(page: Page): number {
		const slot = this.placeOf(page);
		this.log.emit?.({
			type: 'vacate', page, table: this.spec.name, slot,
		});
		this.unlink(page, slot);
		return slot;
	}
}
