import type {Column} from '../../log/containers/column.ts';
import {internal} from '../../log/containers/specs.ts';
import {none, type Page} from '../../log/events.ts';
import type {State} from '../../log/state.ts';
import {grouped} from '../../text/numbers.ts';
import {permissionsOf} from '../translation/protection.ts';
import type {AddOn} from './add-on.ts';
import {capacitiesOf} from './capacities.ts';
import type {FaultHandler} from './fault-handler.ts';
import type {Kernel} from './kernel.ts';

/** Prefetching: a fault on page P also reads P+1 to P+N, in the same disk operation. */
class Prefetcher implements FaultHandler {
	private readonly state: State;
	/** 1 for a page that was read ahead and has not been used since. */
	private readonly marked: Column;
	private readonly valid: Uint8Array | undefined;

	/** `demand` brings in the page that faulted. */
	constructor(private readonly kernel: Kernel, private readonly demand: FaultHandler) {
		this.state = kernel.parts.state;
		this.marked = this.state.column({name: internal.prefetched, internal: true, unit: 'number'});
		this.valid = permissionsOf(kernel.parts).valid;
	}

	start(page: Page): void {
		// The batch is chosen before any victim is taken. A soft fault reads nothing, so it has no batch.
		const batch = this.hasFrame(page) ? [] : this.neighbors(page).filter(next => this.isOnDisk(next));
		this.demand.start(page);
		if (this.hasFrame(page)) {
			this.readAhead(page, batch);
		}
	}

	finish(page: Page): boolean {
		const retries = this.demand.finish(page);
		for (const next of this.arrivingWith(page)) {
			this.demand.finish(next);
		}

		return retries;
	}

	/** Frames under I/O are locked. */
	lockBatchOf(page: Page): void {
		for (const next of this.arrivingWith(page)) {
			this.state.lock.set(next, 1);
		}
	}

	/** A page is used, or is leaving unused. If it was read ahead, that shows whether the guess was right. */
	recordResult(page: Page, used: boolean): void {
		if (this.marked.get(page) === 1) {
			this.state.log.emit?.({type: 'prefetch-result', page, used});
			this.state.totals.prefetchHits += used ? 1 : 0;
			this.marked.set(page, 0);
		}
	}

	/** No page of the batch is mapped until all are read, so none is a victim for another. It may stop short. */
	private readAhead(page: Page, batch: readonly Page[]): void {
		const {memory, swap, replacement} = this.kernel;
		// A page that was filled with zeros began no read that the batch could join.
		let joins = swap.blockOf(page) !== none;
		for (const next of batch) {
			if (!memory.hasRoomFor(next) || !replacement.makeRoom(next)) {
				return;
			}

			const frame = memory.takeFrame(next);
			swap.read(next, joins || undefined, true);
			this.state.totals.prefetched++;
			memory.admit(next, frame);
			this.marked.set(next, 1);
			joins = true;
		}
	}

	private hasFrame(page: Page): boolean {
		return this.state.frames.frameOf(page) !== none;
	}

	private isOnDisk(page: Page): boolean {
		return !this.hasFrame(page) && this.valid?.[page] !== 0 && this.kernel.swap.blockOf(page) !== none;
	}

	/** The pages that were read ahead with this one, and are not mapped yet. */
	private arrivingWith(page: Page): Page[] {
		return this.neighbors(page).filter(next => this.marked.get(next) === 1 && this.state.present.get(next) === 0);
	}

	/** P+1 to P+N. A page number has 64 bits, which the index holds as a low half and a high half. */
	private neighbors(page: Page): Page[] {
		const {trace: {pages: {index}}, options} = this.kernel.parts;
		const neighbors: Page[] = [];
		for (let low = index.low(page) + 1; low <= index.low(page) + options.prefetch; low++) {
			const carry = low >= 2 ** 32 ? 1 : 0;
			const next = index.find(low >>> 0, index.high(page) + carry, index.owner(page));
			if (next !== none) {
				neighbors.push(next);
			}
		}

		return neighbors;
	}
}

export const prefetching: AddOn = {
	options: ['prefetch'],
	totals: [
		{
			key: 'prefetched',
			row: {
				label: 'prefetched',
				after: 'pageIns',
				remark: ({prefetchHits}) => `of those; ${grouped(prefetchHits)} were then used`,
			},
		},
		{key: 'prefetchHits', screen: {label: 'read ahead and used', outOf: ['prefetched']}},
	],
	isOn: ({options}) => options.prefetch > 0,
	refusal(setup) {
		const {prefetch} = setup.options;
		const tight = prefetch > 0 ? capacitiesOf(setup).all.find(({size}) => size <= prefetch) : undefined;
		const batch = `--prefetch ${prefetch} reads ${prefetch + 1} pages at once`;
		return tight && `${batch}, which do not fit in ${tight.name}.`;
	},
	attach(kernel, handler) {
		const prefetcher = new Prefetcher(kernel, handler);
		const {hooks} = kernel.parts;
		hooks.add('onDiskWait', page => prefetcher.lockBatchOf(page));
		hooks.add('onHit', page => prefetcher.recordResult(page, true));
		hooks.add('afterUnmap', page => prefetcher.recordResult(page, false));
		return prefetcher;
	},
};
