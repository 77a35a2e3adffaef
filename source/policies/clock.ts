import type {Bits} from '../log/containers/bits.ts';
import type {Page} from '../log/events.ts';
import {CountingClock, countingClockReasons, countingClockSentences} from './counting-clock.ts';
import {Hand, secondChanceSentences} from './hand.ts';
import type {Policy, PolicyContext, PolicyDefinition} from './policy.ts';

/** Clock (Corbató, 1968): a cheap approximation of LRU. A page used since the hand last passed is spared once. */
class Clock implements Policy {
	private readonly hand: Hand;
	private readonly use: Bits;

	constructor(context: PolicyContext) {
		this.hand = new Hand(context);
		this.use = context.bit('use');
	}

	chooseVictim(): Page {
		for (;;) {
			const page = this.hand.inspect();
			if (this.use.get(page) === 0) {
				return this.hand.take(page, 'use-bit-clear');
			}

			this.hand.spare(page, 'second-chance');
			this.use.set(page, 0);
			this.hand.advance();
		}
	}
}

export const clock: PolicyDefinition = {
	name: 'clock',
	summary: 'A hand clears use bits until it finds one clear',
	options: ['useBitOnLoad', 'clockMax', 'hand'],
	victimReasons: {
		'use-bit-clear': ({its, frame}) => `the hand finds ${its} use bit clear, in ${frame}`,
		...countingClockReasons,
	},
	sentences: {...secondChanceSentences, ...countingClockSentences},
	create(context) {
		const {clockMax} = context.options;
		return clockMax === undefined ? new Clock(context) : new CountingClock(context, clockMax);
	},
};
