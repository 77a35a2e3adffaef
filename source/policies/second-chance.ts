import type {Bits} from '../log/containers/bits.ts';
import type {Page} from '../log/events.ts';
import {firstCandidate} from './candidates.ts';
import {Fifo} from './fifo.ts';
import type {PolicyContext, PolicyDefinition} from './policy.ts';

/** Second chance (as Tanenbaum tells it): FIFO, except that a used page at the head goes round again. Clock is this without the moving. */
class SecondChance extends Fifo {
	private readonly use: Bits;

	constructor(context: PolicyContext) {
		super(context);
		this.use = context.bit('use');
	}

	override chooseVictim(): Page {
		const {context, queue, use} = this;
		for (;;) {
			const page = firstCandidate(context, queue);
			if (use.get(page) === 0) {
				context.log.emit?.({type: 'choose', page, rule: 'head-unused'});
				return page;
			}

			context.log.emit?.({type: 'probe', page, rule: 'head-used'});
			use.set(page, 0);
			queue.pushBack(page);
		}
	}
}

export const secondChance: PolicyDefinition = {
	name: 'second-chance',
	summary: 'FIFO, but a used page at the head goes to the tail',
	options: ['useBitOnLoad'],
	create: context => new SecondChance(context),
};
