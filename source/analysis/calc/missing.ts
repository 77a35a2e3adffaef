// Says what else is needed for something to follow from a given.
import {flagName} from '../../options/table.ts';
import {listed} from '../../text/wording.ts';
import {fillingOffset, hasOffsetField} from './address-rules.ts';
import type {Quantity, Values} from './quantities.ts';
import type {Sheet} from './sheet.ts';

/** Any one of these makes use of the given. */
const partners: Partial<Record<Quantity, Quantity[]>> = {
	virtualBits: ['pageSize', 'pages', 'indexBits'],
	pageSize: ['pages', 'frames'],
	physicalMemory: ['pageSize', 'frames'],
	entrySize: ['pages', 'frames'],
	tlb: ['pageSize', 'tlbWays'],
	tlbWays: ['tlb'],
	memoryTime: ['faultRate', 'tlbHitRate', 'target'],
	diskTime: ['faultRate', 'target'],
	dirtyShare: ['faultRate', 'target'],
	tlbTime: ['tlbHitRate'],
};

const splitNeeds: Quantity[] = ['virtualBits', 'pageSize', 'entrySize'];

const flagsOf = (wanted: Quantity[]): string[] => wanted.map(quantity => `--${flagName(quantity)}`);

function adviceFor(quantity: Quantity, sheet: Sheet): string {
	const isOfSplit = quantity === 'levels' || splitNeeds.includes(quantity);
	if (isOfSplit && !hasOffsetField(sheet.values)) {
		return 'Only a page size that is a power of two has offset bits. Give such a size.';
	}

	const lacking = splitNeeds.filter(need => need === 'entrySize' ? !sheet.isGiven(need) : !sheet.has(need));
	if (isOfSplit && sheet.has('levels') && String(lacking) === 'pageSize') {
		const offset = Number(fillingOffset(sheet.values as Values).toFixed(2));
		return `No page size lets every table fill a page, as the offset would have ${offset} bits. Add --page-size.`;
	}

	if (isOfSplit && sheet.has('levels') && lacking.length > 0) {
		return `Add ${listed(flagsOf(lacking))} to split the address among the levels.`;
	}

	const choices = (partners[quantity] ?? ['indexBits']).filter(partner => !sheet.has(partner));
	const anyOne = listed(flagsOf(choices), 'or');
	return quantity === 'entrySize' ? `Add ${listed(flagsOf(lacking))}, or else ${anyOne}.` : `Add ${anyOne}.`;
}

/** A sentence or two for the givens from which nothing follows. Those that lack the same thing share them. */
export function whatIsMissing(sheet: Sheet): string[] {
	const flagsByAdvice = new Map<string, string[]>();
	for (const quantity of sheet.idle) {
		const advice = adviceFor(quantity, sheet);
		flagsByAdvice.set(advice, [...flagsByAdvice.get(advice) ?? [], sheet.givens.get(quantity)!]);
	}

	return [...flagsByAdvice].map(([advice, flags]) => `Nothing follows from ${listed(flags)}. ${advice}`);
}
