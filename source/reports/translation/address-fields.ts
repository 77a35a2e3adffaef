// How an address is split, as the opening of an exercise tells it.
import {geometryOf, hasKnownWidth} from '../../machine/translation/geometry.ts';
import {bitsFor, isPowerOfTwo} from '../../options/levels.ts';
import type {Run} from '../../timeline/run.ts';
import {tlbSets} from '../../traces/listed-pages.ts';
import type {Section} from '../tables/fitting.ts';

/** The bits from `low` up to, but not with, `end`. */
function bits(low: number, end: number | undefined): string {
	if (end === undefined) {
		return `bits ${low} and up`;
	}

	return end <= low ? 'always 0' : (end === low + 1 ? `bit ${low}` : `bits ${end - 1} to ${low}`);
}

/** A size that is not a power of two has no bits of its own, so its fields are a quotient and a remainder. */
function fieldRows(run: Run): string[][] {
	const {trace: {pageSize}, options} = run;
	const {indexBits, pageBits, offsetBits, tableNames} = geometryOf(run);
	const isInBits = pageSize === undefined || offsetBits !== undefined;
	const low = offsetBits ?? 0;
	const end = hasKnownWidth(options) ? low + pageBits : undefined;
	const ofAddress = isInBits
		? [['page', bits(low, end)], ['offset', bits(0, low)]]
		: [['page', `address / ${pageSize}, rounded down`], ['offset', `address mod ${pageSize}`]];
	let below = low + pageBits;
	const indices = indexBits.map((width, level) => {
		below -= width;
		return [`index ${level + 1} (${tableNames[level]})`, bits(below, below + width)];
	});
	const sets = tlbSets(options);
	const tagStart = low + bitsFor(sets);
	const ofTlb = isInBits && isPowerOfTwo(sets)
		? [['TLB set', bits(low, Math.min(tagStart, end ?? tagStart))], ['TLB tag', bits(tagStart, end)]]
		: [['TLB set', `page mod ${sets}`], ['TLB tag', `page / ${sets}, rounded down`]];
	return [...pageSize === undefined ? [] : ofAddress, ...indices.length > 1 ? indices : [], ...sets > 1 ? ofTlb : []];
}

export function addressFields(run: Run): Section[] {
	const rows = run.trace.pages.named ? [] : fieldRows(run);
	const text = `The fields of ${run.trace.offsets ? 'a virtual address' : 'a page number'}:`;
	return rows.length === 0 ? [] : [{text, sheet: {heads: ['field', 'is'], rows, labels: 2}}];
}
