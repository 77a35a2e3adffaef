import MersenneTwister from 'mersenne-twister';
import {below, type Workload} from './workload.ts';

/** The homework of "Operating Systems: Three Easy Pieces", whose `paging-policy.py` draws from Python's `random`. */
export const ostep: Workload = {
	name: 'ostep',
	summary: 'The string of OSTEP\'s paging-policy.py for the same seed',
	options: ['pages', 'seed'],
	defaults: {pages: 10, length: 10},
	start({pages, seed}) {
		// Python seeds the twister with a number's 32-bit words, lowest first, and draws 53 bits at a time.
		const high = Math.floor(seed / (2 ** 32));
		const twister = new MersenneTwister(high === 0 ? [seed] : [seed >>> 0, high]);
		return () => below(pages, () => twister.random_long());
	},
};
