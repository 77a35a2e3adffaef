import {below, type Workload} from './workload.ts';

const phaseCount = 10;

/** Each tenth of the run stays within its own tenth of the pages. */
export const phases: Workload = {
	name: 'phases',
	summary: 'Ten phases, each of which uses a tenth of the pages',
	options: ['length', 'pages', 'seed'],
	start({pages, length}, random) {
		const draw = random();
		return index => {
			const phase = Math.floor(phaseCount * index / length);
			const [first, end] = [phase, phase + 1].map(edge => Math.floor(edge * pages / phaseCount));
			return first + below(end - first, draw);
		};
	},
};
