// A TLB splits a page's number into a tag and a set: | tag bits | set bits | offset bits |
import {bitsFor} from '../../options/levels.ts';
import {isPower} from './powers.ts';
import type {Rules} from './sheet.ts';

export const tlbRules: Rules = {
	limits: [
		{
			isBroken: ({tlb, tlbWays}) => tlb % tlbWays !== 0n,
			problem: '{tlb} entries do not divide into sets of {tlbWays}',
		},
		{
			isBroken: ({tlbSets}) => !isPower(tlbSets),
			problem: 'the TLB has {tlbSets} sets, and bits can choose only among a power of two',
		},
		{
			isBroken: ({tlbSetBits, pageBits}) => tlbSetBits > pageBits,
			problem: 'a set number of {tlbSetBits} bits does not fit in a page number of {pageBits}',
		},
	],
	laws: [
		{finds: 'tlbSets', formula: '{tlb} / {tlbWays}', value: ({tlb, tlbWays}) => tlb / tlbWays},
		{finds: 'tlbSetBits', formula: 'log2({tlbSets})', value: ({tlbSets}) => bitsFor(tlbSets)},
		{
			finds: 'tlbTagBits',
			formula: '{pageBits} - {tlbSetBits}',
			value: ({pageBits, tlbSetBits}) => pageBits - tlbSetBits,
		},
		{finds: 'tlbReach', formula: '{tlb} x {pageSize}', value: ({tlb, pageSize}) => tlb * pageSize},
	],
	conventions: [
		{
			finds: 'tlbWays',
			formula: '{tlb}',
			when: (_, sheet) => sheet.has('pageBits'),
			value: ({tlb}) => tlb,
			remark: 'Assumed: the TLB is fully associative. Give --tlb-ways if it has sets.',
		},
	],
};
