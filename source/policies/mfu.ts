import {Lfu} from './lfu.ts';
import type {PolicyDefinition} from './policy.ts';

/** Most frequently used (Silberschatz, Galvin and Gagne): a page with a low count may only just have arrived. */
class Mfu extends Lfu {
	protected override readonly rule = 'highest-count';

	protected override rank(count: number): number {
		return -count;
	}
}

export const mfu: PolicyDefinition = {
	name: 'mfu',
	summary: 'Evicts the page with the most accesses',
	options: ['tie'],
	create: context => new Mfu(context),
};
