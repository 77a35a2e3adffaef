// Published exercises on translation, each as its input and its flags.
import {registries} from '../../source/inputs/registries.ts';
import {readOptions} from '../../source/options/parse.ts';
import {optionNames} from '../../source/options/table.ts';
import {typedRun} from './runs.js';

export const givenBy = flags => readOptions(flags, optionNames, registries);

export const flaggedRun = (input, flags) => typedRun(input, givenBy(flags));

/** The small memory system of Bryant and O'Hallaron, section 9.6.4: its example, and problems 9.4 and 9.13. */
export const bryant = ['0x03d4 0x03d7 0x0040', {
	'page-size': 64,
	'virtual-bits': 14,
	'physical-bits': 12,
	'page-table': '0=28H 1=disk 2=33H 3=02H 4=disk 5=16H 6=disk 7=disk 8=13H 9=17H 10=09H 13=2DH 14=11H 15=0DH',
	tlb: 16,
	'tlb-ways': 4,
	'tlb-entries': '0x24=0x0d 0x1c=0x02 0x0d=0x2d 0x0f=0x0d 0x2b=0x34',
	frozen: true,
}];

/** Patterson and Hennessy, 5th edition, exercise 5.11.1. */
export const patterson = ['4669 2227 13916 34587 48870 12608 49225', {
	'page-size': 4096,
	'page-table': '0=5 1=disk 2=disk 3=6 4=9 5=11 6=disk 7=4 8=disk 9=disk 10=3 11=12',
	'free-frames': '13..16',
	tlb: 4,
	'tlb-entries': '11=12 7=4 3=6',
}];

/** Stallings, Operating Systems, problem 8.1. The answers are 7196, a fault and 379. */
export const stallingsTable = ['1052 2221 5499', {
	'page-size': 1024, 'page-table': '0=4 1=7 2=disk 3=2 4=disk 5=0', frozen: true,
}];

/** Memory is full and has scattered frames. The accesses are a fault, two segfaults and a hit. */
export const protectedPages = ['49 1w 17 113w', {
	'page-size': 16,
	policy: 'fifo',
	'page-table': JSON.stringify([
		{page: '0', frame: '5', protection: 'r-x'}, '1=invalid', {page: '3', block: '60'}, '7=4', '8=64',
	]),
}];
