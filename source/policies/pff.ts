import type {Register} from '../log/containers/register.ts';
import type {Page} from '../log/events.ts';
import {accesses} from '../text/numbers.ts';
import type {PolicyContext, PolicyDefinition} from './policy.ts';
import {TimedLru, timedLruReasons} from './timed-lru.ts';

/**
Page fault frequency (Chu and Opderbeck, 1972): frequent faults grow the resident set, and a fault after a long gap
shrinks it.
*/
class Pff extends TimedLru {
	private readonly lastFault: Register;

	constructor(context: PolicyContext) {
		super(context);
		this.lastFault = context.register({name: 'last fault', unit: 'number', about: 'by access number'});
	}

	onMiss(page: Page): void {
		const {context: {options: {window}, log}, lastFault} = this;
		const now = this.time.done + 1;
		const gap = now - lastFault.get();
		log.emit?.({
			type: 'remark', page, rule: gap > window ? 'faults-rare' : 'faults-frequent', facts: {gap, window},
		});
		if (gap > window) {
			this.evictUnusedSince(lastFault.get(), {rule: 'unused-since-fault'});
		}

		lastFault.set(now);
	}
}

const sinceFault = (gap: number): string => `It is ${accesses(gap)} since the last fault`;

export const pff: PolicyDefinition = {
	name: 'pff',
	summary: 'After a long gap in faults, evicts unused pages',
	options: ['window'],
	variableSet: true,
	victimReasons: {
		'unused-since-fault': ({it}) => `${it} was not used since the last fault`,
		...timedLruReasons,
	},
	sentences: {
		'faults-rare': (_, {gap, window}) => `${sinceFault(gap)}, more than the window of ${window}: shrink.`,
		'faults-frequent': (_, {gap, window}) => `${sinceFault(gap)}, within the window of ${window}: do not shrink.`,
	},
	create: context => new Pff(context),
};
