import type {Register} from '../log/containers/register.ts';
import {
	none, type Facts, type Frame, type Page,
} from '../log/events.ts';
import {skipsLocked} from './candidates.ts';
import type {PolicyContext, Sentences} from './policy.ts';

/** The hand of a clock whose face is the frames. It points at the next one to inspect. */
export class Hand {
	private readonly position: Register;

	constructor(private readonly context: PolicyContext) {
		this.position = context.register({name: 'hand', unit: 'frame', about: 'next to inspect'});
		this.position.set(context.firstHand);
	}

	get frame(): Frame {
		return this.position.get();
	}

	/** The page under the hand, once it has passed any empty frames and pages that may not be evicted. */
	inspect(): Page {
		const page = this.context.frames.pageIn(this.frame);
		return this.context.mayEvict(page) ? page : this.passOver();
	}

	/** Goes round at most once, and stops at the first page that may be evicted for which `visit` returns true. */
	turn(visit: (page: Page) => boolean): Page {
		const {frames, locks, mayEvict} = this.context;
		for (let left = frames.count; left > 0;) {
			const page = frames.pageIn(this.frame);
			if (mayEvict(page) && visit(page)) {
				return page;
			}

			if (locks?.has(page)) {
				left -= this.skipLocked(left);
			} else {
				this.advance();
				left--;
			}
		}

		return none;
	}

	advance(): void {
		const {first, count} = this.context.frames;
		this.position.set(this.frame + 1 === first + count ? first : this.frame + 1);
	}

	/** Says why the page under the hand is spared. */
	spare(page: Page, rule: string, facts?: Facts): void {
		this.context.log.emit?.({
			type: 'probe', page, rule, facts: {frame: this.frame, ...facts},
		});
	}

	/** Says why the page under the hand is the victim, and comes to rest one past it. */
	take(page: Page, rule: string, facts?: Facts): Page {
		this.context.log.emit?.({
			type: 'choose', page, rule, facts: {frame: this.frame, ...facts},
		});
		this.advance();
		return page;
	}

	/** Moves on to the first page that may be evicted. */
	private passOver(): Page {
		const {context} = this;
		for (let passed = 0; ;) {
			const page = context.frames.pageIn(this.frame);
			if (context.mayEvict(page)) {
				return page;
			}

			if (page === none) {
				this.advance();
			} else if (skipsLocked(context, page, passed++)) {
				this.spare(page, 'skip-locked');
				this.skipLocked(context.frames.count);
			} else {
				this.spare(page, 'may-not-go');
				this.advance();
			}
		}
	}

	/** Moves past a run of locked pages, but by no more than `most` frames. Returns how far it went. */
	private skipLocked(most: number): number {
		const {frames, locks} = this.context;
		const {first, count} = frames;
		const next = locks!.unlockedFrameAfter(this.frame, frames);
		const distance = Math.min(most, next > this.frame ? next - this.frame : next + count - this.frame);
		this.position.set(first + ((this.frame - first + distance) % count));
		return distance;
	}
}

/** How the sentence about a spared page begins. `spare` and `take` add the frame to the facts. */
export const underHand = (page: string, frame: string): string => `Frame ${frame} holds page ${page}`;

/** For the clocks that spare a page once for its use bit. */
export const secondChanceSentences: Sentences = {
	'second-chance': (page, _, frame) => `${underHand(page, frame)}, use bit 1: it gets a second chance.`,
};
