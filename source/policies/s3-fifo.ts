import type {Column} from '../log/containers/column.ts';
import type {PageList} from '../log/containers/page-lists.ts';
import {none, type Page} from '../log/events.ts';
import {firstCandidate} from './candidates.ts';
import {GhostQueue} from './ghost-queue.ts';
import type {Policy, PolicyContext, PolicyDefinition} from './policy.ts';

const highestCount = 3;
const countToStay = 2;

/**
S3-FIFO (Yang et al., SOSP 2023): three plain queues. Most pages are used once and never again, so a new page is tried in a small
queue. It reaches the main queue by being hit twice there, or by returning while the ghost queue remembers it.
*/
class S3Fifo implements Policy {
	private readonly ghosts: GhostQueue;
	private readonly small: PageList;
	private readonly main: PageList;
	private readonly count: Column;

	constructor(private readonly context: PolicyContext) {
		const [ghosts, small, main] = context.lists({
			name: 's3-fifo',
			lists: [{name: 'ghost queue', about: 'left the small one'}, {name: 'small queue', about: 'on trial'}, {name: 'main queue', about: 'proven'}],
			ends: ['oldest', 'newest'],
		});
		this.ghosts = new GhostQueue(context, ghosts, Math.floor(9 * context.size / 10), 'ghost-to-main');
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
			const stays = count.get(page) >= countToStay;
			context.log.emit?.({
				type: stays ? 'probe' : 'choose', page, rule: stays ? 'proven-in-small' : 'unproven-in-small', facts: {count: count.get(page)},
			});
			if (!stays) {
				return page;
			}

			main.pushBack(page);
			count.set(page, 0);
		}

		return none;
	}

	private fromMain(): Page {
		const {context, main, count} = this;
		for (let page = firstCandidate(context, main); page !== none; page = firstCandidate(context, main)) {
			const stays = count.get(page) > 0;
			context.log.emit?.({
				type: stays ? 'probe' : 'choose', page, rule: stays ? 'round-again' : 'spent-in-main', facts: {count: count.get(page)},
			});
			if (!stays) {
				return page;
			}

			main.pushBack(page);
			count.set(page, count.get(page) - 1);
		}

		return none;
	}
}

export const s3Fifo: PolicyDefinition = {
	name: 's3-fifo',
	aliases: ['s3fifo'],
	summary: 'Tries new pages in a small FIFO before the main one',
	create: context => new S3Fifo(context),
};
