import {none, type Frame, type Page} from '../events.ts';
import {SlotMap} from './slots.ts';

/** Which page each frame holds. A page in the page buffer is evicted and loaded without leaving its frame. */
export class FrameTable extends SlotMap {
	frameOf(page: Page): Frame {
		return this.find(page);
	}

	load(page: Page, frame: Frame, buffered?: boolean): void {
		this.log.emit?.({
			type: 'load', page, frame, buffered,
		});
		this.link(page, frame);
	}

	/** Maps a second page to a frame, as the table of a frozen machine may. The frame still names the first. */
	share(page: Page, frame: Frame): void {
		this.log.emit?.({type: 'share', page, frame});
		this.point(page, frame);
	}

	unshare(page: Page): void {
		this.point(page, none);
	}

	evict(page: Page, buffered?: boolean): Frame {
		const frame = this.find(page);
		this.log.emit?.({
			type: 'evict', page, frame, buffered,
		});
		if (!buffered) {
			this.unlink(page, frame);
		}

		return frame;
	}

	/** Empties a frame whose page is not a victim, or no longer is. */
	release(page: Page, buffered?: boolean): Frame {
		const frame = this.find(page);
		this.log.emit?.({
			type: 'release', page, frame, buffered,
		});
		this.unlink(page, frame);
		return frame;
	}
}
