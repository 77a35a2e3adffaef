import type {Bits} from '../log/containers/bits.ts';
import {none, type Page} from '../log/events.ts';
import {Hand} from './hand.ts';
import type {Policy, PolicyContext, PolicyDefinition} from './policy.ts';

/** Clock with the dirty bit (Goldman, 1989; as Stallings tells it): a clean victim saves a write to disk. */
class EnhancedClock implements Policy {
	private readonly hand: Hand;
	private readonly use: Bits;
	private readonly dirty: Bits;

	constructor(private readonly context: PolicyContext) {
		this.hand = new Hand(context);
		this.use = context.bit('use');
		this.dirty = context.bit('dirty');
	}

	chooseVictim(): Page {
		return this.context.options.singleSweep ? this.sweep() : this.searchByClass();
	}

	private searchByClass(): Page {
		// The second turn clears every use bit that it passes, so the third or the fourth must succeed.
		for (let wantDirty = 0; ; wantDirty = 1 - wantDirty) {
			const victim = this.hand.turn(page => this.suits(page, wantDirty));
			if (victim !== none) {
				return this.hand.take(victim, wantDirty ? 'unused-dirty' : 'unused-clean');
			}
		}
	}

	/** Each turn looks for an unused page with one value of the dirty bit. Only the turn for dirty pages clears use bits. */
	private suits(page: Page, wantDirty: number): boolean {
		const use = this.use.get(page);
		const dirty = this.dirty.get(page);
		if (use === 0 && dirty === wantDirty) {
			return true;
		}

		this.hand.spare(page, wantDirty ? 'not-unused-dirty' : 'not-unused-clean', {use, dirty});
		if (wantDirty) {
			this.use.set(page, 0);
		}

		return false;
	}

	/** Under `--single-sweep`, each pass of the hand takes one bit from a page, and the hand takes a page that has none. */
	private sweep(): Page {
		const {hand, use, dirty} = this;
		for (;;) {
			const page = hand.inspect();
			if (use.get(page) === 1) {
				hand.spare(page, 'second-chance');
				use.set(page, 0);
			} else if (dirty.get(page) === 0) {
				return hand.take(page, 'unused-clean');
			} else {
				hand.spare(page, 'write-and-pass');
				if (!this.context.writeOut(page)) {
					return hand.take(page, 'cannot-write');
				}
			}

			hand.advance();
		}
	}
}

export const enhancedClock: PolicyDefinition = {
	name: 'enhanced-clock',
	summary: 'Clock that prefers an unused page that is also clean',
	options: ['useBitOnLoad', 'singleSweep'],
	create: context => new EnhancedClock(context),
};
