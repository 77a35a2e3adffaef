import {
	none, type Frame, type Page, type Recorder,
} from '../events.ts';
import type {Store} from '../store.ts';

/** Which page each frame holds, and the same the other way round. */
export class FrameTable {
	// Both hold their value plus one, so that memory fresh from the system already means "none".
	private readonly pages: Int32Array;
	private readonly frames: Int32Array;

	constructor(readonly count: number, pageCount: number, store: Store, private readonly log: Recorder) {
		this.pages = store.add(new Int32Array(count));
		this.frames = store.add(new Int32Array(pageCount));
	}

	pageIn(frame: Frame): Page {
		return this.pages[frame] - 1;
	}

	frameOf(page: Page): Frame {
		return this.frames[page] - 1;
	}

	load(page: Page, frame: Frame): void {
		this.log.emit?.({type: 'load', page, frame});
		this.pages[frame] = page + 1;
		this.frames[page] = frame + 1;
	}

	/** Empties a page's frame: an `evict` if the page is a victim, else a `release`. */
	unload(page: Page, type: 'evict' | 'release'): Frame {
		const frame = this.frameOf(page);
		this.log.emit?.({type, page, frame});
		this.pages[frame] = none + 1;
		this.frames[page] = none + 1;
		return frame;
	}
}
