import {none, type Frame, type Page} from '../log/events.ts';
import type {State} from '../log/state.ts';
import type {Policy} from '../policies/policy.ts';
import {policyNamed} from '../policies/registry.ts';
import {FreeSlots} from './free-slots.ts';
import {policyContext, type Parts} from './policy-context.ts';
import {Swap} from './swap.ts';

/** The operating system's side of paging: it owns the frames, the policy and the disk. */
export class FaultHandler {
	readonly policy: Policy;
	private readonly state: State;
	private readonly freeFrames: FreeSlots;
	private readonly swap: Swap;

	constructor(parts: Parts) {
		this.state = parts.state;
		this.freeFrames = new FreeSlots(parts.options.frames, parts.scratch);
		this.swap = new Swap(parts.state);
		this.policy = policyNamed(parts.options.policy).create(policyContext(parts, {
			evict: page => {
				this.freeFrames.release(this.evict(page));
			},
			writeOut: page => {
				this.swap.write(page);
			},
		}));
	}

	/** Brings a page into memory and returns its frame. */
	handle(page: Page): Frame {
		this.policy.onMiss?.(page);
		const frame = this.findFrame(page);
		this.swap.read(page);
		this.map(page, frame);
		return frame;
	}

	private findFrame(page: Page): Frame {
		const frame = this.freeFrames.take();
		this.state.log.emit?.({type: 'find-frame', page, frame});
		return frame === none ? this.evict(this.policy.chooseVictim(page)) : frame;
	}

	/** Takes a victim's frame. Only a dirty page is written: a clean one's block is up to date already. */
	private evict(victim: Page): Frame {
		const {frames, present, use, dirty, totals} = this.state;
		const frame = frames.unload(victim, 'evict');
		totals.evictions++;
		present.set(victim, 0);
		use.set(victim, 0);
		this.policy.onRemove?.(victim, 'evicted');
		if (dirty.get(victim) === 1) {
			this.swap.write(victim);
		}

		return frame;
	}

	private map(page: Page, frame: Frame): void {
		this.state.frames.load(page, frame);
		this.state.present.set(page, 1);
		this.policy.onLoad?.(page);
	}
}
