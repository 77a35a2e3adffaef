import type {PageList} from '../../log/containers/page-lists.ts';
import type {Slots} from '../../log/containers/slots.ts';
import {internal} from '../../log/containers/specs.ts';
import {
	none, type Event, type Page, type Recorder,
} from '../../log/events.ts';
import type {Policy} from '../../policies/policy.ts';
import {policyNamed} from '../../policies/registry.ts';
import {FreeSlots} from '../free-slots.ts';
import type {Parts} from '../parts.ts';
import {PolicyHost, privateLists} from '../policy-host.ts';

function notForTlb(): never {
	throw new Error('A policy of the TLB only ranks its entries');
}

/** The translation lookaside buffer: a cache of page table entries, in sets. Each set is run by one of memory's own policies. */
export class Tlb {
	private readonly entries: Slots;
	private readonly free: FreeSlots;
	private readonly ways: number;
	private readonly policies: Policy[];
	private readonly setOfPage: Uint32Array;
	/** What a TLB of one set under LRU would hold. A miss that it would have hit is a conflict miss. */
	private readonly ideal: PageList | undefined;

	constructor(private readonly parts: Parts) {
		const {state, scratch, options, trace: {pages}} = parts;
		this.ways = options.tlbWays ?? options.tlb;
		const sets = options.tlb / this.ways;
		this.entries = state.slotTable({name: internal.tlb, internal: true, count: options.tlb});
		this.free = new FreeSlots(options.tlb, scratch);
		this.setOfPage = new Uint32Array(pages.count).map((_, page) => sets > 1 ? Number(pages.number(page) % BigInt(sets)) : 0);
		this.policies = this.makePolicies(sets);
		this.ideal = sets > 1 ? privateLists(parts, 'ideal', 1).instances[0][0] : undefined;
	}

	/** Counts one hit or one miss. */
	lookUp(page: Page): void {
		const {log, totals, frames} = this.parts.state;
		if (this.entries.slotOf(page) === none) {
			const conflict = this.ideal?.has(page) ?? false;
			log.emit?.({type: 'tlb-miss', page, conflict});
			totals.tlbMisses++;
			totals.tlbConflictMisses += conflict ? 1 : 0;
		} else {
			log.emit?.({type: 'tlb-hit', page, frame: frames.frameOf(page)});
			totals.tlbHits++;
			this.policies[this.setOfPage[page]].onHit?.(page);
		}
	}

	/** A present page was translated: gives it an entry, if it has none. */
	fill(page: Page): void {
		const {entries, free, ideal, ways} = this;
		ideal?.pushBack(page);
		if (ideal && ideal.size > entries.count) {
			ideal.remove(ideal.front);
		}

		if (entries.slotOf(page) === none) {
			const set = this.setOfPage[page];
			const lowest = free.lowest(set * ways);
			const slot = lowest !== none && lowest < (set + 1) * ways ? lowest : this.remove(this.policies[set].chooseVictim(page));
			entries.place(page, free.take(slot));
			this.policies[set].onLoad?.(page);
		}
	}

	/** The page is leaving memory, so its entry would be wrong. */
	drop(page: Page): void {
		if (this.ideal?.has(page)) {
			this.ideal.remove(page);
		}

		if (this.entries.slotOf(page) !== none) {
			this.remove(page);
		}
	}

	flush(): void {
		const {entries, free, ideal} = this;
		this.parts.state.log.emit?.({type: 'tlb-flush', entries: entries.count - free.count});
		for (let slot = 0; free.count < entries.count; slot++) {
			if (entries.pageIn(slot) !== none) {
				this.remove(entries.pageIn(slot));
			}
		}

		for (let left = ideal?.size ?? 0; left > 0; left--) {
			ideal!.remove(ideal!.front);
		}
	}

	private remove(page: Page): number {
		const slot = this.entries.vacate(page);
		this.free.release(slot);
		this.policies[this.setOfPage[page]].onRemove?.(page, 'released');
		return slot;
	}

	private makePolicies(sets: number): Policy[] {
		const {parts, entries, ways} = this;
		const {options, state} = parts;
		// A choice among entries must not pass for an eviction from memory.
		const relabel = (event: Event): void => state.log.emit?.(event.type === 'choose' ? {...event, type: 'tlb-choose'} : event);
		const log: Recorder = {
			get emit() {
				return state.log.emit && relabel;
			},
		};
		const host = new PolicyHost(parts, sets, {prefix: internal.tlb});
		return Array.from({length: sets}, (_, set) => policyNamed(options.tlbPolicy).create({
			...host.containersFor(set),
			options,
			stream: `tlb ${set}`,
			log,
			size: ways,
			frames: {
				first: set * ways, count: ways, pageIn: slot => entries.pageIn(slot), frameOf: page => entries.slotOf(page),
			},
			mayEvict: page => page !== none,
			foresee: notForTlb,
			evict: notForTlb,
			writeOut: notForTlb,
		}));
	}
}
