import {none, type Frame, type Page} from '../../log/events.ts';
import type {State} from '../../log/state.ts';
import type {Parts} from '../parts.ts';
import type {Memory} from './memory.ts';

/** The operating system's answer to a page fault: find a frame, evict, read, map. */
export class FaultHandler {
	private readonly state: State;

	constructor({state}: Parts, private readonly memory: Memory) {
		this.state = state;
	}

	/** Everything up to the disk's part. There must be room for the page. */
	bringIn(page: Page): void {
		const {memory} = this;
		if (memory.buffer?.has(page)) {
			memory.buffer.reclaim(page);
			return;
		}

		const ahead = memory.prefetcher?.absentAfter(page);
		memory.policy.onMiss?.(page);
		const frame = this.findFrame(page);
		if (frame !== none) {
			memory.swap.read(page);
			memory.admit(page, frame);
			memory.prefetcher?.fetch(page, ahead!);
		}
	}

	/** The page has arrived, and any that were read ahead with it. Returns false if their process was killed meanwhile. */
	finish(page: Page): boolean {
		const orphan = this.memory.reaper.isOrphan(page);
		this.arrive(page, orphan);
		if (this.memory.prefetcher !== undefined) {
			for (const other of this.memory.prefetcher.arrivingAfter(page)) {
				this.arrive(other, orphan);
			}
		}

		return !orphan;
	}

	private findFrame(page: Page): Frame {
		const {memory, state: {log}} = this;
		const {size, pages} = memory.shareOf(page);
		const isFull = pages.held === size;
		if (isFull) {
			log.emit?.({type: 'find-frame', page, frame: none});
			if (!memory.makeRoom(page)) {
				return none;
			}
		}

		const frame = memory.takeFrame(page);
		if (!isFull) {
			log.emit?.({type: 'find-frame', page, frame});
		}

		return frame;
	}

	private arrive(page: Page, orphan: boolean): void {
		if (!orphan) {
			this.memory.map(page);
		} else if (this.state.frames.frameOf(page) !== none) {
			this.memory.release(page);
		}
	}
}
