import type {Column} from '../log/containers/column.ts';
import type {Register} from '../log/containers/register.ts';
import {none, type Page} from '../log/events.ts';
import {Fifo} from './fifo.ts';
import type {PolicyContext, PolicyDefinition} from './policy.ts';

/** SIEVE (Zhang et al., NSDI 2024): like second chance, but a spared page stays where it is, so new pages are sifted out soon. */
class Sieve extends Fifo {
	private readonly marked: Column;
	/** The next page to inspect, plus one. 0 stands for the oldest. */
	private readonly hand: Register;

	constructor(context: PolicyContext) {
		super(context);
		this.marked = context.column({name: 'mark', unit: 'number'});
		this.hand = context.register({name: 'hand', unit: 'page', about: 'next to inspect'});
	}

	onHit(page: Page): void {
		this.marked.set(page, 1);
	}

	onPreload(page: Page, {use}: {use: number}): void {
		this.marked.set(page, use);
	}

	override onRemove(page: Page): void {
		if (this.hand.get() === page + 1) {
			this.hand.set(this.queue.after(page) + 1);
		}

		this.marked.set(page, 0);
		super.onRemove(page);
	}

	override chooseVictim(): Page {
		const {context, queue, hand, marked} = this;
		for (;;) {
			const page = hand.get() - 1 === none ? queue.front : hand.get() - 1;
			const mayGo = context.mayEvict(page);
			const isVictim = mayGo && marked.get(page) === 0;
			context.log.emit?.({type: isVictim ? 'choose' : 'probe', page, rule: isVictim ? 'unmarked' : (mayGo ? 'marked' : 'may-not-go')});
			if (mayGo) {
				marked.set(page, 0);
			}

			hand.set(queue.after(page) + 1);
			if (isVictim) {
				return page;
			}
		}
	}
}

export const sieve: PolicyDefinition = {
	name: 'sieve',
	summary: 'A hand goes from old to new and takes the first unmarked',
	create: context => new Sieve(context),
};
