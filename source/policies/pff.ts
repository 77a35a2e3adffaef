import type {Register} from '../log/containers/register.ts';
import type {Page} from '../log/events.ts';
import type {PolicyContext, PolicyDefinition} from './policy.ts';
import {TimedLru} from './timed-lru.ts';

/** Page fault frequency (Chu and Opderbeck, 1972): frequent faults grow the resident set, and a fault after a lull shrinks it. */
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

export const pff: PolicyDefinition = {
	name: 'pff',
	summary: 'After a lull in faults, drops the pages unused in it',
	options: ['window'],
	variableSet: true,
	create: context => new Pff(context),
};
