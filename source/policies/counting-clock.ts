import type {Column} from '../log/containers/column.ts';
import {none, type Page} from '../log/events.ts';
import {Hand, underHand} from './hand.ts';
import type {
	Policy, PolicyContext, Sentences, VictimReasons,
} from './policy.ts';

/**
Clock under `--clock-max`: the generalized clock (Smith, 1978), whose use bit is a counter. A busy page outlasts
several turns of the hand.
*/
export class CountingClock implements Policy {
	private readonly hand: Hand;
	private readonly count: Column;
	/** Only the page that faulted has been used when it is loaded; one that is read ahead has not. */
	private readonly fault: {page: Page};

	constructor(private readonly context: PolicyContext, private readonly highestCount: number) {
		this.hand = new Hand(context);
		this.count = context.column({name: 'count', unit: 'number'});
		this.fault = context.scratch.keepNumbers({page: none});
	}

	onMiss(page: Page): void {
		this.fault.page = page;
	}

	onLoad(page: Page): void {
		this.setCount(page, page === this.fault.page ? this.context.options.useBitOnLoad : 0);
	}

	onPreload(page: Page, {use}: {use: number}): void {
		this.setCount(page, use);
	}

	onHit(page: Page): void {
		this.setCount(page, this.count.get(page) + 1);
	}

	chooseVictim(): Page {
		for (;;) {
			const page = this.hand.inspect();
			const count = this.count.get(page);
			if (count === 0) {
				return this.hand.take(page, 'count-spent');
			}

			this.hand.spare(page, 'count-down', {count});
			this.setCount(page, count - 1);
			this.hand.advance();
		}
	}

	private setCount(page: Page, count: number): void {
		this.count.set(page, Math.min(count, this.highestCount));
	}
}

export const countingClockReasons: VictimReasons = {
	'count-spent': ({its, frame}) => `the hand finds ${its} count at 0, in ${frame}`,
};

export const countingClockSentences: Sentences = {
	'count-down': (page, {count}, frame) => `${underHand(page, frame)}, count ${count}: count down and pass on.`,
};
