import {below, type Workload} from './workload.ts';

export const uniform: Workload = {
	name: 'uniform',
	aliases: ['no-locality'],
	summary: 'No locality: every page is equally likely',
	options: ['length', 'pages', 'seed'],
	start({pages}, random) {
		const draw = random();
		return () => below(pages, draw);
	},
};
