import {grouped} from '../text/numbers.ts';
import {Lfu} from './lfu.ts';
import type {PolicyDefinition} from './policy.ts';

/**
Most frequently used (Silberschatz, Galvin and Gagne): LFU reversed, as a page with a low count may only just have
arrived.
*/
export const mfu: PolicyDefinition = {
	name: 'mfu',
	summary: 'Evicts the page with the most accesses',
	options: ['tie', 'keepCounts'],
	victimReasons: {
		'highest-count': ({its}, {count}) => `${its} count, ${grouped(count)}, is the highest`,
	},
	create: context => new Lfu(context, -1),
};
