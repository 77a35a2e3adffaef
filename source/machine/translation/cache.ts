import type {Slots} from '../../log/containers/slots.ts';
import {internal} from '../../log/containers/specs.ts';
import {none, type Frame, type Page} from '../../log/events.ts';
import type {State} from '../../log/state.ts';
import type {Mechanism} from '../mechanism.ts';
import type {Parts} from '../parts.ts';

/** A direct-mapped cache of whole pages, indexed by physical address: frame f can only use slot f mod N. */
export class Cache {
	static of(parts: Parts): Cache | undefined {
		return caching.isOn(parts) ? new Cache(parts) : undefined;
	}

	private readonly state: State;
	private readonly slots: Slots;

	private constructor({state, options, hooks}: Parts) {
		this.state = state;
		this.slots = state.slotTable({name: internal.cache, internal: true, count: options.cachePages});
		hooks.add('onFrameFreed', page => this.drop(page));
	}

	access(page: Page, frame: Frame): void {
		const slot = this.state.frameNumbers.numberOf(frame) % this.slots.count;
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

	private drop(page: Page): void {
		if (this.slots.slotOf(page) !== none) {
			this.slots.vacate(page);
		}
	}
}

/** The cache, and the placement of pages that avoids conflicts in it: see `ColoredFrames`. */
export const caching: Mechanism = {
	options: ['cachePages', 'placement'],
	panel: {id: 'cache', missing: ' without --cache-pages'},
	totals: [{key: 'cacheMisses', row: {label: 'cache misses'}, screen: {label: 'cache misses'}}],
	isOn: ({options}) => options.cachePages > 0,
	refusal({trace: {pages}, options: {placement, cachePages}}) {
		if (placement === 'coloring' && cachePages === 0) {
			return '--placement coloring needs --cache-pages N: a frame\'s color is its slot in the cache.';
		}

		if (placement === 'coloring' && pages.named) {
			return '--placement coloring needs page numbers, but these pages have names. Use numbers.';
		}

		return undefined;
	},
};
