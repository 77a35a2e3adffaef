import type {Bits} from '../log/containers/bits.ts';
import type {Page} from '../log/events.ts';
import {firstCandidate} from './candidates.ts';
import {Fifo} from './fifo.ts';
import type {PolicyContext, PolicyDefinition} from './policy.ts';

/**
Second chance (Tanenbaum, "Modern Operating Systems"): FIFO, except that a used page at the head goes round again.
Clock picks the same victims, but moves a hand instead of the pages.
*/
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
	summary: 'FIFO, but a used page goes back to the tail',
	options: ['useBitOnLoad'],
	victimReasons: {
		'head-unused': ({it}) => `${it} is at the head, with its use bit clear`,
	},
	sentences: {
		'head-used': page => `Page ${page} is at the head, but its use bit is set: it gets a second chance.`,
	},
	create: context => new SecondChance(context),
};
