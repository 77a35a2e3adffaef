import type {Slots} from '../../log/containers/slots.ts';
import {internal} from '../../log/containers/specs.ts';
import {none, type Frame, type Page} from '../../log/events.ts';
import type {State} from '../../log/state.ts';
import type {Parts} from '../parts.ts';

/** A direct-mapped cache of whole pages, indexed by physical address: frame f can only use slot f mod N. */
export class Cache {
	private readonly state: State;
	private readonly slots: Slots;

	constructor({state, options}: Parts) {
		this.state = state;
		this.slots = state.slotTable({name: internal.cache, internal: true, count: options.cachePages});
	}

	access(page: Page, frame: Frame): void {
		const slot = frame % this.slots.count;
		const held = this.slots.pageIn(slot);
		this.state.log.emit?.({
			type: 'cache', page, slot, hit: held === page,
		});
		if (held !== page) {
			this.state.totals.cacheMisses++;
			if (held !== none) {
				this.slots.vacate(held);
			}

			this.slots.place(page, slot);
		}
	}

	/** The page has lost its frame. */
	drop(page: Page): void {
		if (this.slots.slotOf(page) !== none) {
			this.slots.vacate(page);
		}
	}
}
