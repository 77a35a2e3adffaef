import type {Page} from '../log/events.ts';
import {firstCandidate} from './candidates.ts';
import {Lru} from './lru.ts';
import type {PolicyDefinition} from './policy.ts';

/**
Most recently used (Chou and DeWitt, 1985): LRU's stack, taken from the top. In a loop, the page just used is needed
last.
*/
class Mru extends Lru {
	override chooseVictim(): Page {
		const page = firstCandidate(this.context, this.stack, 'back');
		this.context.log.emit?.({type: 'choose', page, rule: 'used-last'});
		return page;
	}
}

export const mru: PolicyDefinition = {
	name: 'mru',
	summary: 'Evicts the page that was used last',
	victimReasons: {
		'used-last': ({it}) => `${it} was used last`,
	},
	create: context => new Mru(context),
};
