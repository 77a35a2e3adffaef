import type {PageList} from '../../log/containers/page-lists.ts';
import type {Slots} from '../../log/containers/slots.ts';
import {internal} from '../../log/containers/specs.ts';
import {
	none, type Event, type Page, type Recorder,
} from '../../log/events.ts';
import type {Policy} from '../../policies/policy.ts';
import {policyNamed} from '../../policies/registry.ts';
import {grouped, percent} from '../../text/numbers.ts';
import {tlbSets} from '../../traces/listed-pages.ts';
import {FreeSlots} from '../free-slots.ts';
import {givenState} from '../given-state.ts';
import type {Mechanism} from '../mechanism.ts';
import {panic, panicAbout} from '../panic.ts';
import type {Parts} from '../parts.ts';
import {PolicyHost, privateLists} from '../policy-host.ts';
import type {Setup} from '../setup.ts';

function notForTlb(): never {
	throw new Error('A policy of the TLB only ranks its entries');
}

/**
The translation lookaside buffer: a cache of page table entries, in sets. Each set is run by an instance of one of
the policies that replace pages.
*/
export class Tlb {
	static of(parts: Parts): Tlb | undefined {
		return translationCaching.isOn(parts) ? new Tlb(parts) : undefined;
	}

	/** Whether an entry names its process, and so can outlast a context switch. */
	readonly isTagged: boolean;
	private readonly entries: Slots;
	private readonly free: FreeSlots;
	private readonly ways: number;
	private readonly policies: Policy[];
	private readonly setOfPage: Uint32Array;
	/** What a TLB of one set under LRU would hold. A miss that it would have hit is a conflict miss. */
	private readonly ideal: PageList | undefined;

	private constructor(private readonly parts: Parts) {
		const {state, scratch, options, hooks, trace: {pages}} = parts;
		this.isTagged = options.tlbSwitch === 'tag';
		this.ways = options.tlbWays ?? options.tlb;
		const sets = tlbSets(options);
		this.entries = state.slotTable({name: internal.tlb, internal: true, count: options.tlb});
		this.free = new FreeSlots(options.tlb, scratch);
		const setOf = (page: Page): number => sets > 1 ? Number(pages.number(page) % BigInt(sets)) : 0;
		this.setOfPage = new Uint32Array(pages.count).map((_, page) => setOf(page));
		this.policies = this.makePolicies(sets);
		this.ideal = sets > 1 ? privateLists(parts, 'ideal', 1).instances[0][0] : undefined;
		hooks.add('beforeUnmap', page => this.drop(page));
	}

	/** Fills in the entries of `--tlb-entries`, whose pages must be present by now. */
	loadGiven(): void {
		for (const page of givenState(this.parts.trace.pages, this.parts.options).tlb) {
			this.fill(page);
		}
	}

	/** Counts one hit or one miss, and returns whether it was a hit. Panics if the entry is stale. */
	lookUp(page: Page): boolean {
		const {log, totals, frames, present} = this.parts.state;
		if (this.entries.slotOf(page) === none) {
			const conflict = this.ideal?.has(page) ?? false;
			log.emit?.({type: 'tlb-miss', page, conflict});
			totals.tlbMisses++;
			totals.tlbConflictMisses += conflict ? 1 : 0;
			return false;
		}

		if (present.get(page) === 0) {
			panicAbout(this.parts, page, 'has an entry in the TLB, but is not present');
		}

		log.emit?.({type: 'tlb-hit', page, frame: frames.frameOf(page)});
		totals.tlbHits++;
		if (!this.parts.options.frozen) {
			this.policies[this.setOfPage[page]].onHit?.(page);
		}

		return true;
	}

	has(page: Page): boolean {
		return this.entries.slotOf(page) !== none;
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
			const slot = lowest !== none && lowest < (set + 1) * ways ? lowest : this.evictFrom(set, page);
			entries.place(page, free.take(slot));
			this.policies[set].onLoad?.(page);
		}
	}

	/** The page is leaving memory, so its entry would be stale. */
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

	/** Empties a slot of a full set, and returns it. */
	private evictFrom(set: number, incoming: Page): number {
		const victim = this.policies[set].chooseVictim(incoming);
		if (this.setOfPage[victim] !== set || this.entries.slotOf(victim) === none) {
			panic(this.parts, `the TLB's policy chose an entry that is not in set ${set}`);
		}

		return this.remove(victim);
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
		const relabel = (event: Event): void => {
			state.log.emit?.(event.type === 'choose' ? {...event, type: 'tlb-choose'} : event);
		};

		const log: Recorder = {
			get emit() {
				return state.log.emit && relabel;
			},
		};
		const host = new PolicyHost(parts, sets, {prefix: internal.tlb});
		const pageIn = (slot: number): Page => entries.pageIn(slot);
		const frameOf = (page: Page): number => entries.slotOf(page);
		return Array.from({length: sets}, (_, set) => policyNamed(options.tlbPolicy).create({
			...host.containersFor(set),
			options,
			stream: `tlb ${set}`,
			log,
			size: ways,
			frames: {
				first: set * ways, count: ways, pageIn, frameOf, numberOf: slot => slot,
			},
			firstHand: set * ways,
			mayEvict: page => page !== none,
			foresee: notForTlb,
			evict: notForTlb,
			writeOut: notForTlb,
		}));
	}
}

/** The given entries must all be able to stand in the TLB at once. */
function entriesRefusal({trace: {pages, accessed}, options}: Setup): string | undefined {
	if (options.tlb === 0) {
		return `--tlb-entries needs the size of the TLB. Give it, as in --tlb ${options.tlbEntries!.length}.`;
	}

	const [sets, ways] = [tlbSets(options), options.tlbWays ?? options.tlb];
	const counts = new Int32Array(sets);
	for (const page of givenState(pages, options).tlb) {
		const set = Number(pages.number(page) % BigInt(sets));
		if (++counts[set] > ways) {
			const place = sets > 1 ? `set ${set}` : 'the TLB';
			return `--tlb-entries has no room for page ${pages.label(page)}: ${place} holds only ${grouped(ways)}.`;
		}

		if (options.tlbSwitch === 'flush' && pages.index.owner(page) !== pages.index.owner(accessed[0])) {
			const reason = 'under --tlb-switch flush the TLB holds only pages of the process that runs first';
			return `--tlb-entries has page ${pages.label(page)}, but ${reason}.`;
		}
	}

	return undefined;
}

const withoutTlb = ' without --tlb';

export const translationCaching: Mechanism = {
	options: ['tlb', 'tlbPolicy', 'tlbWays', 'tlbSwitch', 'tlbTime', 'tlbEntries'],
	panel: {id: 'tlb', missing: withoutTlb},
	totals: [
		{
			key: 'tlbHits',
			row: {
				label: 'TLB hits',
				remark: ({tlbHits, tlbMisses}) => `${percent(tlbHits / (tlbHits + tlbMisses || 1))} of the lookups`,
			},
			screen: {label: 'TLB hits', outOf: ['tlbHits', 'tlbMisses']},
		},
		{
			key: 'tlbMisses',
			row: {label: 'TLB misses', remark: ({tlbConflictMisses}) => `${grouped(tlbConflictMisses)} by conflict`},
		},
		{key: 'tlbConflictMisses'},
	],
	isOn: ({options}) => options.tlb > 0,
	refusal(setup) {
		const {tlb, tlbWays} = setup.options;
		if (tlbWays !== undefined && tlb % tlbWays !== 0) {
			return `--tlb-ways ${tlbWays} must divide --tlb ${tlb}, so that all sets have the same size.`;
		}

		return setup.options.tlbEntries && entriesRefusal(setup);
	},
	noEffect(option, {trace, options: {tlb}}) {
		if (option === 'tlbSwitch') {
			return tlb > 0 && trace.pages.processes.count > 0 ? undefined : ' without both --tlb and processes';
		}

		return tlb > 0 || option === 'tlb' ? undefined : withoutTlb;
	},
};
