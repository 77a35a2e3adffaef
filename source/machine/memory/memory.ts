import {none, type Frame, type Page} from '../../log/events.ts';
import type {State} from '../../log/state.ts';
import type {Policy} from '../../policies/policy.ts';
import type {Parts} from '../parts.ts';
import {Reaper} from '../processes/reaper.ts';
import {bufferSize} from '../setup.ts';
import {Cache} from '../translation/cache.ts';
import {Tlb} from '../translation/tlb.ts';
import {ColoredFrames, FreeFrames} from './free-frames.ts';
import {localPolicies} from './local-policies.ts';
import {Locks} from './locks.ts';
import {PageBuffer} from './page-buffer.ts';
import {Prefetcher} from './prefetch.ts';
import {makeShares, type Actions, type Share} from './shares.ts';
import {AnonymousSwap, Swap} from './swap.ts';

/**
Physical memory, and the only code that moves a page in or out of it. A page goes round these states:

    on disk ──admit──▶ arriving ──map──▶ present ──evict──▶ on disk, or first in the page buffer

Each optional mechanism is undefined while it is off, and hears of what concerns it from here.
*/
export class Memory {
	readonly swap: Swap;
	readonly freeFrames: FreeFrames;
	readonly shares: readonly Share[];
	readonly policy: Policy;
	readonly reaper: Reaper;
	readonly tlb: Tlb | undefined;
	readonly cache: Cache | undefined;
	readonly buffer: PageBuffer | undefined;
	readonly prefetcher: Prefetcher | undefined;
	private readonly state: State;
	private readonly locks: Locks | undefined;
	private readonly globalShare: Share | undefined;

	constructor(parts: Parts, prefer: Actions['prefer']) {
		const {options} = parts;
		this.state = parts.state;
		this.locks = Locks.of(parts);
		this.swap = options.anonymous ? new AnonymousSwap(parts) : new Swap(parts);
		this.freeFrames = options.placement === 'coloring' ? new ColoredFrames(parts) : new FreeFrames(parts);
		this.shares = makeShares(parts, this.locks, {
			prefer, evict: page => this.evict(page, none), writeOut: page => this.writeOut(page),
		});
		this.globalShare = this.shares.length === 1 ? this.shares[0] : undefined;
		this.policy = this.globalShare?.policy ?? localPolicies(page => this.shareOf(page).policy);
		this.reaper = new Reaper(parts, this);
		this.tlb = options.tlb > 0 ? new Tlb(parts) : undefined;
		this.cache = options.cachePages > 0 ? new Cache(parts) : undefined;
		this.buffer = bufferSize(options) > 0 ? new PageBuffer(parts, this) : undefined;
		this.prefetcher = options.prefetch > 0 ? new Prefetcher(parts, this) : undefined;
	}

	shareOf(page: Page): Share {
		return this.globalShare ?? this.shares[this.state.processes.ownerOf(page)];
	}

	/** Whether a page could be given a frame now. It cannot while every frame is locked or under I/O. */
	hasRoomFor(page: Page): boolean {
		const {size, pages} = this.shareOf(page);
		return pages.held < size || pages.candidates > 0;
	}

	/** Evicts if the page's share is full. It fails only if that finds swap full and the page's own process is killed. */
	makeRoom(page: Page): boolean {
		const {size, pages} = this.shareOf(page);
		while (pages.held === size && !this.reaper.isOrphan(page)) {
			this.evict(this.policy.chooseVictim(page), page);
		}

		return !this.reaper.isOrphan(page);
	}

	takeFrame(page: Page): Frame {
		return this.freeFrames.take(this.shareOf(page), page);
	}

	/** Gives a page its frame. It is no victim until it is mapped. */
	admit(page: Page, frame: Frame, fromBuffer?: boolean): void {
		this.state.frames.load(page, frame, fromBuffer);
		this.countResident(page, 1);
		this.policy.onLoad?.(page);
	}

	/** The page's contents are there: its entry may point at its frame. */
	map(page: Page): void {
		const {present, lock} = this.state;
		const locked = this.locks?.has(page) ? 1 : 0;
		this.locks?.onMap(page);
		present.set(page, 1);
		lock.set(page, locked);
		this.shareOf(page).pages.candidates += 1 - locked;
	}

	/** Takes a victim out. Only a dirty page is written: a clean one's block is up to date already. */
	evict(victim: Page, incoming: Page): void {
		const {frames, dirty, totals, processes, log} = this.state;
		if (this.buffer === undefined && !this.swap.canSave(victim)) {
			this.reaper.outOfSwap();
			return;
		}

		if (log.emit !== undefined && incoming !== none && processes.ownerOf(victim) !== processes.ownerOf(incoming)) {
			log.emit({type: 'steal', page: victim, by: incoming});
		}

		const frame = frames.evict(victim, this.buffer && true);
		totals.evictions++;
		processes.charge(processes.accounts.evictions, victim);
		this.unmap(victim, 'evicted');
		if (this.buffer !== undefined) {
			this.buffer.add(victim);
			return;
		}

		if (dirty.get(victim) === 1) {
			this.swap.write(victim);
		}

		this.giveBack(victim, frame);
	}

	/** Takes a page out that is not a victim: its process is ending, or is being swapped out. What it holds is not saved here. */
	release(page: Page): void {
		this.locks?.onRelease(page);
		const frame = this.state.frames.release(page);
		this.unmap(page, 'released');
		this.state.lock.set(page, 0);
		this.state.dirty.set(page, 0);
		this.giveBack(page, frame);
	}

	giveBack(page: Page, frame: Frame): void {
		this.cache?.drop(page);
		this.freeFrames.release(frame);
	}

	private unmap(page: Page, why: 'evicted' | 'released'): void {
		const {present, use, lock} = this.state;
		this.shareOf(page).pages.candidates -= why === 'evicted' ? 1 : present.get(page) * (1 - lock.get(page));
		this.countResident(page, -1);
		this.tlb?.drop(page);
		present.set(page, 0);
		use.set(page, 0);
		this.prefetcher?.settle(page, false);
		this.policy.onRemove?.(page, why);
	}

	private countResident(page: Page, by: 1 | -1): void {
		const {totals, processes} = this.state;
		this.shareOf(page).pages.held += by;
		totals.resident += by;
		processes.charge(processes.accounts.resident, page, by);
	}

	private writeOut(page: Page): boolean {
		const possible = this.swap.canSave(page);
		if (possible) {
			this.swap.write(page);
		}

		return possible;
	}
}
