import type {Register} from '../log/containers/register.ts';
import {none, type Frame, type Page} from '../log/events.ts';
import type {PolicyContext} from './policy.ts';

/** The hand of a clock whose face is the frames. It starts at the first, and points at the next one to inspect. */
export class Hand {
	/** Counts from the policy's first frame. */
	private readonly position: Register;

	constructor(private readonly context: PolicyContext) {
		this.position = context.register({name: 'hand', unit: 'frame', about: 'next to inspect'});
	}

	get frame(): Frame {
		return this.context.frames.first + this.position.get();
	}

	/** The page under the hand if it may be evicted, else `none`. */
	inspect(): Page {
		const page = this.context.frames.pageIn(this.frame);
		if (this.context.mayEvict(page)) {
			return page;
		}

		if (page !== none) {
			this.context.log.emit?.({type: 'probe', page, rule: 'may-not-go'});
		}

		return none;
	}

	advance(): void {
		const next = this.position.get() + 1;
		this.position.set(next === this.context.frames.count ? 0 : next);
	}

	/** Says why the page under the hand is spared. */
	spare(page: Page, rule: string, facts?: Record<string, number>): void {
		this.context.log.emit?.({
			type: 'probe', page, rule, facts: {frame: this.frame, ...facts},
		});
	}

	/** Says why the page under the hand is the victim, and comes to rest one past it. */
	take(page: Page, rule: string): Page {
		this.context.log.emit?.({
			type: 'choose', page, rule, facts: {frame: this.frame},
		});
		this.advance();
		return page;
	}
}
