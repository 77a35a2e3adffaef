import type {PageList} from '../log/containers/page-lists.ts';
import type {Page} from '../log/events.ts';
import {firstCandidate} from './candidates.ts';
import type {
	Policy, PolicyContext, PolicyDefinition, Preloaded,
} from './policy.ts';

/**
Least recently used (Mattson et al., 1970): every access puts its page on top of a stack, and the bottom one goes.
*/
export class Lru implements Policy {
	protected readonly stack: PageList;

	constructor(protected readonly context: PolicyContext) {
		[this.stack] = context.lists({
			name: 'stack',
			lists: [{name: 'stack', about: 'in order of last use'}],
			ends: ['least recent', 'most recent'],
		});
	}

	onLoad(page: Page): void {
		this.stack.pushBack(page);
	}

	onPreload(page: Page, _given: Preloaded): void {
		this.stack.pushBack(page);
	}

	onHit(page: Page): void {
		this.stack.pushBack(page);
	}

	onRemove(page: Page): void {
		this.stack.remove(page);
	}

	chooseVictim(): Page {
		const page = firstCandidate(this.context, this.stack);
		this.context.log.emit?.({type: 'choose', page, rule: 'used-longest-ago'});
		return page;
	}
}

export const lru: PolicyDefinition = {
	name: 'lru',
	summary: 'Evicts the page that was used longest ago',
	victimReasons: {
		'used-longest-ago': ({it}) => `${it} was used longest ago`,
	},
	create: context => new Lru(context),
};
