import type {Workload} from './workload.ts';

export const array: Workload = {
	name: 'array',
	summary: 'Spatial locality: the addresses of an array\'s elements, in order',
	options: ['length', 'elementSize', 'base'],
	loop: ({length, elementSize, base = '0x0'}) => ({
		shape: [length], order: 'rows', elementSize, base,
	}),
};
