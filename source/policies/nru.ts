import type {Bits} from '../log/containers/bits.ts';
import type {Column} from '../log/containers/column.ts';
import type {Page} from '../log/events.ts';
import type {PolicyContext, PolicyDefinition} from './policy.ts';
import {Ticking, timerTicks} from './ticking.ts';

/**
Not recently used (Tanenbaum, "Modern Operating Systems"): four classes by the use and dirty bits. Unused but dirty
goes before used but clean.
*/
class Nru extends Ticking {
	private readonly dirty: Bits;
	private readonly class: Column;

	constructor(context: PolicyContext) {
		super(context, {tick: 'tick-clears', victim: 'lowest-class'});
		this.dirty = context.bit('dirty');
		this.class = context.column({name: 'class', unit: 'number'});
	}

	protected rank(page: Page): number {
		this.class.set(page, (2 * this.use.get(page)) + this.dirty.get(page));
		return this.class.get(page);
	}

	protected tick(page: Page): void {
		this.use.set(page, 0);
	}
}

export const nru: PolicyDefinition = {
	name: 'nru',
	summary: 'Prefers a page not used lately, then a clean one',
	options: ['tie', 'tick', 'useBitOnLoad'],
	victimReasons: {
		'lowest-class': ({its}, {rank}) => `${its} class, ${rank} (use ${rank >> 1}, dirty ${rank & 1}), is the lowest`,
	},
	sentences: {
		'tick-clears': (_, facts) => `${timerTicks(facts)}: every use bit is cleared.`,
	},
	create: context => new Nru(context),
};
