import type {Column} from '../log/containers/column.ts';
import type {PageList} from '../log/containers/page-lists.ts';
import {none, type Page} from '../log/events.ts';
import {firstCandidate} from './candidates.ts';
import {GhostQueue} from './ghost-queue.ts';
import type {Policy, PolicyContext, PolicyDefinition} from './policy.ts';

const highestCount = 3;
const countToStay = 2;

/**
S3-FIFO (Yang et al., SOSP 2023): three plain queues. Most pages are used once and never again, so a new page is
tried in a small queue. It reaches the main queue by being hit twice there, or by returning while the ghost queue
remembers it.
*/
class S3Fifo implements Policy {
	private readonly ghosts: GhostQueue;
	private readonly small: PageList;
	private readonly main: PageList;
	private readonly count: Column;

	constructor(private readonly context: PolicyContext) {
		const [ghosts, small, main] = context.lists({
			name: 's3-fifo',
			lists: [
				{name: 'ghost queue', about: 'left the small one'},
				{name: 'small queue', about: 'on trial'},
				{name: 'main queue', about: 'proven'},
			],
			ends: ['oldest', 'newest'],
		});
		const capacity = Math.floor(9 * context.size / 10);
		this.ghosts = new GhostQueue(context, ghosts, {capacity, rule: 'ghost-to-main'});
		this.small = small;
		this.main = main;
		this.count = context.column({name: 'count', unit: 'number'});
	}

	onHit(page: Page): void {
		this.count.set(page, Math.min(this.count.get(page) + 1, highestCount));
	}

	onMiss(page: Page): void {
		this.ghosts.onMiss(page);
	}

	onLoad(page: Page): void {
		(this.ghosts.takeBack(page) ? this.main : this.small).pushBack(page);
	}

	chooseVictim(): Page {
		const {size} = this.context;
		let victim = this.main.size > size - Math.floor(size / 10) ? this.fromMain() : none;
		if (victim === none) {
			victim = this.fromSmall();
		}

		return victim === none ? this.fromMain() : victim;
	}

	onRemove(page: Page, why: 'evicted' | 'released'): void {
		const {ghosts, small, main} = this;
		this.count.set(page, 0);
		if (main.has(page)) {
			main.remove(page);
		} else if (why === 'released') {
			small.remove(page);
		} else {
			ghosts.remember(page);
		}
	}

	private fromSmall(): Page {
		const {context, small, main, count} = this;
		for (let page = firstCandidate(context, small); page !== none; page = firstCandidate(context, small)) {
			if (count.get(page) < countToStay) {
				this.explain('choose', page, 'unproven-in-small');
				return page;
			}

			this.explain('probe', page, 'proven-in-small');
			main.pushBack(page);
			count.set(page, 0);
		}

		return none;
	}

	private fromMain(): Page {
		const {context, main, count} = this;
		for (let page = firstCandidate(context, main); page !== none; page = firstCandidate(context, main)) {
			if (count.get(page) === 0) {
				this.explain('choose', page, 'spent-in-main');
				return page;
			}

			this.explain('probe', page, 'round-again');
			main.pushBack(page);
			count.set(page, count.get(page) - 1);
		}

		return none;
	}

	private explain(type: 'probe' | 'choose', page: Page, rule: string): void {
		this.context.log.emit?.({
			type, page, rule, facts: {count: this.count.get(page)},
		});
	}
}

function heads(page: string, queue: 'small' | 'main', count: number): string {
	return `Page ${page} heads the ${queue} queue with count ${count}`;
}

export const s3Fifo: PolicyDefinition = {
	name: 's3-fifo',
	aliases: ['s3fifo'],
	summary: 'Tries new pages in a small FIFO, then a main one',
	victimReasons: {
		'unproven-in-small': ({it}, {count}) => `${it} heads the small queue with count ${count}, under ${countToStay}`,
		'spent-in-main': ({it}) => `${it} heads the main queue with count 0`,
	},
	sentences: {
		'ghost-to-main': page => `Page ${page} is in the ghost queue: wanted again, it will enter the main queue.`,
		'proven-in-small': (page, {count}) => `${heads(page, 'small', count)}: it has earned the main queue.`,
		'round-again': (page, {count}) => `${heads(page, 'main', count)}: it goes round with one less.`,
	},
	create: context => new S3Fifo(context),
};
