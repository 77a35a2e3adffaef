import {Opt} from './opt.ts';
import type {PolicyDefinition} from './policy.ts';

/** OPT reversed, as in the homework of Arpaci-Dusseau's "Operating Systems: Three Easy Pieces": how badly a policy can do. */
export const unopt: PolicyDefinition = {
	name: 'unopt',
	summary: 'Evicts the page whose next use comes soonest',
	options: ['tie'],
	foresees: true,
	create: context => new Opt(context, 'soonest'),
};
