// The entries, the size and the levels of a page table.
import {bitsFor, bitsPerRealTable, splitIndexBits} from '../../options/levels.ts';
import {sum} from '../../text/lists.ts';
import {grouped} from '../../text/numbers.ts';
import {isPower, twoTo} from './powers.ts';
import type {Values} from './quantities.ts';
import type {
	Limit, Rule, Rules, Sheet,
} from './sheet.ts';

function bitsLeftForRoot({pageBits, tableBits, levels}: Values): number {
	return splitIndexBits(pageBits, tableBits, levels)[0];
}

const bitsFillingPage = ({offsetBits, entrySize}: Values): number => offsetBits - bitsFor(entrySize);

/** How many tables each level has when every page is mapped: one for each entry of the level above. */
function tablesByLevel(indexBits: number[]): bigint[] {
	return indexBits.map((_, level) => twoTo(sum(indexBits.slice(0, level))));
}

const total = (terms: bigint[]): bigint => terms.reduce((sum, term) => sum + term, 0n);

/** Levels are refused for what was given, and never for a guess at the entry size. */
const mustSplit = (sheet: Sheet): boolean => sheet.isGiven('entrySize') && !sheet.isGiven('indexBits');

const limits: Limit[] = [
	{
		isBroken: ({frameBits, entrySize}) => frameBits > 8n * entrySize,
		problem: 'a frame number of {frameBits} bits does not fit in an entry of {entrySize}',
	},
	{
		isBroken: ({levels, pageBits}) => levels > Math.max(1, pageBits),
		problem: '{pageBits} page bits are too few for {levels} levels',
	},
	{
		isBroken: ({levels, pageSize, entrySize}, sheet) => mustSplit(sheet) && levels > 1 && pageSize < 2n * entrySize,
		problem: 'a page of {pageSize} does not hold two entries of {entrySize}, so there cannot be {levels} levels',
	},
	{
		isBroken: (values, sheet) => mustSplit(sheet) && sheet.arch === undefined && bitsLeftForRoot(values) < 1,
		problem: 'tables of {tableBits} bits use up the {pageBits} page bits in fewer than {levels} levels',
		advice: 'Give fewer levels, or give each level\'s bits with --index-bits.',
	},
];

const fewestLevels: Rule = {
	finds: 'levels',
	formula: '{pageBits} / {tableBits}, rounded up',
	value: ({pageBits, tableBits}) => splitIndexBits(pageBits, tableBits).length,
};

const split: Rule[] = [
	{
		finds: 'rootBits',
		formula: '{pageBits} - ({levels} - 1) x {tableBits}',
		when: values => values.levels > 1 && bitsLeftForRoot(values) >= 1,
		value: bitsLeftForRoot,
	},
	{
		finds: 'indexBits',
		formula: '{rootBits}, then {tableBits} for each lower level',
		numbers: ({indexBits}) => indexBits.join(', '),
		reads: ['pageBits', 'levels'],
		value: ({pageBits, tableBits, levels}) => splitIndexBits(pageBits, tableBits, levels),
	},
];

/** A real machine's levels are no matter of convention, so other givens are checked against them. */
const realLevels: Rule[] = [
	{
		finds: 'tableBits',
		formula: 'log2(table size / {entrySize})',
		numbers: ({tableBits, entrySize}) => `log2(${grouped(twoTo(tableBits) * entrySize)} / ${entrySize})`,
		reads: ['pageSize', 'pageBits'],
		when: (values, {arch}) => arch !== undefined && values.pageBits > 0 && bitsFillingPage(values) >= 1,
		value: ({pageSize, entrySize}) => bitsPerRealTable(Number(pageSize), Number(entrySize)),
		remark: values => values.tableBits === bitsFillingPage(values)
			? 'Each table below the root fills one page.'
			: 'A large page takes the place of the lowest tables, and the others stay 4 KiB.',
	},
	{...fewestLevels, when: (_, {arch}) => arch !== undefined},
];

const laws: Rule[] = [
	{
		finds: 'flagBits',
		formula: '{entrySize} x 8 - {frameBits}',
		value: ({entrySize, frameBits}) => (8 * Number(entrySize)) - frameBits,
	},
	{finds: 'flatTableBytes', formula: '{pages} x {entrySize}', value: ({pages, entrySize}) => pages * entrySize},
	...realLevels,
	...split,
	{
		finds: 'indexBits',
		formula: '{pageBits}',
		reads: ['levels'],
		when: ({levels, pageBits}) => levels === 1 && pageBits > 0,
		value: ({pageBits}) => [pageBits],
	},
	{finds: 'levels', formula: 'count({indexBits})', value: ({indexBits}) => indexBits.length},
];

const hasLevels = ({indexBits}: Values): boolean => indexBits.length > 1;

const conventions: Rule[] = [
	{
		finds: 'entrySize',
		formula: '{frameBits} / 8, rounded up',
		value: ({frameBits}) => BigInt(Math.max(1, Math.ceil(frameBits / 8))),
		remark: 'Assumed: an entry is the fewest bytes that hold a frame number. Give --entry-size if it is more.',
	},
	{
		finds: 'tableBits',
		formula: 'log2({pageSize} / {entrySize})',
		reads: ['offsetBits', 'pageBits'],
		when: (values, sheet) => !sheet.has('indexBits') && values.pageBits > 0 && bitsFillingPage(values) >= 1,
		value: bitsFillingPage,
		remark: ({entrySize}) => 'Assumed: each table below the root fills one page.'
			+ (isPower(entrySize) ? '' : ' This is rounded down to whole bits.'),
	},
	{...fewestLevels, remark: 'Assumed: as many levels as it takes for the root to fit in one page.'},
	{
		finds: 'tableSizes',
		formula: 'their entries x {entrySize}',
		reads: ['indexBits'],
		numbers: ({indexBits, entrySize}) => `(${indexBits.map(bits => `2^${bits}`).join(' + ')}) x ${entrySize}`,
		when: hasLevels,
		value: ({indexBits, entrySize}) => total(indexBits.map(bits => twoTo(bits))) * entrySize,
		remark: 'This is the least memory that the tables of a process need.',
	},
	{
		finds: 'allTables',
		formula: '1 + one for each entry above the lowest level',
		numbers: ({indexBits}) => tablesByLevel(indexBits).map(tables => grouped(tables)).join(' + '),
		reads: ['indexBits'],
		when: hasLevels,
		value: ({indexBits}) => total(tablesByLevel(indexBits)),
	},
	{
		finds: 'allTableBytes',
		formula: 'the entries of all levels x {entrySize}',
		numbers({indexBits, entrySize}) {
			const entries = indexBits.map((_, level) => `2^${sum(indexBits.slice(0, level + 1))}`);
			return `(${entries.join(' + ')}) x ${entrySize}`;
		},
		reads: ['indexBits'],
		when: hasLevels,
		value: ({indexBits, entrySize}) => total(tablesByLevel([...indexBits, 0]).slice(1)) * entrySize,
		remark: 'This is the size when every page is mapped.',
	},
];

export const tableRules: Rules = {limits, laws, conventions};
