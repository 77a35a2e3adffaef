import {none, type Recorder} from '../../log/events.ts';
import type {Memory} from './memory.ts';
import type {Share} from './shares.ts';

/** The page daemon frees frames ahead of need, so that a fault seldom has to wait for an eviction. */
export class Daemon {
	private readonly share: Share;

	constructor(private readonly watermarks: {low: number; high: number}, private readonly memory: Memory, private readonly log: Recorder) {
		[this.share] = memory.shares;
	}

	private get free(): number {
		return this.share.size - this.share.pages.held;
	}

	afterAccess(): void {
		const {share: {pages, policy}, watermarks: {low, high}} = this;
		if (this.free >= low || pages.candidates === 0) {
			return;
		}

		this.log.emit?.({
			type: 'daemon', awake: true, free: this.free, watermark: low,
		});
		while (this.free < high && pages.candidates > 0) {
			this.memory.evict(policy.chooseVictim(none), none);
		}

		this.log.emit?.({
			type: 'daemon', awake: false, free: this.free, watermark: high,
		});
	}
}
