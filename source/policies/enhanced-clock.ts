import type {Bits} from '../log/containers/bits.ts';
import {none, type Facts, type Page} from '../log/events.ts';
import {Hand, secondChanceSentences, underHand} from './hand.ts';
import type {Policy, PolicyContext, PolicyDefinition} from './policy.ts';

/**
Clock with the dirty bit (Goldman, 1989; as in Stallings, "Operating Systems"): a clean victim saves a write to
disk.
*/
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
			const victim = this.hand.turn(page => this.isWanted(page, wantDirty));
			if (victim !== none) {
				return this.hand.take(victim, wantDirty ? 'unused-dirty' : 'unused-clean');
			}
		}
	}

	/** A turn wants an unused page that is clean, or one that is dirty. Only the second kind clears use bits. */
	private isWanted(page: Page, wantDirty: number): boolean {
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

	/** Under `--single-sweep`, the hand clears a page's use bit, or else its dirty bit, or else takes the page. */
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

function withBits(page: string, {use, dirty}: Facts, frame: string): string {
	return `${underHand(page, frame)} (use ${use}, dirty ${dirty})`;
}

export const enhancedClock: PolicyDefinition = {
	name: 'enhanced-clock',
	summary: 'Clock that prefers a page both unused and clean',
	options: ['useBitOnLoad', 'singleSweep', 'hand'],
	victimReasons: {
		'unused-clean': () => ({is: 'the first from the hand that is unused and clean'}),
		'unused-dirty': () => ({is: 'unused but dirty, as none was unused and clean'}),
		'cannot-write': ({it}) => `${it} is unused, and swap has no block to clean it into`,
	},
	sentences: {
		'not-unused-clean': (...told) => `${withBits(...told)}: this turn wants (0, 0).`,
		'not-unused-dirty': (...told) => `${withBits(...told)}: this turn wants (0, 1) and clears use bits.`,
		'write-and-pass': (page, _, frame) => `${underHand(page, frame)}, unused but dirty: write it out and pass on.`,
		...secondChanceSentences,
	},
	create: context => new EnhancedClock(context),
};
