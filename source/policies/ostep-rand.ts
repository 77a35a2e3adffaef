import type {Page} from '../log/events.ts';
import {PythonRandom} from '../text/python-random.ts';
import {Fifo} from './fifo.ts';
import {LoadOrder} from './load-order.ts';
import type {PolicyContext, PolicyDefinition} from './policy.ts';

/** Python's generator, past the numbers that went into the string, and with its state in `scratch`. */
function generatorOf({options: {seed, draws}, scratch}: PolicyContext): PythonRandom {
	const python = new PythonRandom(seed);
	const {state} = python;
	python.skip(draws);
	scratch.add(state.data);
	scratch.keep({
		save: () => state.index,
		restore(index: number) {
			state.index = index;
		},
	});
	return python;
}

/**
RAND in the homework of Arpaci-Dusseau's "Operating Systems: Three Easy Pieces", draw for draw. It keeps FIFO's queue,
and evicts the page at a random place in it.
*/
export class OstepRand extends Fifo {
	private readonly order = new LoadOrder(this.context);
	private readonly python = generatorOf(this.context);

	override onLoad(page: Page): void {
		super.onLoad(page);
		this.order.add(page);
	}

	override onRemove(page: Page): void {
		super.onRemove(page);
		this.order.remove(page);
	}

	override chooseVictim(): Page {
		const {page, place} = this.draw();
		this.context.log.emit?.({
			type: 'choose', page, rule: 'place-drawn', facts: {place, places: this.queue.size},
		});
		return page;
	}

	/** Draws until it finds a page that may be evicted. Its `place` counts from 1 at the oldest. */
	protected draw(): {page: Page; place: number} {
		for (;;) {
			const before = Math.floor(this.queue.size * this.python.random());
			const page = this.order.at(before);
			if (this.context.mayEvict(page)) {
				return {page, place: before + 1};
			}
		}
	}
}

export const ostepRand: PolicyDefinition = {
	name: 'ostep-rand',
	summary: 'Evicts a page at random, as OSTEP\'s homework does',
	options: ['seed', 'draws'],
	victimReasons: {
		'place-drawn': ({its}, {place, places}) => `the draw fell on ${its} place in the queue, ${place} of ${places}`,
	},
	create: context => new OstepRand(context),
};
