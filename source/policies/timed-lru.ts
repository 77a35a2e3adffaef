import type {Column} from '../log/containers/column.ts';
import {none, type Page, type Why} from '../log/events.ts';
import {firstCandidate} from './candidates.ts';
import {Lru, lru} from './lru.ts';
import type {PolicyContext, Preloaded, VictimReasons} from './policy.ts';

/**
What the working set and PFF share: LRU that knows when each page was last used, and can evict those unused for too
long.
*/
export class TimedLru extends Lru {
	/** Time is counted in this policy's own accesses: `done` of them are complete. */
	protected readonly time: {done: number};
	private readonly lastUse: Column;

	constructor(context: PolicyContext) {
		super(context);
		this.time = context.scratch.keepNumbers({done: 0});
		this.lastUse = context.column({name: 'last use', unit: 'access'});
	}

	override onLoad(page: Page): void {
		this.stamp(page, this.time.done + 1);
	}

	override onPreload(page: Page, {time}: Preloaded): void {
		this.stamp(page, time);
	}

	override onHit(page: Page): void {
		this.stamp(page, this.time.done + 1);
	}

	override chooseVictim(incoming: Page = none): Page {
		const page = firstCandidate(this.context, this.stack);
		this.context.log.emit?.({type: 'choose', page, rule: incoming === none ? 'used-longest-ago' : 'at-ceiling'});
		return page;
	}

	afterAccess(page: Page): void {
		// Other processes may have run while this page was on its way.
		if (this.lastUse.get(page) < ++this.time.done) {
			this.stamp(page, this.time.done);
		}
	}

	/** Evicts every page whose last use was before this access. */
	protected evictUnusedSince(access: number, why: Why): void {
		const {context, stack: {unlocked: stack}, lastUse} = this;
		for (let page = stack.front; page !== none && lastUse.get(page) < access;) {
			if (context.mayEvict(page)) {
				context.log.emit?.({type: 'choose', page, ...why});
				context.evict(page);
				page = stack.front;
			} else {
				page = stack.after(page);
			}
		}
	}

	private stamp(page: Page, access: number): void {
		this.stack.pushBack(page);
		this.lastUse.set(page, access);
	}
}

export const timedLruReasons: VictimReasons = {
	'at-ceiling': ({it}) => `at the ceiling of frames, ${it} was used longest ago`,
	...lru.victimReasons,
};
