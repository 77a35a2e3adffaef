// An address is a page's or a frame's number, and then an offset:
//
//   virtual    | page bits  | offset bits |
//   physical   | frame bits | offset bits |
import {bitsFor} from '../../options/levels.ts';
import {sum} from '../../text/lists.ts';
import {isPower, twoTo} from './powers.ts';
import type {Quantity, Values} from './quantities.ts';
import type {
	Limit, Rule, Rules, Sheet,
} from './sheet.ts';

type Bits = 'virtualBits' | 'physicalBits' | 'offsetBits' | 'pageBits' | 'frameBits';
type Count = 'pageSize' | 'pages' | 'frames' | 'physicalMemory';

function logarithm(finds: Bits, count: Count): Rule {
	return {
		finds,
		formula: `log2({${count}})`,
		value: values => bitsFor(values[count]),
		remark: values => isPower(values[count]) ? undefined : 'This is rounded up to whole bits.',
	};
}

function power(finds: Count, bits: Bits): Rule {
	return {finds, formula: `2^{${bits}}`, value: values => twoTo(values[bits])};
}

/** Any two of an address's width, its number's and its offset's fix the third. */
function fields(whole: Bits, number: Bits): Rule[] {
	const difference = (finds: Bits, other: Bits): Rule =>
		({finds, formula: `{${whole}} - {${other}}`, value: values => values[whole] - values[other]});
	return [
		difference(number, 'offsetBits'),
		difference('offsetBits', number),
		{finds: whole, formula: `{${number}} + {offsetBits}`, value: values => values[number] + values.offsetBits},
	];
}

/** With pages of 100 bytes there is no field for the offset, but pages and frames can still be counted. */
export function hasOffsetField({pageSize}: Partial<Values>): boolean {
	return pageSize === undefined || isPower(pageSize);
}

/** A width that is given numbers exactly a power of two of things. One that is found may be rounded up. */
function powerOfTwo(count: Count, width: Quantity, problem: string): Limit {
	return {
		isBroken: (values, sheet) => sheet.isGiven(width) && !isPower(values[count]),
		problem,
		advice: 'Give a power of two, or leave the bits out.',
	};
}

const limits: Limit[] = [
	powerOfTwo('pageSize', 'virtualBits', '{virtualBits} bits cannot be split for pages of {pageSize}'),
	powerOfTwo('pageSize', 'physicalBits', '{physicalBits} bits cannot be split for frames of {pageSize}'),
	powerOfTwo('pageSize', 'indexBits', 'no offset after indices of {indexBits} bits gives pages of {pageSize}'),
	powerOfTwo('pages', 'virtualBits', '{virtualBits} bits cannot number exactly {pages} pages'),
	powerOfTwo('pages', 'indexBits', 'indices of {indexBits} bits cannot number exactly {pages} pages'),
	powerOfTwo('frames', 'physicalBits', '{physicalBits} bits cannot number exactly {frames} frames'),
	powerOfTwo('physicalMemory', 'physicalBits', '{physicalBits} bits cannot address exactly {physicalMemory}'),
	{
		isBroken: ({physicalMemory, pageSize}) => physicalMemory % pageSize !== 0n,
		problem: '{physicalMemory} of memory is not a whole number of frames of {pageSize}',
	},
	{
		isBroken: ({physicalMemory, frames}) => physicalMemory % frames !== 0n,
		problem: '{physicalMemory} of memory does not divide into {frames} equal frames',
	},
	{
		isBroken: ({offsetBits, virtualBits}) => offsetBits > virtualBits,
		problem: 'an offset of {offsetBits} bits does not fit in a virtual address of {virtualBits}',
	},
	{
		isBroken: ({pageBits, virtualBits}) => pageBits > virtualBits,
		problem: 'a page number of {pageBits} bits does not fit in a virtual address of {virtualBits}',
	},
	{
		isBroken: ({offsetBits, physicalBits}) => offsetBits > physicalBits,
		problem: 'an offset of {offsetBits} bits does not fit in a physical address of {physicalBits}',
	},
	{
		isBroken: ({frameBits, physicalBits}) => frameBits > physicalBits,
		problem: 'a frame number of {frameBits} bits does not fit in a physical address of {physicalBits}',
	},
];

const noOffsetField = 'The page size is not a power of two, so an address does not split into bits.';

const laws: Rule[] = [
	{
		finds: 'pageSize',
		formula: '{physicalMemory} / {frames}',
		value: ({physicalMemory, frames}) => physicalMemory / frames,
	},
	{...logarithm('offsetBits', 'pageSize'), when: hasOffsetField},
	power('pageSize', 'offsetBits'),
	logarithm('pageBits', 'pages'),
	...fields('virtualBits', 'pageBits'),
	{finds: 'pageBits', formula: 'sum({indexBits})', value: ({indexBits}) => sum(indexBits)},
	{
		finds: 'frames',
		formula: '{physicalMemory} / {pageSize}',
		value: ({physicalMemory, pageSize}) => physicalMemory / pageSize,
	},
	logarithm('frameBits', 'frames'),
	...fields('physicalBits', 'frameBits'),
	{...logarithm('physicalBits', 'physicalMemory'), when: hasOffsetField},
	{finds: 'physicalMemory', formula: '{frames} x {pageSize}', value: ({frames, pageSize}) => frames * pageSize},
	{
		finds: 'virtualMemory',
		formula: '{pages} x {pageSize}',
		value: ({pages, pageSize}) => pages * pageSize,
		remark: values => hasOffsetField(values) ? undefined : noOffsetField,
	},
];

/**
The offset at which every table fills a page. Each level then takes offset - log2(entry size) bits, so
virtual = offset + levels x (offset - log2(entry size)). It may be no whole number.
*/
export function fillingOffset({virtualBits, levels, entrySize}: Values): number {
	return (virtualBits + (levels * bitsFor(entrySize))) / (levels + 1);
}

/** A guessed entry size is too little to rest a width on. */
function canFill(offsetBits: number, {entrySize}: Values, sheet: Sheet): boolean {
	const isSplitOpen = sheet.isGiven('entrySize') && !sheet.isGiven('indexBits');
	return isSplitOpen && Number.isInteger(offsetBits) && offsetBits > bitsFor(entrySize);
}

const conventions: Rule[] = [
	power('pages', 'pageBits'),
	power('frames', 'frameBits'),
	power('physicalMemory', 'physicalBits'),
	{
		finds: 'offsetBits',
		formula: '({virtualBits} + {levels} x log2({entrySize})) / ({levels} + 1)',
		when: (values, sheet) => canFill(fillingOffset(values), values, sheet),
		value: fillingOffset,
		remark: 'Assumed: every table fills one page. The formula comes from solving '
			+ 'virtual bits = offset bits + levels x (offset bits - log2(entry size)).',
	},
	{
		finds: 'pageBits',
		formula: '{levels} x log2({pageSize} / {entrySize})',
		reads: ['offsetBits'],
		when: (values, sheet) => canFill(values.offsetBits, values, sheet),
		value: ({levels, offsetBits, entrySize}) => levels * (offsetBits - bitsFor(entrySize)),
		remark: 'Assumed: every table fills one page, the root too.',
	},
];

export const addressRules: Rules = {limits, laws, conventions};
