import {below, type Workload} from './workload.ts';

export const uniform: Workload = {
	name: 'uniform',
	aliases: ['no-locality'],
	summary: 'No locality: every page is as likely as the next',
	options: ['length', 'pages', 'seed'],
	start({pages}, random) {
		const draw = random();
		return () => below(pages, draw);
	},
};
