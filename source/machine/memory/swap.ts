import type {Slots} from '../../log/containers/slots.ts';
import {internal} from '../../log/containers/specs.ts';
import {none, type Page} from '../../log/events.ts';
import type {State} from '../../log/state.ts';
import {FreeSlots} from '../free-slots.ts';
import type {Parts} from '../parts.ts';

/** The disk. Plainly, each page has a block of its own from the start, and keeps it. */
export class Swap {
	protected readonly state: State;

	constructor({state}: Parts) {
		this.state = state;
	}

	blockOf(page: Page): number {
		return page;
	}

	/** Whether a page could leave memory without losing a write. */
	canSave(_page: Page): boolean {
		return true;
	}

	/** Gives a page its contents. With `joins` it is part of the read before; `ahead` is for a prefetch. */
	read(page: Page, joins?: boolean, ahead?: boolean): void {
		const {totals, processes, log} = this.state;
		log.emit?.({
			type: 'page-in', page, block: this.blockOf(page), joins, ahead,
		});
		totals.pageIns++;
		totals.diskReads += joins ? 0 : 1;
		processes.charge(processes.accounts.pageIns, page);
	}

	/** Brings a dirty page's block up to date, which makes the page clean. */
	write(page: Page, joins?: boolean): void {
		const {totals, processes, log, dirty} = this.state;
		log.emit?.({
			type: 'page-out', page, block: this.blockOf(page), joins,
		});
		totals.pageOuts++;
		totals.diskWrites += joins ? 0 : 1;
		processes.charge(processes.accounts.pageOuts, page);
		dirty.set(page, 0);
	}

	/** The page's copy is of no more use: the page was written to, or its process has ended. */
	discard?(page: Page): void;
}

/** Anonymous memory: a page starts nowhere, as zeros, and holds a block only while that has its latest contents. */
export class AnonymousSwap extends Swap {
	private readonly blocks: Slots;
	private readonly free: FreeSlots;

	constructor(parts: Parts) {
		super(parts);
		const count = Math.min(parts.options.swap ?? Number.POSITIVE_INFINITY, parts.state.pageCount);
		this.blocks = parts.state.slotTable({name: internal.swap, internal: true, count});
		this.free = new FreeSlots(count, parts.scratch);
	}

	override blockOf(page: Page): number {
		return this.blocks.slotOf(page);
	}

	override canSave(page: Page): boolean {
		return this.state.dirty.get(page) === 0 || this.free.count > 0;
	}

	override read(page: Page, joins?: boolean, ahead?: boolean): void {
		if (this.blockOf(page) === none) {
			this.state.log.emit?.({type: 'zero-fill', page});
			this.state.totals.zeroFills++;
		} else {
			super.read(page, joins, ahead);
		}
	}

	override write(page: Page, joins?: boolean): void {
		this.blocks.place(page, this.free.take(this.free.lowest()));
		super.write(page, joins);
	}

	override discard(page: Page): void {
		if (this.blockOf(page) !== none) {
			this.free.release(this.blocks.vacate(page));
		}
	}
}
