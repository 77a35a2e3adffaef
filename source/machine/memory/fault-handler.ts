import {none, type Frame, type Page} from '../../log/events.ts';
import type {Kernel} from './kernel.ts';

/** A fault is served in two halves, because other processes may run while the disk reads. */
export type FaultHandler = {
	/** Everything up to the disk's work. There must be room for the page: see `Memory.hasRoomFor`. */
	start(page: Page): void;
	/** The page has arrived. Returns whether to retry the access, which is so unless its process was killed. */
	finish(page: Page): boolean;
};

/**
The operating system's answer to a page fault:

1. Find a free frame.
2. If there is none, evict a victim.
3. Read the page into the frame.
4. Map it.
5. Return to the processor, which retries the access.
*/
export class DemandPaging implements FaultHandler {
	constructor(private readonly kernel: Kernel) {}

	start(page: Page): void {
		const {memory, swap} = this.kernel;
		memory.policy.onMiss?.(page);
		const frame = memory.isFullFor(page) ? this.evictFor(page) : this.findFreeFrame(page);
		if (frame !== none) {
			swap.read(page);
			memory.admit(page, frame);
		}
	}

	finish(page: Page): boolean {
		const {memory, reaper} = this.kernel;
		if (reaper.isOrphan(page)) {
			reaper.collect(page);
			return false;
		}

		memory.map(page);
		return true;
	}

	private findFreeFrame(page: Page): Frame {
		const {memory, parts: {state: {log}}} = this.kernel;
		const frame = memory.takeFrame(page);
		log.emit?.({type: 'find-frame', page, frame});
		return frame;
	}

	/** Returns `none` if the page's process was killed instead. */
	private evictFor(page: Page): Frame {
		const {memory, replacement, parts: {state: {log}}} = this.kernel;
		log.emit?.({type: 'find-frame', page, frame: none});
		return replacement.makeRoom(page) ? memory.takeFrame(page) : none;
	}
}
