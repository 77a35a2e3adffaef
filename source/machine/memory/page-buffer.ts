import type {PageList} from '../../log/containers/page-lists.ts';
import {internal} from '../../log/containers/specs.ts';
import {none, type Page} from '../../log/events.ts';
import type {State} from '../../log/state.ts';
import type {Parts} from '../parts.ts';
import {bufferSize} from '../setup.ts';
import type {Memory} from './memory.ts';

/**
Page buffering, as in VMS (Levy and Lipman, 1982). A victim keeps its frame for a while, on the free list if it is clean
and on the modified list if not. A fault on it then needs no disk, and dirty pages can be written several at a time.
*/
export class PageBuffer {
	private readonly state: State;
	private readonly size: number;
	private readonly cluster: number;
	private readonly free: PageList;
	private readonly modified: PageList;
	/** For each page in the buffer, the count of evictions when it joined. */
	private readonly joined: Int32Array;

	constructor({state, scratch, options}: Parts, private readonly memory: Memory) {
		this.state = state;
		this.size = bufferSize(options);
		this.cluster = options.cluster ?? 1;
		this.joined = scratch.add(new Int32Array(state.pageCount));
		[[this.free, this.modified]] = state.pageLists({
			name: internal.buffer, internal: true, instances: 1, ends: ['oldest', 'newest'], lists: [{name: 'free list', about: 'clean'}, {name: 'modified list', about: 'dirty'}],
		}).instances;
	}

	has(page: Page): boolean {
		return this.free.has(page) || this.modified.has(page);
	}

	/** Takes in a victim. When too many wait, the oldest gives up its frame. */
	add(victim: Page): void {
		const {free, modified, memory} = this;
		this.joined[victim] = this.state.totals.evictions;
		(this.state.dirty.get(victim) === 1 ? modified : free).pushBack(victim);
		while (free.size + modified.size > this.size) {
			if (free.size > 0 && (modified.size === 0 || this.joined[free.front] < this.joined[modified.front])) {
				this.drop(free.front);
			} else if (memory.swap.canSave(modified.front)) {
				this.writeCluster();
			} else {
				memory.reaper.outOfSwap();
			}
		}
	}

	/** A soft fault: the page leaves the buffer, before the next victim joins, and is resident again. */
	reclaim(page: Page): void {
		const {memory, state: {frames, totals, log}} = this;
		const {size, pages} = memory.shareOf(page);
		this.remove(page);
		memory.policy.onMiss?.(page);
		if (pages.held === size) {
			log.emit?.({type: 'remark', page, rule: 'no-room-to-reclaim'});
		}

		if (memory.makeRoom(page)) {
			totals.softFaults++;
			memory.admit(page, frames.frameOf(page), true);
		} else {
			this.giveUpFrame(page);
		}
	}

	/** Frees a buffered page's frame without saving what it holds. */
	drop(page: Page): void {
		this.remove(page);
		this.giveUpFrame(page);
	}

	private remove(page: Page): void {
		(this.free.has(page) ? this.free : this.modified).remove(page);
	}

	private giveUpFrame(page: Page): void {
		this.state.dirty.set(page, 0);
		this.memory.giveBack(page, this.state.frames.release(page, true));
	}

	/** Writes the oldest dirty pages in one go. Now clean, each takes the place on the free list that its age gives it. */
	private writeCluster(): void {
		const {free, modified, joined, memory: {swap}} = this;
		let after = none;
		for (let written = 0; written < this.cluster && modified.size > 0 && swap.canSave(modified.front); written++) {
			const page = modified.front;
			swap.write(page, written > 0 || undefined);
			for (let next = after === none ? free.front : free.after(after); next !== none && joined[next] < joined[page]; next = free.after(next)) {
				after = next;
			}

			free.insert(page, after);
			after = page;
		}
	}
}
