import type {PageList} from '../log/containers/page-lists.ts';
import {none, type Page} from '../log/events.ts';
import {grouped} from '../text/numbers.ts';
import {firstCandidate} from './candidates.ts';
import {GhostQueue} from './ghost-queue.ts';
import type {Policy, PolicyContext, PolicyDefinition} from './policy.ts';

/**
2Q, the full version (Johnson and Shasha, VLDB 1994). A new page waits in A1in, a short FIFO, and is remembered in
A1out after it leaves. Only one that is wanted again by then enters Am, the LRU list. A scan therefore never reaches
Am.
*/
class TwoQueues implements Policy {
	private readonly a1out: GhostQueue;
	private readonly a1in: PageList;
	private readonly am: PageList;

	constructor(private readonly context: PolicyContext) {
		const [a1out, a1in, am] = context.lists({
			name: '2q',
			lists: [
				{name: 'A1out', about: 'ghosts of A1in'},
				{name: 'A1in', about: 'new'},
				{name: 'Am', about: 'wanted again'},
			],
			ends: ['oldest', 'newest'],
		});
		this.a1out = new GhostQueue(context, a1out, {capacity: Math.floor(context.size / 2), rule: 'ghost-in-a1out'});
		this.a1in = a1in;
		this.am = am;
	}

	onHit(page: Page): void {
		if (this.am.has(page)) {
			this.am.pushBack(page);
		}
	}

	onMiss(page: Page): void {
		this.a1out.onMiss(page);
	}

	chooseVictim(): Page {
		const {context, a1in, am} = this;
		const share = Math.floor(context.size / 4);
		const isOver = a1in.size > share;
		let page = firstCandidate(context, isOver ? a1in : am);
		let rule = isOver ? 'a1in-over' : 'a1in-within';
		if (page === none) {
			page = firstCandidate(context, isOver ? am : a1in);
			rule = 'none-in-other';
		}

		context.log.emit?.({
			type: 'choose', page, rule, facts: {size: a1in.size, share},
		});
		return page;
	}

	onRemove(page: Page, why: 'evicted' | 'released'): void {
		const {a1in, a1out, am} = this;
		if (am.has(page)) {
			am.remove(page);
		} else if (why === 'released') {
			a1in.remove(page);
		} else {
			a1out.remember(page);
		}
	}

	onLoad(page: Page): void {
		(this.a1out.takeBack(page) ? this.am : this.a1in).pushBack(page);
	}
}

export const twoQueues: PolicyDefinition = {
	name: '2q',
	summary: 'New pages go in a FIFO, and returning ones in LRU',
	victimReasons: {
		'a1in-over': (_, {size, share}) => ({
			is: 'the oldest in A1in',
			because: `A1in holds ${grouped(size)}, over its share of ${grouped(share)}`,
		}),
		'a1in-within': (_, {size, share}) => ({
			is: 'the oldest in Am',
			because: `A1in holds ${grouped(size)}, within its share of ${grouped(share)}`,
		}),
		'none-in-other': () => ({is: 'the oldest in its list', because: 'the other has no page to give'}),
	},
	sentences: {
		'ghost-in-a1out': page => `Page ${page} is a ghost in A1out: wanted again, it will enter Am.`,
	},
	create: context => new TwoQueues(context),
};
