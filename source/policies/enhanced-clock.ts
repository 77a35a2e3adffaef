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
		// The second turn clears every use bit that it passes, so the third or the fourth must succeed.
		for (let dirty = 0; ; dirty = 1 - dirty) {
			const victim = this.turn(dirty);
			if (victim !== none) {
				return victim;
			}
		}
	}

	/** Goes round once, looking for an unused page with this dirty bit. Only the turn for dirty pages clears use bits. */
	private turn(wantedDirty: number): Page {
		const {use, dirty, context: {frames}} = this;
		for (let left = frames.count; left > 0; left--, this.hand.advance()) {
			const page = this.hand.inspect();
			if (page === none) {
				continue;
			}

			if (use.get(page) === 0 && dirty.get(page) === wantedDirty) {
				return this.hand.take(page, wantedDirty ? 'unused-dirty' : 'unused-clean');
			}

			this.hand.spare(page, wantedDirty ? 'not-unused-dirty' : 'not-unused-clean', {use: use.get(page), dirty: dirty.get(page)});
			if (wantedDirty) {
				use.set(page, 0);
			}
		}

		return none;
	}
}

export const enhancedClock: PolicyDefinition = {
	name: 'enhanced-clock',
	summary: 'Clock that prefers an unused page that is also clean',
	options: ['useBitOnLoad'],
	create: context => new EnhancedClock(context),
};
