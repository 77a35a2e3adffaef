import type {Page, Why} from '../log/events.ts';
import {accesses} from '../text/numbers.ts';
import type {PolicyContext, PolicyDefinition} from './policy.ts';
import {TimedLru, timedLruReasons} from './timed-lru.ts';

/**
The working set (Denning, 1968): memory holds just the pages of the last `--window` accesses, so it grows and
shrinks with need.
*/
class WorkingSet extends TimedLru {
	private readonly why: Why;

	constructor(context: PolicyContext) {
		super(context);
		this.why = {rule: 'outside-window', facts: {window: context.options.window}};
	}

	override afterAccess(page: Page): void {
		super.afterAccess(page);
		this.evictUnusedSince(this.time.done - this.context.options.window + 1, this.why);
	}
}

export const workingSet: PolicyDefinition = {
	name: 'working-set',
	aliases: ['ws'],
	summary: 'Keeps the pages of the last --window accesses',
	options: ['window'],
	windowed: true,
	variableSet: true,
	victimReasons: {
		'outside-window': ({it}, {window}) => `${it} was not used in the last ${accesses(window)}`,
		...timedLruReasons,
	},
	create: context => new WorkingSet(context),
};
