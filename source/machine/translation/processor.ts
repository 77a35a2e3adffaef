import {none, type Frame, type Page} from '../../log/events.ts';
import type {State} from '../../log/state.ts';
import type {Policy} from '../../policies/policy.ts';
import type {Hooks} from '../hooks.ts';
import type {Kernel} from '../memory/kernel.ts';
import type {Swap} from '../memory/swap.ts';
import {Cache} from './cache.ts';
import type {PageTable} from './page-table.ts';
import {Protection} from './protection.ts';
import {Tlb} from './tlb.ts';

/**
The hardware's side of paging. It translates each access, and faults if the page is not present:

    address ─▶ valid and allowed? ─▶ TLB ─▶ page table ─▶ frame + offset ─▶ cache
                 └▶ segfault                  └▶ page fault ─▶ retry
*/
export class Processor {
	readonly protection: Protection | undefined;
	onUse: ((page: Page) => void) | undefined;
	protected readonly state: State;
	/** The pages accessed so far. A fault on any other is compulsory. */
	protected readonly seen: Uint8Array;
	private readonly hooks: Hooks;
	private readonly tlb: Tlb | undefined;
	private readonly pageTable: PageTable;
	private readonly cache: Cache | undefined;
	private readonly swap: Swap;
	private readonly policy: Policy;
	private readonly writes: Uint8Array | undefined;
	private readonly offsets: Uint32Array | undefined;
	private readonly useBitOnLoad: number;

	constructor({parts, pageTable, swap, memory}: Kernel) {
		this.state = parts.state;
		this.hooks = parts.hooks;
		this.protection = Protection.of(parts);
		this.tlb = Tlb.of(parts);
		this.pageTable = pageTable;
		this.cache = Cache.of(parts);
		this.swap = swap;
		this.policy = memory.policy;
		this.writes = parts.trace.writes;
		this.offsets = parts.trace.offsets;
		this.useBitOnLoad = parts.options.useBitOnLoad;
		this.seen = parts.scratch.add(new Uint8Array(parts.state.pageCount));
	}

	loadGivenTlb(): void {
		this.tlb?.loadGiven();
	}

	/** Opens the step of the access at this index of the trace, which is to this page. */
	announce(index: number, page: Page): void {
		const {totals, meanResident, processes, log} = this.state;
		meanResident.closeStep(1);
		totals.accesses++;
		processes.charge(processes.accounts.accesses, page);
		log.emit?.({
			type: 'access', page, write: this.writes?.[index] === 1, offset: this.offsets?.[index],
		});
	}

	/** Carries the access out, unless it faults: then it returns true, and waits for `retry`. */
	translate(index: number, page: Page): boolean {
		if (this.protection?.refuses(index)) {
			this.refuse(page, this.protection);
			return false;
		}

		this.onUse?.(page);
		const isInTlb = this.tlb?.lookUp(page) ?? false;
		const faults = !isInTlb && !this.pageTable.walk(page);
		if (faults) {
			this.countFault(page);
		} else {
			this.countHit(page);
			this.noteUse(page);
			this.complete(index, page, true);
		}

		this.seen[page] = 1;
		return faults;
	}

	/**
	Runs a faulting access again, now that its page is mapped. It counts as neither hit nor miss.
	`isCurrent` is false if the processor has switched to another process since the fault.
	*/
	retry(index: number, page: Page, isCurrent: boolean): void {
		const {state} = this;
		state.log.emit?.({type: 'retry', page, frame: state.frames.frameOf(page)});
		state.use.set(page, this.useBitOnLoad);
		this.complete(index, page, isCurrent);
	}

	/** Another process is about to run. */
	switchContext(): void {
		if (this.tlb?.isTagged === false) {
			this.tlb.flush();
		}
	}

	/** A hit sets the use bit, and the policy hears of it. */
	protected noteUse(page: Page): void {
		this.hooks.onHit?.(page);
		this.state.use.set(page, 1);
		this.policy.onHit?.(page);
	}

	/** What every access does once its page is present. */
	protected complete(index: number, page: Page, isCurrent: boolean): void {
		const {state, tlb} = this;
		if (this.writes?.[index] === 1) {
			state.dirty.set(page, 1);
			this.swap.discard?.(page);
		}

		if (tlb !== undefined && (isCurrent || tlb.isTagged)) {
			tlb.fill(page);
		}

		this.logAddress(index, page);
		this.cache?.access(page, state.frames.frameOf(page));
		this.policy.afterAccess?.(page);
		this.hooks.afterAccess?.(page);
	}

	protected logAddress(index: number, page: Page): void {
		const {offsets, state: {log, frames}} = this;
		if (log.emit !== undefined && offsets !== undefined) {
			const [frame, offset] = [frames.frameOf(page), offsets[index]];
			log.emit({
				type: 'physical', page, frame, offset, value: this.byteAt?.(frame, offset),
			});
		}
	}

	/** What memory holds there, if that is known. */
	protected byteAt?(frame: Frame, offset: number): number | undefined;

	/** A segfault. The hardware learns of it from the page's entry, which it must fetch unless the TLB has it. */
	private refuse(page: Page, protection: Protection): void {
		this.onUse?.(none);
		if (!protection.isValid(page)) {
			this.pageTable.walkToInvalid(page);
		} else if (!this.tlb?.has(page)) {
			this.pageTable.walk(page);
		}

		protection.segfault(page);
	}

	private countHit(page: Page): void {
		const {totals, processes, frames, log} = this.state;
		totals.hits++;
		processes.charge(processes.accounts.hits, page);
		log.emit?.({type: 'hit', page, frame: frames.frameOf(page)});
	}

	/** A fault is soft if its page is still in a frame. */
	private countFault(page: Page): void {
		const {totals, processes, frames, log} = this.state;
		const compulsory = this.seen[page] === 0;
		totals.faults++;
		totals.compulsory += compulsory ? 1 : 0;
		processes.charge(processes.accounts.faults, page);
		log.emit?.({
			type: 'fault', page, compulsory, soft: frames.frameOf(page) !== none || undefined,
		});
	}
}
