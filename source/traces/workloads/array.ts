import type {Workload} from './workload.ts';

export const array: Workload = {
	name: 'array',
	summary: 'Spatial locality: the addresses of consecutive 4-byte integers',
	options: [],
	addresses: true,
	start: () => index => 4 * index,
};
