import type {Page} from '../log/events.ts';
import {firstCandidate} from './candidates.ts';
import {Fifo} from './fifo.ts';
import type {PolicyDefinition} from './policy.ts';

/**
Last in, first out (Coffman and Denning, 1973): FIFO's queue, taken from the back. All frames but one keep their
first page.
*/
class Lifo extends Fifo {
	override chooseVictim(): Page {
		const page = firstCandidate(this.context, this.queue, 'back');
		this.context.log.emit?.({type: 'choose', page, rule: 'loaded-last'});
		return page;
	}
}

export const lifo: PolicyDefinition = {
	name: 'lifo',
	summary: 'Evicts the page that was loaded last',
	victimReasons: {
		'loaded-last': ({it}) => `${it} was loaded last`,
	},
	create: context => new Lifo(context),
};
