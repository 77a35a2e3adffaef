import type {PageList} from '../log/containers/page-lists.ts';
import type {Page} from '../log/events.ts';
import {firstCandidate} from './candidates.ts';
import type {Policy, PolicyContext, PolicyDefinition} from './policy.ts';

/** First in, first out (Belady, 1966). A hit changes nothing, so even a busy page goes when its turn comes. */
export class Fifo implements Policy {
	protected readonly queue: PageList;

	constructor(protected readonly context: PolicyContext) {
		[this.queue] = context.lists({
			name: 'queue',
			lists: [{name: 'queue', about: 'in order of loading'}],
			ends: ['oldest', 'newest'],
		});
	}

	onLoad(page: Page): void {
		this.queue.pushBack(page);
	}

	onRemove(page: Page): void {
		this.queue.remove(page);
	}

	chooseVictim(): Page {
		const page = firstCandidate(this.context, this.queue);
		this.context.log.emit?.({type: 'choose', page, rule: 'loaded-first'});
		return page;
	}
}

export const fifo: PolicyDefinition = {
	name: 'fifo',
	summary: 'Evicts the page that was loaded first',
	victimReasons: {
		'loaded-first': ({it}) => `${it} was loaded first`,
	},
	create: context => new Fifo(context),
};
