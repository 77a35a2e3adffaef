import {none, type Frame, type Page} from '../../log/events.ts';
import type {State} from '../../log/state.ts';
import type {Policy} from '../../policies/policy.ts';
import {panicAbout} from '../panic.ts';
import type {Parts} from '../parts.ts';
import type {PageTable} from '../translation/page-table.ts';
import type {FreeFrames} from './free-frames.ts';
import {localPolicies} from './local-policies.ts';
import type {Share} from './shares.ts';

/** Told when a page of `--lock` becomes present in a frame, and when it leaves it. */
export type LockedFrames = {has(page: Page): boolean; lock(frame: Frame): void; unlock(frame: Frame): void};

type Pieces = {pageTable: PageTable; freeFrames: FreeFrames; shares: readonly Share[]; locks?: LockedFrames};

/**
Physical memory: which page is in which frame. It keeps the page table, the counts and the policy in step with that,
and decides nothing. A page goes round these states:

    on disk ──admit──▶ arriving ──map──▶ present ──evict or release──▶ on disk
*/
export class Memory {
	readonly freeFrames: FreeFrames;
	readonly shares: readonly Share[];
	readonly policy: Policy;
	private readonly state: State;
	private readonly pageTable: PageTable;
	private readonly locks: LockedFrames | undefined;
	private readonly globalShare: Share | undefined;

	constructor(private readonly parts: Parts, {pageTable, freeFrames, shares, locks}: Pieces) {
		this.state = parts.state;
		this.pageTable = pageTable;
		this.freeFrames = freeFrames;
		this.shares = shares;
		this.locks = locks;
		this.globalShare = shares.length === 1 ? shares[0] : undefined;
		this.policy = this.globalShare?.policy ?? localPolicies(page => this.shareOf(page).policy);
	}

	shareOf(page: Page): Share {
		return this.globalShare ?? this.shares[this.state.processes.ownerOf(page)];
	}

	/** Whether a page can come in only if another one leaves. */
	isFullFor(page: Page): boolean {
		const {size, pages} = this.shareOf(page);
		return pages.held === size;
	}

	/** Whether a page could be given a frame now. It cannot while every frame is locked or under I/O. */
	hasRoomFor(page: Page): boolean {
		return !this.isFullFor(page) || this.shareOf(page).pages.candidates > 0;
	}

	takeFrame(page: Page): Frame {
		return this.freeFrames.take(this.shareOf(page), page);
	}

	/**
	Gives a page an empty frame, or with `keptFrame` the one that it kept when it was evicted. It cannot be a victim
	until it is mapped. Panics if the frame or the page is taken already.
	*/
	admit(page: Page, frame: Frame, keptFrame?: true): void {
		const {frames} = this.state;
		if (frames.pageIn(frame) !== (keptFrame ? page : none)) {
			panicAbout(this.parts, page, 'was loaded into a frame that is not free');
		}

		if (!keptFrame && frames.frameOf(page) !== none) {
			panicAbout(this.parts, page, 'was loaded while it had a frame already');
		}

		frames.load(page, frame, keptFrame);
		this.countResident(page, 1);
		this.policy.onLoad?.(page);
	}

	/** The page's contents have arrived, so its entry may point at its frame. Panics if it has none, or is mapped. */
	map(page: Page): void {
		const frame = this.state.frames.frameOf(page);
		if (frame === none || this.state.present.get(page) === 1) {
			panicAbout(this.parts, page, 'was mapped while it was not arriving in a frame');
		}

		const isLocked = this.locks?.has(page) ?? false;
		this.pageTable.map(page, isLocked);
		if (isLocked) {
			this.locks!.lock(frame);
		} else {
			this.shareOf(page).pages.candidates++;
		}
	}

	/** Takes a victim out, and returns its frame. The caller saves a dirty page, and then frees the frame. */
	evict(victim: Page, keepsFrame?: true): Frame {
		const {frames, totals, processes} = this.state;
		const frame = frames.evict(victim, keepsFrame);
		totals.evictions++;
		processes.charge(processes.accounts.evictions, victim);
		this.shareOf(victim).pages.candidates--;
		this.unmap(victim, 'evicted');
		return frame;
	}

	/** Takes out a page that is not a victim, because its process has ended or is being swapped out. */
	release(page: Page): void {
		const {frames, present, lock} = this.state;
		if (this.pageTable.mayEvict(page)) {
			this.shareOf(page).pages.candidates--;
		} else if (present.get(page) === 1) {
			this.locks?.unlock(frames.frameOf(page));
		}

		const frame = frames.release(page);
		this.unmap(page, 'released');
		lock.set(page, 0);
		this.forgetWrites(page);
		this.freeFrame(page, frame);
	}

	/** If a page's process has ended, what it wrote need not be saved. */
	forgetWrites(page: Page): void {
		const {processes, dirty} = this.state;
		if (processes.hasEnded(processes.ownerOf(page))) {
			dirty.set(page, 0);
		}
	}

	/** Frees the frame that a page has left. Panics if the page is dirty, as a write would be lost. */
	freeFrame(page: Page, frame: Frame): void {
		if (this.state.dirty.get(page) === 1) {
			panicAbout(this.parts, page, 'lost its frame while it was dirty');
		}

		this.parts.hooks.onFrameFreed?.(page);
		this.freeFrames.release(frame);
	}

	private unmap(page: Page, why: 'evicted' | 'released'): void {
		this.countResident(page, -1);
		this.pageTable.unmap(page);
		this.policy.onRemove?.(page, why);
	}

	private countResident(page: Page, by: 1 | -1): void {
		const {totals, processes} = this.state;
		this.shareOf(page).pages.held += by;
		totals.resident += by;
		processes.charge(processes.accounts.resident, page, by);
	}
}
