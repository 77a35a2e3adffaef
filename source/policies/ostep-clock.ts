import type {Page} from '../log/events.ts';
import {OstepRand} from './ostep-rand.ts';
import type {PolicyDefinition} from './policy.ts';

/**
CLOCK in the homework of Arpaci-Dusseau's "Operating Systems: Three Easy Pieces", draw for draw. It has no hand: it
looks at pages at random, and lowers their counts until it comes upon a count of 0.
*/
class OstepClock extends OstepRand {
	private readonly count = this.context.column({name: 'count', unit: 'number'});
	private readonly highestCount = this.context.options.clockMax ?? 2;

	/** The count starts at 1 even if the highest is 0. */
	override onLoad(page: Page): void {
		super.onLoad(page);
		this.count.set(page, 1);
	}

	onHit(page: Page): void {
		this.count.set(page, Math.min(this.count.get(page) + 1, this.highestCount));
	}

	override chooseVictim(): Page {
		const {log} = this.context;
		for (;;) {
			const {page} = this.draw();
			const count = this.count.get(page);
			if (count === 0) {
				log.emit?.({type: 'choose', page, rule: 'drawn-spent'});
				return page;
			}

			log.emit?.({
				type: 'probe', page, rule: 'draw-again', facts: {count},
			});
			this.count.set(page, count - 1);
		}
	}
}

export const ostepClock: PolicyDefinition = {
	name: 'ostep-clock',
	summary: 'Lowers random counts until it draws a 0 (OSTEP)',
	options: ['clockMax', 'seed', 'draws'],
	victimReasons: {
		'drawn-spent': ({it}) => `${it} was drawn with its count at 0`,
	},
	sentences: {
		'draw-again': (page, {count}) => `The draw falls on page ${page}, count ${count}: count down and draw again.`,
	},
	create: context => new OstepClock(context),
};
