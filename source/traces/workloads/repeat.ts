import {below, type Workload} from './workload.ts';

export const repeat: Workload = {
	name: 'repeat',
	summary: 'Temporal locality: random pages, then the same pages again',
	options: ['length', 'pages', 'seed'],
	start({pages, length}, random) {
		const [first, second] = [random(), random()];
		return index => below(pages, index < length / 2 ? first : second);
	},
};
