import {array} from './array.ts';
import {eightyTwenty} from './eighty-twenty.ts';
import {loop} from './loop.ts';
import {matrix} from './matrix.ts';
import {ostep} from './ostep.ts';
import {phases} from './phases.ts';
import {repeat} from './repeat.ts';
import {scan} from './scan.ts';
import {uniform} from './uniform.ts';
import type {Workload} from './workload.ts';
import {zipf} from './zipf.ts';

export const workloads: readonly Workload[] = [
	uniform, eightyTwenty, loop, zipf, scan, phases, array, matrix, repeat, ostep,
];

export function workloadNamed(name: string): Workload {
	return workloads.find(workload => workload.name === name)!;
}
