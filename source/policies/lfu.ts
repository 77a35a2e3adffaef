import type {Column} from '../log/containers/column.ts';
import type {Page} from '../log/events.ts';
import {grouped} from '../text/numbers.ts';
import type {Policy, PolicyContext, PolicyDefinition} from './policy.ts';
import {Ranking} from './ranking.ts';

/** Least frequently used (Aho, Denning and Ullman, 1971). A page that was busy long ago can stay for ever. */
export class Lfu implements Policy {
	private readonly count: Column;
	private readonly ranking: Ranking;

	/** `sign` is 1 if the lowest count goes, and -1 if the highest does. */
	constructor(private readonly context: PolicyContext, private readonly sign: 1 | -1 = 1) {
		this.count = context.column({name: 'count', unit: 'number'});
		this.ranking = new Ranking(context);
	}

	onLoad(page: Page): void {
		this.ranking.add(page, this.sign * this.countAccess(page));
	}

	onPreload(page: Page, {count}: {count: number}): void {
		this.count.set(page, count);
		this.ranking.touch(page, this.sign * count);
	}

	onHit(page: Page): void {
		this.ranking.touch(page, this.sign * this.countAccess(page));
	}

	onRemove(page: Page): void {
		this.ranking.remove(page);
		if (!this.context.options.keepCounts) {
			this.count.set(page, 0);
		}
	}

	chooseVictim(): Page {
		const page = this.ranking.first();
		const rule = this.sign === 1 ? 'lowest-count' : 'highest-count';
		this.context.log.emit?.({
			type: 'choose', page, rule, facts: {count: this.count.get(page)}, ...this.ranking.tieWith(page),
		});
		return page;
	}

	private countAccess(page: Page): number {
		const count = this.count.get(page) + 1;
		this.count.set(page, count);
		return count;
	}
}

export const lfu: PolicyDefinition = {
	name: 'lfu',
	summary: 'Evicts the page with the fewest accesses',
	options: ['tie', 'keepCounts'],
	victimReasons: {
		'lowest-count': ({its}, {count}) => `${its} count, ${grouped(count)}, is the lowest`,
	},
	create: context => new Lfu(context),
};
