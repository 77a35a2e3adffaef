import type {Column} from '../log/containers/column.ts';
import {none, type Page} from '../log/events.ts';
import type {Policy, PolicyContext, PolicyDefinition} from './policy.ts';
import {Ranking} from './ranking.ts';

const afterEveryAccess = 2 ** 30;

/** The optimal policy (Belady, 1966). It needs the future, so it is a yardstick: no policy faults less. */
class Opt implements Policy {
	private readonly foresee: (page: Page) => number;
	private readonly nextUse: Column;
	private readonly ranking: Ranking;

	constructor(private readonly context: PolicyContext) {
		this.foresee = context.foresee();
		this.nextUse = context.column({name: 'next use', unit: 'access'});
		this.ranking = new Ranking(context, 'newest');
	}

	onLoad(page: Page): void {
		this.ranking.add(page, this.lookAhead(page));
	}

	onHit(page: Page): void {
		this.ranking.touch(page, this.lookAhead(page));
	}

	onRemove(page: Page): void {
		this.ranking.remove(page);
	}

	chooseVictim(): Page {
		const page = this.ranking.first();
		this.context.log.emit?.({
			type: 'choose', page, rule: 'needed-last', facts: {next: this.nextUse.get(page)}, ...this.ranking.tieWith(page),
		});
		return page;
	}

	/** Notes when a page is next used, and returns its rank: the further ahead, the lower. */
	private lookAhead(page: Page): number {
		const next = this.foresee(page);
		this.nextUse.set(page, next);
		return next === none ? -afterEveryAccess : -next;
	}
}

export const opt: PolicyDefinition = {
	name: 'opt',
	aliases: ['min', 'belady', 'optimal'],
	summary: 'Evicts the page whose next use is furthest ahead',
	options: ['tie'],
	create: context => new Opt(context),
};
