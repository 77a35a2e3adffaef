import type {Column} from '../log/containers/column.ts';
import {nextUseColumn} from '../log/containers/specs.ts';
import {none, type Page} from '../log/events.ts';
import {accesses} from '../text/numbers.ts';
import type {
	Future, Policy, PolicyContext, PolicyDefinition,
} from './policy.ts';
import {Ranking} from './ranking.ts';

/** Stands for a next use that never comes: later than any access of a run. */
const afterEveryAccess = 2 ** 30;

/** The optimal policy (Belady, 1966). It needs the future, so it serves as a lower bound: no policy faults less. */
export class Opt implements Policy {
	private readonly future: Future;
	private readonly nextUse: Column;
	private readonly ranking: Ranking;

	constructor(private readonly context: PolicyContext, private readonly takes: 'furthest' | 'soonest' = 'furthest') {
		this.future = context.foresee();
		this.nextUse = context.column({name: nextUseColumn, unit: 'access'});
		this.ranking = new Ranking(context, takes === 'furthest' ? 'newest' : 'oldest');
	}

	onLoad(page: Page): void {
		this.ranking.add(page, this.lookAhead(page));
	}

	onPreload(page: Page): void {
		this.onHit(page);
	}

	onHit(page: Page): void {
		this.ranking.touch(page, this.lookAhead(page));
	}

	onRemove(page: Page): void {
		this.ranking.remove(page);
	}

	chooseVictim(): Page {
		const page = this.ranking.first();
		const next = this.nextUse.get(page);
		this.context.log.emit?.({
			type: 'choose',
			page,
			rule: `needed-${this.takes}`,
			facts: {ahead: next === none ? none : next - this.future.now()},
			...this.ranking.tieWith(page),
		});
		return page;
	}

	/** Notes when a page is next used, and returns its rank. */
	private lookAhead(page: Page): number {
		const next = this.future.nextUse(page);
		this.nextUse.set(page, next);
		return (this.takes === 'furthest' ? -1 : 1) * (next === none ? afterEveryAccess : next);
	}
}

export const opt: PolicyDefinition = {
	name: 'opt',
	aliases: ['min', 'belady', 'optimal'],
	summary: 'Evicts the page whose next use is furthest ahead',
	options: ['tie'],
	foresees: true,
	victimReasons: {
		'needed-furthest'({it, its}, {ahead}) {
			return ahead === none
				? `${it} has no next use`
				: `${its} next use, in ${accesses(ahead)}, is furthest ahead`;
		},
	},
	create: context => new Opt(context),
};
