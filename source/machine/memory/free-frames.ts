import type {Frame, Page} from '../../log/events.ts';
import {FreeSlots} from '../free-slots.ts';
import {givenState} from '../given-state.ts';
import type {Parts} from '../parts.ts';

/** Consecutive frames. */
export type FrameRange = {readonly first: Frame; readonly count: number};

/** The panel that the page daemon and the page buffer share. */
export const freeFramesPanel = {id: 'free-frames', missing: ' without watermarks or --buffer'};

/** Placement: which free frame a page takes. By default, the lowest. */
export class FreeFrames {
	protected readonly free: FreeSlots;

	constructor({options, scratch}: Parts) {
		this.free = new FreeSlots(options.frames, scratch);
	}

	get count(): number {
		return this.free.count;
	}

	/** There must be a free frame in the range. */
	take(range: FrameRange, _page: Page): Frame {
		return this.takeLowest(range.first);
	}

	takeLowest(first: Frame): Frame {
		return this.takeFrame(this.free.lowest(first));
	}

	release(frame: Frame): void {
		this.free.release(frame);
	}

	takeFrame(frame: Frame): Frame {
		return this.free.take(frame);
	}
}

/** The frames of `--free-frames` are taken first, in their order. */
export class QueuedFrames extends FreeFrames {
	private readonly queue: readonly Frame[];
	private readonly counters: {taken: number};

	constructor(parts: Parts) {
		super(parts);
		this.queue = givenState(parts.trace.pages, parts.options).freeFrames;
		this.counters = parts.scratch.keepNumbers({taken: 0});
	}

	override take(range: FrameRange, page: Page): Frame {
		const {queue, counters} = this;
		return counters.taken < queue.length ? this.takeFrame(queue[counters.taken++]) : super.take(range, page);
	}
}
