import {PythonRandom} from '../../text/python-random.ts';
import {below, type Workload} from './workload.ts';

/** Returns a function that draws each page in turn, with one random number for each. */
export function ostepPages(pages: number, seed: number): () => number {
	const python = new PythonRandom(seed);
	return () => below(pages, () => python.random());
}

/** The homework of "Operating Systems: Three Easy Pieces", whose `paging-policy.py` draws from Python's `random`. */
export const ostep: Workload = {
	name: 'ostep',
	summary: 'The string of OSTEP\'s paging-policy.py for the same seed',
	options: ['length', 'pages', 'seed'],
	defaults: {pages: 10, length: 10},
	brings: ({length}) => ({draws: length}),
	start: ({pages, seed}) => ostepPages(pages, seed),
};
