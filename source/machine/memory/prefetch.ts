import type {Column} from '../../log/containers/column.ts';
import {internal} from '../../log/containers/specs.ts';
import {none, type Page} from '../../log/events.ts';
import type {Parts} from '../parts.ts';
import {permissionsOf} from '../setup.ts';
import type {Memory} from './memory.ts';

/** Prefetching: a fault on page P also reads P+1 to P+N, in the same trip to the disk. */
export class Prefetcher {
	/** 1 for a page that was read ahead and has not been used since. */
	private readonly marked: Column;
	private readonly valid: Uint8Array | undefined;

	constructor(private readonly parts: Parts, private readonly memory: Memory) {
		this.marked = parts.state.column({name: internal.prefetched, internal: true, unit: 'number'});
		this.valid = permissionsOf(parts.trace, parts.options).valid;
	}

	/** The pages to read ahead, as things stand before any victim is taken. */
	absentAfter(page: Page): Page[] {
		const {frames} = this.parts.state;
		return this.neighbors(page).filter(next => frames.frameOf(next) === none && this.valid?.[next] !== 0 && this.memory.swap.blockOf(next) !== none);
	}

	/** The pages that were read ahead with this one, and are not mapped yet. */
	arrivingAfter(page: Page): Page[] {
		return this.neighbors(page).filter(next => this.marked.get(next) === 1 && this.parts.state.present.get(next) === 0);
	}

	/** None of the batch is mapped until all are read, so none is a victim for another. It stops short if nothing else can go. */
	fetch(page: Page, batch: readonly Page[]): void {
		const {memory} = this;
		// A page that was filled with zeros made no trip to the disk.
		let joins = memory.swap.blockOf(page) !== none;
		for (const next of batch) {
			if (!memory.hasRoomFor(next) || !memory.makeRoom(next)) {
				return;
			}

			const frame = memory.takeFrame(next);
			memory.swap.read(next, joins || undefined, true);
			this.parts.state.totals.prefetched++;
			memory.admit(next, frame);
			this.marked.set(next, 1);
			joins = true;
		}
	}

	/** A page is used, or is leaving unused. If it was read ahead, that shows whether the guess was right. */
	settle(page: Page, used: boolean): void {
		if (this.marked.get(page) === 1) {
			this.parts.state.log.emit?.({type: 'prefetch-result', page, used});
			this.parts.state.totals.prefetchHits += used ? 1 : 0;
			this.marked.set(page, 0);
		}
	}

	private neighbors(page: Page): Page[] {
		const {index} = this.parts.trace.pages;
		const neighbors: Page[] = [];
		for (let low = index.low(page) + 1; low <= index.low(page) + this.parts.options.prefetch; low++) {
			const next = index.find(low >>> 0, index.high(page) + (low >= 2 ** 32 ? 1 : 0), index.owner(page));
			if (next !== none) {
				neighbors.push(next);
			}
		}

		return neighbors;
	}
}
