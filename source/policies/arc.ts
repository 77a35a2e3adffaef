import type {PageList} from '../log/containers/page-lists.ts';
import type {Register} from '../log/containers/register.ts';
import {none, type Page} from '../log/events.ts';
import {decimal, grouped} from '../text/numbers.ts';
import {firstCandidate} from './candidates.ts';
import type {Policy, PolicyContext, PolicyDefinition} from './policy.ts';

/**
Adaptive replacement cache (Megiddo and Modha, FAST 2003, figure 4).

    B1   T1 | T2   B2

T1 holds the pages seen once and T2 those seen again. B1 and B2 are ghosts: the names of pages recently evicted
from each. A fault on a ghost shows that its side was too small, and moves `p`, the target size of T1.
*/
class Arc implements Policy {
	private readonly b1: PageList;
	private readonly t1: PageList;
	private readonly t2: PageList;
	private readonly b2: PageList;
	private readonly p: Register;

	constructor(private readonly context: PolicyContext) {
		[this.b1, this.t1, this.t2, this.b2] = context.lists({
			name: 'arc',
			lists: [
				{name: 'B1', about: 'ghosts of T1'},
				{name: 'T1', about: 'seen once'},
				{name: 'T2', about: 'seen again'},
				{name: 'B2', about: 'ghosts of T2'},
			],
			ends: ['least recent', 'most recent'],
		});
		this.p = context.register({name: 'p', unit: 'number', about: 'the target size of T1'});
	}

	onPreload(page: Page): void {
		this.t1.pushBack(page);
	}

	/** Case I. */
	onHit(page: Page): void {
		this.t2.pushBack(page);
	}

	/** The adaptation in cases II and III. */
	onMiss(page: Page): void {
		const {b1, b2, p, context} = this;
		if (b1.has(page)) {
			context.log.emit?.({type: 'remark', page, rule: 'ghost-in-b1'});
			p.set(Math.min(p.get() + Math.max(b2.size / b1.size, 1), context.size));
		} else if (b2.has(page)) {
			context.log.emit?.({type: 'remark', page, rule: 'ghost-in-b2'});
			p.set(Math.max(p.get() - Math.max(b1.size / b2.size, 1), 0));
		}
	}

	/** The paper's REPLACE. */
	chooseVictim(incoming: Page): Page {
		const {t1, t2, context} = this;
		const p = this.p.get();
		const t1IsOver = t1.size > 0 && (t1.size > p || (t1.size === p && incoming !== none && this.b2.has(incoming)));
		let page = firstCandidate(context, t1IsOver ? t1 : t2);
		let rule = t1IsOver ? 't1-over-target' : 't1-within-target';
		if (page === none) {
			page = firstCandidate(context, t1IsOver ? t2 : t1);
			rule = t1IsOver ? 'none-in-t1' : 'none-in-t2';
		}

		context.log.emit?.({
			type: 'choose', page, rule, facts: {t1: t1.size, p},
		});
		return page;
	}

	onRemove(page: Page, why: 'evicted' | 'released'): void {
		if (why === 'released') {
			(this.t1.has(page) ? this.t1 : this.t2).remove(page);
		} else if (this.t1.has(page)) {
			this.b1.pushBack(page);
		} else {
			this.b2.pushBack(page);
		}
	}

	onLoad(page: Page): void {
		if (this.b1.has(page) || this.b2.has(page)) {
			this.t2.pushBack(page);
		} else {
			this.forgetGhost();
			this.t1.pushBack(page);
		}
	}

	/**
	Case IV: B1 and T1 together hold at most c pages, and all four lists at most 2c. The paper forgets before
	it replaces. The outcome is the same, and here it also holds when frames are freed with no page coming in.
	*/
	private forgetGhost(): void {
		const {b1, t1, t2, b2} = this;
		const c = this.context.size;
		if (b1.size + t1.size === c) {
			b1.remove(b1.front);
		} else if (b1.size + t1.size + t2.size + b2.size === 2 * c) {
			b2.remove(b2.front);
		}
	}
}

export const arc: PolicyDefinition = {
	name: 'arc',
	summary: 'Balances pages seen once against pages seen again',
	victimReasons: {
		't1-over-target': (_, {t1, p}) => ({
			is: 'the oldest in T1',
			because: t1 > p
				? `T1 holds ${grouped(t1)}, over its target p = ${decimal(p)}`
				: `T1 is at its target p = ${decimal(p)} and the ghost was in B2`,
		}),
		't1-within-target': (_, {t1, p}) => ({
			is: 'the oldest in T2',
			because: `T1 holds ${grouped(t1)}, within its target p = ${decimal(p)}`,
		}),
		'none-in-t1': () => ({is: 'the oldest in T2', because: 'T1 has no page to give'}),
		'none-in-t2': () => ({is: 'the oldest in T1', because: 'T2 has no page to give'}),
	},
	sentences: {
		'ghost-in-b1': page => `Page ${page} is a ghost in B1: a larger T1 would have kept it.`,
		'ghost-in-b2': page => `Page ${page} is a ghost in B2: a larger T2 would have kept it.`,
	},
	create: context => new Arc(context),
};
