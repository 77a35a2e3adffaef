import {none} from '../log/events.ts';
import {accesses} from '../text/numbers.ts';
import {Opt} from './opt.ts';
import type {PolicyDefinition} from './policy.ts';

/**
OPT reversed, as in the homework of Arpaci-Dusseau's "Operating Systems: Three Easy Pieces": how badly a policy can
do.
*/
export const unopt: PolicyDefinition = {
	name: 'unopt',
	summary: 'Evicts the page whose next use comes soonest',
	options: ['tie'],
	foresees: true,
	victimReasons: {
		'needed-soonest'({it, its}, {ahead}) {
			return ahead === none
				? `${it} has no next use, and nor has any other page`
				: `${its} next use, in ${accesses(ahead)}, comes soonest`;
		},
	},
	create: context => new Opt(context, 'soonest'),
};
