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
		const {memory, swap, reaper} = this.kernel;
		memory.policy.onMiss?.(page);
		// A policy may evict as it hears of the fault. With swap full, that can kill the page's own process.
		const frame = reaper.isOrphan(page) ? none : this.findFrame(page);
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

	/** Evicts if no frame is free. Returns `none` if that ended in the page's own process being killed. */
	private findFrame(page: Page): Frame {
		const {memory, replacement, parts: {state: {log}}} = this.kernel;
		const isFull = memory.isFullFor(page);
		if (isFull) {
			log.emit?.({type: 'find-frame', page, frame: none});
			if (!replacement.makeRoom(page)) {
				return none;
			}
		}

		const frame = memory.takeFrame(page);
		if (!isFull) {
			log.emit?.({type: 'find-frame', page, frame});
		}

		return frame;
	}
}
