import type {Workload} from './workload.ts';

export const loop: Workload = {
	name: 'loop',
	aliases: ['looping'],
	summary: 'The pages in order, again and again',
	options: ['length', 'pages'],
	start: ({pages}) => index => index % pages,
};
