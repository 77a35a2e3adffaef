import {none, type Page} from '../../log/events.ts';
import type {State} from '../../log/state.ts';
import {Daemon} from '../memory/daemon.ts';
import {FaultHandler} from '../memory/fault-handler.ts';
import type {Memory} from '../memory/memory.ts';
import type {Parts} from '../parts.ts';
import {watermarks} from '../setup.ts';
import {Protection} from './protection.ts';

/**
The hardware's side of paging. It translates each access, and traps to the fault handler if the page is not present:

    address ─▶ valid and allowed? ─▶ TLB ─▶ page table ─▶ frame + offset
                 └▶ segfault                  └▶ page fault ─▶ retry
*/
export class Processor {
	readonly handler: FaultHandler;
	readonly protection: Protection | undefined;
	onUse: ((page: Page) => void) | undefined;
	private readonly state: State;
	private readonly writes: Uint8Array;
	private readonly offsets: Uint32Array | undefined;
	private readonly useBitOnLoad: number;
	private readonly daemon: Daemon | undefined;
	/** The pages accessed so far. A fault on any other is compulsory. */
	private readonly seen: Uint8Array;

	constructor(parts: Parts, private readonly memory: Memory) {
		const marks = watermarks(parts.options);
		this.state = parts.state;
		this.writes = parts.trace.writes;
		this.offsets = parts.trace.offsets;
		this.useBitOnLoad = parts.options.useBitOnLoad;
		this.handler = new FaultHandler(parts, memory);
		this.protection = Protection.of(parts);
		this.daemon = marks && new Daemon(marks, memory, parts.state.log);
		this.seen = parts.scratch.add(new Uint8Array(parts.state.pageCount));
	}

	/** Opens the step of the access at this index of the trace, which is to this page. */
	announce(index: number, page: Page): void {
		const {totals, meanResident, processes, log} = this.state;
		meanResident.closeStep(1);
		totals.accesses++;
		processes.charge(processes.accounts.accesses, page);
		log.emit?.({
			type: 'access', page, write: this.writes[index] === 1, offset: this.offsets?.[index],
		});
	}

	/** Carries the access out, unless it faults: then it returns true, and waits for `retry`. */
	translate(index: number, page: Page): boolean {
		const {state, memory} = this;
		if (this.protection?.refuses(index)) {
			this.onUse?.(none);
			this.protection.segfault(page);
			return false;
		}

		this.onUse?.(page);
		memory.tlb?.lookUp(page);
		const faults = state.present.get(page) === 0;
		if (faults) {
			this.countFault(page);
		} else {
			this.hit(page);
			this.complete(index, page, true);
		}

		this.seen[page] = 1;
		return faults;
	}

	/** Runs a faulting access again, now that its page has arrived. It counts as neither hit nor miss. */
	retry(index: number, page: Page, fillTlb: boolean): void {
		const {state} = this;
		if (this.handler.finish(page)) {
			state.log.emit?.({type: 'retry', page, frame: state.frames.frameOf(page)});
			state.use.set(page, this.useBitOnLoad);
			this.complete(index, page, fillTlb);
		}
	}

	private hit(page: Page): void {
		const {totals, processes, frames, use, log} = this.state;
		totals.hits++;
		processes.charge(processes.accounts.hits, page);
		log.emit?.({type: 'hit', page, frame: frames.frameOf(page)});
		this.memory.prefetcher?.settle(page, true);
		use.set(page, 1);
		this.memory.policy.onHit?.(page);
	}

	private countFault(page: Page): void {
		const {totals, processes, log} = this.state;
		const compulsory = this.seen[page] === 0;
		totals.faults++;
		totals.compulsory += compulsory ? 1 : 0;
		processes.charge(processes.accounts.faults, page);
		log.emit?.({
			type: 'fault', page, compulsory, soft: this.memory.buffer?.has(page) ? true : undefined,
		});
	}

	/** What every access does once its page is present. */
	private complete(index: number, page: Page, fillTlb: boolean): void {
		const {state, memory} = this;
		if (this.writes[index] === 1) {
			state.dirty.set(page, 1);
			memory.swap.discard?.(page);
		}

		if (fillTlb) {
			memory.tlb?.fill(page);
		}

		if (this.offsets !== undefined) {
			state.log.emit?.({
				type: 'physical', page, frame: state.frames.frameOf(page), offset: this.offsets[index],
			});
		}

		memory.cache?.access(page, state.frames.frameOf(page));
		memory.policy.afterAccess?.(page);
		this.daemon?.afterAccess();
	}
}
