import type {Column} from '../log/containers/column.ts';
import type {Register} from '../log/containers/register.ts';
import {none, type Page} from '../log/events.ts';
import {skipsLocked} from './candidates.ts';
import {Fifo} from './fifo.ts';
import type {PolicyContext, PolicyDefinition} from './policy.ts';

/**
SIEVE (Zhang et al., NSDI 2024): like second chance, but a spared page stays where it is, so a new page that is not
used again is evicted soon.
*/
class Sieve extends Fifo {
	private readonly marked: Column;
	/** The next page to inspect, plus one. 0 stands for the oldest. */
	private readonly hand: Register;
	/** Under `--lock`, the nearest unlocked page behind the hand. It gives the hand's place in `queue.unlocked`. */
	private readonly behind: {page: Page};

	constructor(context: PolicyContext) {
		super(context);
		this.marked = context.column({name: 'mark', unit: 'number'});
		this.hand = context.register({name: 'hand', unit: 'page', about: 'next to inspect'});
		this.behind = context.scratch.keepNumbers({page: none});
	}

	onHit(page: Page): void {
		this.marked.set(page, 1);
	}

	onPreload(page: Page, {use}: {use: number}): void {
		this.marked.set(page, use);
	}

	override onRemove(page: Page): void {
		if (this.hand.get() === page + 1) {
			this.pass(page);
		}

		if (this.behind.page === page) {
			this.behind.page = this.queue.unlocked.before(page);
		}

		this.marked.set(page, 0);
		super.onRemove(page);
	}

	override chooseVictim(): Page {
		const {context, queue, hand, marked} = this;
		for (let passed = 0; ;) {
			const page = hand.get() - 1 === none ? queue.front : hand.get() - 1;
			if (!context.mayEvict(page)) {
				this.passOver(page, passed++);
			} else if (marked.get(page) === 1) {
				context.log.emit?.({type: 'probe', page, rule: 'marked'});
				marked.set(page, 0);
				this.pass(page);
			} else {
				context.log.emit?.({type: 'choose', page, rule: 'unmarked'});
				this.pass(page);
				return page;
			}
		}
	}

	/** Moves the hand on from the page under it. */
	private pass(page: Page): void {
		const next = this.queue.after(page);
		this.hand.set(next + 1);
		if (next === none) {
			this.behind.page = none;
		} else if (this.context.locks?.has(page) === false) {
			this.behind.page = page;
		}
	}

	/** The same for a page that may not be evicted. `passed` counts the others that this search has met. */
	private passOver(page: Page, passed: number): void {
		const {context, queue: {unlocked}, hand, behind} = this;
		const skips = skipsLocked(context, page, passed);
		context.log.emit?.({type: 'probe', page, rule: skips ? 'skip-locked' : 'may-not-go'});
		if (!skips) {
			this.pass(page);
			return;
		}

		if (behind.page === unlocked.back) {
			behind.page = none;
		}

		hand.set((behind.page === none ? unlocked.front : unlocked.after(behind.page)) + 1);
	}
}

export const sieve: PolicyDefinition = {
	name: 'sieve',
	summary: 'A hand takes the first unmarked, from old to new',
	victimReasons: {
		unmarked: ({it}) => `${it} is the first from the hand that is unmarked`,
	},
	sentences: {
		marked: page => `Page ${page} is marked: unmark it and pass on.`,
	},
	create: context => new Sieve(context),
};
