import type {Column} from '../log/containers/column.ts';
import type {Page} from '../log/events.ts';
import {binary} from '../text/numbers.ts';
import type {PolicyContext, PolicyDefinition} from './policy.ts';
import {Ticking, timerTicks} from './ticking.ts';

/**
Aging (Tanenbaum, "Modern Operating Systems"): a page's age is its use bits at the last eight ticks, the latest on
the left.
*/
class Aging extends Ticking {
	private readonly age: Column;

	constructor(context: PolicyContext) {
		super(context, {tick: 'tick-shifts', victim: context.options.ageOnly ? 'lowest-age-alone' : 'lowest-age'});
		this.age = context.column({name: 'age', unit: 'byte'});
	}

	override onRemove(page: Page): void {
		super.onRemove(page);
		this.age.set(page, 0);
	}

	protected rank(page: Page): number {
		return this.context.options.ageOnly ? this.age.get(page) : this.history(page);
	}

	protected tick(page: Page): void {
		this.age.set(page, this.history(page) >> 1);
		this.use.set(page, 0);
	}

	/** The use bit, then the age: a use since the last tick is more recent than any in the age. */
	private history(page: Page): number {
		return (this.use.get(page) << 8) | this.age.get(page);
	}
}

export const aging: PolicyDefinition = {
	name: 'aging',
	summary: 'Evicts the lowest age, a history of use bits',
	options: ['tie', 'tick', 'useBitOnLoad', 'ageOnly'],
	victimReasons: {
		'lowest-age'({its}, {rank}) {
			const [use, age] = [rank >> 8, rank & 255];
			return `${its} use bit and age, ${use} and ${binary(age)}, are the lowest`;
		},
		'lowest-age-alone': ({its}, {rank}) => `${its} age, ${binary(rank)}, is the lowest`,
	},
	sentences: {
		'tick-shifts': (_, facts) => `${timerTicks(facts)}: each use bit is shifted into its page's age.`,
	},
	create: context => new Aging(context),
};
