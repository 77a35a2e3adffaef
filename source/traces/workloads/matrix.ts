import type {Workload} from './workload.ts';

/** The loops of "Program Structure" in Silberschatz, Galvin and Gagne's chapter on virtual memory. */
export const matrix: Workload = {
	name: 'matrix',
	summary: 'The addresses of a matrix\'s elements, by rows or by columns',
	options: ['shape', 'order', 'elementSize', 'base'],
	loop: ({shape = [128, 128], order, elementSize, base = '0x0'}) => ({
		shape, order, elementSize, base,
	}),
};
