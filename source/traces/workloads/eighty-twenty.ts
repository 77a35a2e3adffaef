import {below, type Workload} from './workload.ts';

export const eightyTwenty: Workload = {
	name: '80-20',
	summary: '80% of the accesses go to the first 20% of the pages',
	options: ['length', 'pages', 'seed'],
	start({pages}, random) {
		const draw = random();
		const hot = Math.max(1, Math.round(pages / 5));
		return () => draw() < 0.8 || hot === pages ? below(hot, draw) : hot + below(pages - hot, draw);
	},
};
