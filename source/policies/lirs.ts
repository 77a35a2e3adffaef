import type {Column} from '../log/containers/column.ts';
import type {PageList} from '../log/containers/page-lists.ts';
import {none, type Page} from '../log/events.ts';
import {firstCandidate} from './candidates.ts';
import type {Policy, PolicyContext, PolicyDefinition} from './policy.ts';

/**
Low inter-reference recency set (Jiang and Zhang, SIGMETRICS 2002). Pages whose last two uses were close together
are LIR, and keep nearly all the frames. The rest are HIR, and take turns in the few that are left, in queue Q.
Stack S holds every page, in memory or not, used since the oldest LIR page was: so a HIR page that is used while
still in S has come back sooner than that one, and takes its place.
*/
class Lirs implements Policy {
	private readonly s: PageList;
	private readonly q: PageList;
	private readonly lir: Column;
	/** Under `--lock`, the unlocked LIR pages in the order of S. Above a locked bottom, S fills with HIR pages. */
	private readonly unlockedLir: PageList | undefined;
	private readonly mostLir: number;
	private readonly counters: {lir: number; latest: Page};

	constructor(private readonly context: PolicyContext) {
		const ends: [string, string] = ['oldest', 'newest'];
		[this.s] = context.lists({name: 'stack', lists: [{name: 'S', about: 'recently used'}], ends});
		[this.q] = context.lists({name: 'queue', lists: [{name: 'Q', about: 'HIR, in memory'}], ends});
		this.lir = context.column({name: 'LIR bit', unit: 'number'});
		this.unlockedLir = context.locks && context.scratchList('unlocked LIR');
		this.mostLir = Math.max(1, context.size - Math.max(2, Math.floor(context.size / 100)));
		this.counters = context.scratch.keepNumbers({lir: 0, latest: none});
	}

	onHit(page: Page): void {
		if (page !== this.counters.latest) {
			this.use(page);
		}
	}

	onLoad(page: Page): void {
		this.use(page);
	}

	afterAccess(page: Page): void {
		this.counters.latest = page;
	}

	chooseVictim(): Page {
		const {context, s, q, lir} = this;
		let page = firstCandidate(context, q);
		const rule = page === none ? 'bottom-lir' : 'front-of-q';
		if (page === none) {
			const stack = this.unlockedLir ?? s;
			for (page = stack.front; lir.get(page) === 0 || !context.mayEvict(page);) {
				page = stack.after(page);
			}

			this.demote(page);
		}

		context.log.emit?.({type: 'choose', page, rule});
		return page;
	}

	onRemove(page: Page, why: 'evicted' | 'released'): void {
		if (this.lir.get(page) === 1) {
			this.demote(page);
		}

		this.q.remove(page);
		if (why === 'released' && this.s.has(page)) {
			this.s.remove(page);
		}
	}

	private use(page: Page): void {
		const {context, s, q, lir, counters} = this;
		const hasRoom = counters.lir < this.mostLir;
		const promoted = lir.get(page) === 0 && (s.has(page) || hasRoom);
		s.pushBack(page);
		if (promoted) {
			context.log.emit?.({type: 'remark', page, rule: hasRoom ? 'room-for-lir' : 'back-in-stack'});
			lir.set(page, 1);
			if (q.has(page)) {
				q.remove(page);
			}

			if (++counters.lir > this.mostLir) {
				this.demote(s.front);
			}
		} else if (lir.get(page) === 0) {
			q.pushBack(page);
		}

		if (context.locks?.has(page) === false && lir.get(page) === 1) {
			this.unlockedLir!.pushBack(page);
		}

		this.prune();
	}

	private demote(page: Page): void {
		this.lir.set(page, 0);
		this.counters.lir--;
		if (this.unlockedLir?.has(page)) {
			this.unlockedLir.remove(page);
		}

		this.q.pushBack(page);
		this.prune();
	}

	/** The bottom of S is always a LIR page. */
	private prune(): void {
		const {s, lir} = this;
		while (s.size > 0 && lir.get(s.front) === 0) {
			this.context.log.emit?.({type: 'remark', page: s.front, rule: 'pruned'});
			s.remove(s.front);
		}
	}
}

export const lirs: PolicyDefinition = {
	name: 'lirs',
	summary: 'Keeps the pages whose last two uses were closest',
	victimReasons: {
		'front-of-q': ({it}) => `${it} is the oldest HIR page in Q`,
		'bottom-lir': () => ({is: 'the oldest LIR page', because: 'Q has no page to give'}),
	},
	sentences: {
		'room-for-lir': page => `There is room for another LIR page, so page ${page} becomes one.`,
		'back-in-stack'(page) {
			return `Page ${page} is back while still in S: it becomes LIR, in place of the one at the bottom.`;
		},
		pruned: page => `Page ${page} is HIR, and the bottom of S must be LIR: prune it.`,
	},
	create: context => new Lirs(context),
};
