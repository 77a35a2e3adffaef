import {none, type Page} from '../../log/events.ts';
import type {State} from '../../log/state.ts';
import {PolicyError} from '../panic.ts';
import type {Parts} from '../parts.ts';
import type {Reaper} from '../processes/reaper.ts';
import type {PageTable} from '../translation/page-table.ts';
import type {Memory} from './memory.ts';
import type {Share} from './shares.ts';
import type {Swap} from './swap.ts';

/** Where victims go. */
export type VictimStore = {
	/** False if swap has no block for the page. */
	canTake(victim: Page): boolean;
	/** Evicts the page from memory. */
	take(victim: Page): void;
};

/** By default a victim gives up its frame at once. It is written only if dirty, as its block is stale then. */
class WriteBack implements VictimStore {
	constructor(private readonly state: State, private readonly memory: Memory, private readonly swap: Swap) {}

	canTake(victim: Page): boolean {
		return this.swap.canSave(victim);
	}

	take(victim: Page): void {
		const frame = this.memory.evict(victim);
		if (this.state.dirty.get(victim) === 1) {
			this.swap.write(victim);
		}

		this.memory.freeFrame(victim, frame);
	}
}

type Pieces = {pageTable: PageTable; swap: Swap; memory: Memory; reaper: Reaper};

/** Page replacement: it asks the policy for a victim, checks the answer, and evicts that page. */
export class Replacement {
	private readonly pageTable: PageTable;
	private readonly swap: Swap;
	private readonly memory: Memory;
	private readonly reaper: Reaper;
	private victims: VictimStore;

	constructor(private readonly parts: Parts, {pageTable, swap, memory, reaper}: Pieces) {
		this.pageTable = pageTable;
		this.swap = swap;
		this.memory = memory;
		this.reaper = reaper;
		this.victims = new WriteBack(parts.state, memory, swap);
	}

	sendVictimsTo(store: VictimStore): void {
		this.victims = store;
	}

	/** Evicts if the page's share is full. Returns false if swap was full, and the page's own process was killed. */
	makeRoom(page: Page): boolean {
		const share = this.memory.shareOf(page);
		while (share.pages.held === share.size && !this.reaper.isOrphan(page)) {
			this.evict(share, this.memory.policy.chooseVictim(page), page);
		}

		return !this.reaper.isOrphan(page);
	}

	/**
	Evicts a page that a share's policy has chosen, to make room for `incoming` or for `none`. If swap has no block
	for it, a process is killed instead. Throws a `PolicyError` if the page may not be evicted.
	*/
	evict(share: Share, victim: Page, incoming: Page): void {
		const {processes, log} = this.parts.state;
		if (!this.mayTake(share, victim)) {
			this.reject('evict', victim);
		}

		if (!this.victims.canTake(victim)) {
			this.reaper.outOfSwap();
			return;
		}

		if (log.emit !== undefined && incoming !== none && processes.ownerOf(victim) !== processes.ownerOf(incoming)) {
			log.emit({type: 'steal', page: victim, by: incoming});
		}

		this.victims.take(victim);
	}

	/**
	Writes a page to swap for a share's policy, and leaves it in memory. Returns false if swap is full.
	Throws a `PolicyError` if the page is clean, or may not be evicted.
	*/
	writeOut(share: Share, page: Page): boolean {
		if (!this.mayTake(share, page) || this.parts.state.dirty.get(page) === 0) {
			this.reject('write out', page);
		}

		const isPossible = this.swap.canSave(page);
		if (isPossible) {
			this.swap.write(page);
		}

		return isPossible;
	}

	private mayTake(share: Share, page: Page): boolean {
		return this.pageTable.mayEvict(page) && this.memory.shareOf(page) === share;
	}

	private reject(action: string, page: Page): never {
		const {state, trace, options} = this.parts;
		const isPage = Number.isInteger(page) && page >= 0 && page < state.pageCount;
		const choice = isPage
			? `page ${trace.pages.fullName(page)}, which ${this.objectionTo(page, action)}`
			: 'something that is not a page';
		throw new PolicyError(state.totals.accesses, `the policy ${options.policy} chose to ${action} ${choice}`);
	}

	private objectionTo(page: Page, action: string): string {
		const {present, lock, dirty} = this.parts.state;
		if (present.get(page) === 0) {
			return 'is not in memory';
		}

		if (lock.get(page) === 1) {
			return 'is locked';
		}

		return action === 'write out' && dirty.get(page) === 0 ? 'is not dirty' : 'belongs to another process';
	}
}
