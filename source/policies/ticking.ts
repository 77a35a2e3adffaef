import type {Bits} from '../log/containers/bits.ts';
import {none, type Facts, type Page} from '../log/events.ts';
import {accesses} from '../text/numbers.ts';
import type {Policy, PolicyContext} from './policy.ts';
import {Ranking} from './ranking.ts';

/** What NRU and Aging share: pages are ranked by their bits, and a timer ticks after every `--tick` accesses. */
export abstract class Ticking implements Policy {
	protected readonly use: Bits;
	private readonly ranking: Ranking;
	private readonly counters: {sinceTick: number};

	constructor(protected readonly context: PolicyContext, private readonly rules: {tick: string; victim: string}) {
		this.use = context.bit('use');
		this.ranking = new Ranking(context);
		this.counters = context.scratch.keepNumbers({sinceTick: 0});
	}

	onLoad(page: Page): void {
		this.ranking.add(page, this.rank(page));
	}

	onPreload(page: Page): void {
		this.ranking.touch(page, this.rank(page));
	}

	onRemove(page: Page): void {
		this.ranking.remove(page);
	}

	afterAccess(page: Page): void {
		const {context, counters, ranking} = this;
		ranking.touch(page, this.rank(page));
		if (++counters.sinceTick < (context.options.tick ?? context.size)) {
			return;
		}

		context.log.emit?.({
			type: 'remark', page, rule: this.rules.tick, facts: {accesses: counters.sinceTick},
		});
		counters.sinceTick = 0;
		for (let frame = context.frames.first, left = ranking.size; left > 0; frame++) {
			const held = context.frames.pageIn(frame);
			if (held !== none && ranking.has(held)) {
				this.tick(held);
				ranking.rerank(held, this.rank(held));
				left--;
			}
		}
	}

	chooseVictim(): Page {
		const page = this.ranking.first();
		const rule = this.rules.victim;
		this.context.log.emit?.({
			type: 'choose', page, rule, facts: {rank: this.rank(page)}, ...this.ranking.tieWith(page),
		});
		return page;
	}

	/** The page with the lowest rank is the victim. */
	protected abstract rank(page: Page): number;

	/** What the timer does to each page in memory. */
	protected abstract tick(page: Page): void;
}

/** How the sentence about a tick begins. */
export const timerTicks = (facts: Facts): string => `The timer ticks, after ${accesses(facts.accesses)}`;
