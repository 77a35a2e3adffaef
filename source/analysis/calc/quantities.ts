// What a calculation can be given or can find, and how each is named and written.
import {grouped, size, time} from '../../text/numbers.ts';

/** Counts and bytes are big integers, since a 64-bit space passes what a number holds exactly. */
type ValueIn = {
	bits: number;
	split: number[];
	levels: number;
	count: bigint;
	bytes: bigint;
	/** In nanoseconds. */
	time: number;
	rate: number;
};

export type Unit = keyof ValueIn;
export type Topic = 'address' | 'table' | 'tlb' | 'time' | 'target';

const quantityTable = {
	virtualBits: ['virtual bits', 'bits', 'address'],
	physicalBits: ['physical bits', 'bits', 'address'],
	virtualMemory: ['virtual memory', 'bytes', 'address'],
	physicalMemory: ['physical memory', 'bytes', 'address'],
	pageSize: ['page size', 'bytes', 'address'],
	offsetBits: ['offset bits', 'bits', 'address'],
	pageBits: ['page bits', 'bits', 'address'],
	pages: ['pages', 'count', 'address'],
	frameBits: ['frame bits', 'bits', 'address'],
	frames: ['frames', 'count', 'address'],

	entrySize: ['entry size', 'bytes', 'table'],
	flagBits: ['flag bits', 'bits', 'table'],
	flatTableBytes: ['flat table', 'bytes', 'table'],
	tableBits: ['bits per table', 'bits', 'table'],
	levels: ['levels', 'levels', 'table'],
	rootBits: ['root bits', 'bits', 'table'],
	indexBits: ['index bits', 'split', 'table'],
	tableSizes: ['one table of each level', 'bytes', 'table'],
	allTables: ['all tables', 'count', 'table'],
	allTableBytes: ['size of all tables', 'bytes', 'table'],

	tlb: ['TLB entries', 'count', 'tlb'],
	tlbWays: ['TLB ways', 'count', 'tlb'],
	tlbSets: ['TLB sets', 'count', 'tlb'],
	tlbSetBits: ['set bits', 'bits', 'tlb'],
	tlbTagBits: ['tag bits', 'bits', 'tlb'],
	tlbReach: ['TLB reach', 'bytes', 'tlb'],

	memoryTime: ['memory time', 'time', 'time'],
	diskTime: ['disk time', 'time', 'time'],
	tlbTime: ['TLB time', 'time', 'time'],
	hitRate: ['hit rate', 'rate', 'time'],
	faultRate: ['fault rate', 'rate', 'time'],
	tlbHitRate: ['TLB hit rate', 'rate', 'time'],
	dirtyShare: ['dirty share', 'rate', 'time'],
	faultTime: ['fault time', 'time', 'time'],
	amatNs: ['AMAT', 'time', 'time'],
	amatWeightedNs: ['weighted AMAT', 'time', 'time'],
	tableReads: ['table reads', 'levels', 'time'],
	translationTime: ['translation', 'time', 'time'],
	effectiveNs: ['effective time', 'time', 'time'],
	effectiveWithoutLookup: ['or else', 'time', 'time'],

	target: ['target', 'time', 'target'],
	spareTime: ['time for faults', 'time', 'target'],
	neededRate: ['fault rate', 'rate', 'target'],
	neededWeightedRate: ['weighted fault rate', 'rate', 'target'],
	neededTlbHitRate: ['TLB hit rate', 'rate', 'target'],
} as const satisfies Record<string, [name: string, unit: Unit, topic: Topic]>;

export type Quantity = keyof typeof quantityTable;
export type Values = {[Name in Quantity]: ValueIn[typeof quantityTable[Name][1]]};
export type Value = Values[Quantity];

export const quantities = Object.keys(quantityTable) as Quantity[];

export const nameOf = (quantity: Quantity): string => quantityTable[quantity][0];
export const unitOf = (quantity: Quantity): Unit => quantityTable[quantity][1];
export const topicOf = (quantity: Quantity): Topic => quantityTable[quantity][2];

/** Always exact: in a larger unit only if it is a few of them. */
function bytesText(bytes: bigint): string {
	const units = [0n, 1n, 2n, 3n, 4n, 5n, 6n].map(power => 1024n ** power);
	const isRound = units.some(unit => bytes % unit === 0n && bytes / unit < 10_000n);
	return isRound ? size(Number(bytes)) : `${grouped(bytes)} bytes`;
}

/** Seven digits, or all of them rather than round a rate up to 1. */
export function rateText(rate: number): string {
	const rounded = Number(rate.toPrecision(7));
	return String(rounded > 0.999 && rounded <= 1 ? rate : rounded);
}

const writers: {[Name in Unit]: (value: ValueIn[Name]) => string} = {
	bits: String,
	split: bits => bits.join(', '),
	levels: String,
	count: grouped,
	bytes: bytesText,
	time,
	rate: rateText,
};

export function valueText(quantity: Quantity, value: Value): string {
	return (writers[unitOf(quantity)] as (value: Value) => string)(value);
}

/** Formulas and messages name a quantity in braces: `{pages} x {entrySize}`. */
const placeholder = /{(\w+)}/g;

export function quantitiesIn(template: string): Quantity[] {
	return [...template.matchAll(placeholder)].map(([, name]) => name as Quantity);
}

export function withNames(template: string): string {
	return template.replaceAll(placeholder, (_, quantity: Quantity) => nameOf(quantity));
}

export function withValues(template: string, values: Partial<Values>): string {
	return template.replaceAll(placeholder, (_, quantity: Quantity) => valueText(quantity, values[quantity]!));
}
