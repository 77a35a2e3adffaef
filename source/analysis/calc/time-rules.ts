// Access times from rates, and rates from a time that is to be reached.
import {flagName, optionNamed} from '../../options/table.ts';
import type {Values} from './quantities.ts';
import type {
	Limit, Rule, Rules, Sheet,
} from './sheet.ts';

/** Drops the error of binary fractions, so that 0.1 x 3 is 0.3. */
const tidy = (value: number): number => Number(value.toPrecision(15));

/** A difference has no more decimals than its terms have, however small it is. */
function less(one: number, other: number): number {
	const wholeDigits = Math.floor(Math.log10(Math.max(one, other, 1))) + 1;
	return Number((one - other).toFixed(Math.max(0, 15 - wholeDigits)));
}

const isRate = (value: number): boolean => value >= 0 && value <= 1;

/** 0 / 0 is taken as 0: if every rate reaches the target, so does that one. */
const shareOf = (part: number, whole: number): number => part === 0 ? 0 : tidy(part / whole);

const plainRate = ({spareTime, faultTime}: Values): number => shareOf(spareTime, faultTime);

function weightedRate({spareTime, faultTime, memoryTime}: Values): number {
	return shareOf(spareTime, less(faultTime, memoryTime));
}

function tlbHitRateFor({target, tlbTime, amatNs, tableReads, memoryTime}: Values): number {
	return less(1, shareOf(less(target, tlbTime + amatNs), tableReads * memoryTime));
}

const hasFaults = (sheet: Sheet): boolean => sheet.isGiven('faultRate', 'hitRate', 'target');

/** A target and a TLB's time ask for its hit rate, unless a disk's time shows that the fault rate is the unknown. */
function seeksTlbHitRate(sheet: Sheet): boolean {
	const areFaultsSettled = sheet.isGiven('faultRate', 'hitRate') || !sheet.isGiven('diskTime', 'dirtyShare');
	return sheet.isGiven('target') && sheet.isGiven('tlbTime') && !sheet.isGiven('tlbHitRate') && areFaultsSettled;
}

const hasTlb = (sheet: Sheet): boolean => sheet.isGiven('tlbHitRate') || seeksTlbHitRate(sheet);

/** Whether the times are worked out with no faults, for want of a rate. */
function isFaultless(sheet: Sheet): boolean {
	return !sheet.has('faultRate') && (seeksTlbHitRate(sheet) || (hasTlb(sheet) && !sheet.isGiven('target')));
}

function defaultTime(finds: 'memoryTime' | 'diskTime' | 'tlbTime', isNeeded: (sheet: Sheet) => boolean): Rule {
	return {
		finds,
		when: (_, sheet) => isNeeded(sheet),
		value: () => optionNamed(finds).default as number,
		remark: `Assumed: the default. Give --${flagName(finds)} to change it.`,
	};
}

const unreachable = 'Give another target, or other times.';

const limits: Limit[] = [
	{
		isBroken: (values, sheet) => sheet.has('spareTime', 'translationTime') && isOutOfReach(values),
		problem: 'no fault rate gives {target}: translation takes {translationTime}, an access {memoryTime} '
			+ 'and a fault {faultTime}',
		advice: unreachable,
	},
	{
		isBroken: (values, sheet) => sheet.has('spareTime') && isOutOfReach(values),
		problem: 'no fault rate gives {target}: an access takes {memoryTime} and a fault {faultTime}',
		advice: unreachable,
	},
	{
		isBroken: (values, sheet) => seeksTlbHitRate(sheet) && !isRate(tlbHitRateFor(values)),
		problem: 'no TLB hit rate gives {target}: a hit takes {tlbTime} + {amatNs}, '
			+ 'and a miss {tableReads} x {memoryTime} more',
		advice: unreachable,
	},
];

function isOutOfReach(values: Values): boolean {
	return values.spareTime < 0 || !(isRate(plainRate(values)) || isRate(weightedRate(values)));
}

const accessTimes: Rule[] = [
	defaultTime('memoryTime', sheet => hasFaults(sheet) || hasTlb(sheet)),
	defaultTime('diskTime', hasFaults),
	defaultTime('tlbTime', hasTlb),
	{
		finds: 'faultTime',
		formula: '{diskTime} x (1 + {dirtyShare})',
		value: ({diskTime, dirtyShare}) => tidy(diskTime * (1 + dirtyShare)),
		remark: 'Every fault reads a page, and a dirty victim is written out first.',
	},
	{
		finds: 'faultTime',
		formula: '{diskTime}',
		when: (_, sheet) => hasFaults(sheet),
		value: ({diskTime}) => diskTime,
	},
	{
		finds: 'amatNs',
		formula: '{memoryTime} + {faultRate} x {faultTime}',
		value: ({memoryTime, faultRate, faultTime}) => tidy(memoryTime + (faultRate * faultTime)),
		remark: 'The average memory access time, if a fault pays for the access as well.',
	},
	{
		finds: 'amatWeightedNs',
		formula: '(1 - {faultRate}) x {memoryTime} + {faultRate} x {faultTime}',
		value: ({memoryTime, faultRate: f, faultTime}) => tidy((less(1, f) * memoryTime) + (f * faultTime)),
		remark: 'The same, if the fault time includes the access. Books differ.',
	},
	{
		finds: 'amatNs',
		formula: '{memoryTime}',
		when: (_, sheet) => isFaultless(sheet),
		value: ({memoryTime}) => memoryTime,
		remark: 'The average memory access time. Assumed: no faults, as there is no --fault-rate.',
	},
	{
		finds: 'amatWeightedNs',
		formula: '{memoryTime}',
		when: (_, sheet) => isFaultless(sheet),
		value: ({memoryTime}) => memoryTime,
	},
];

const translationTimes: Rule[] = [
	{
		finds: 'tableReads',
		formula: '{levels}',
		// Levels that rest on a guess at the entry size were not asked for.
		when: (_, sheet) => hasTlb(sheet) && sheet.isGiven('levels', 'indexBits', 'entrySize'),
		value: ({levels}) => levels,
		remark: 'A TLB miss reads one entry at each level.',
	},
	{
		finds: 'tableReads',
		when: (_, sheet) => hasTlb(sheet),
		value: () => 1,
		remark: 'Assumed: a TLB miss reads a table of one level. Give --levels for more.',
	},
	{
		finds: 'translationTime',
		formula: '{tlbTime} + (1 - {tlbHitRate}) x {tableReads} x {memoryTime}',
		value: ({tlbTime, tlbHitRate, tableReads, memoryTime}) =>
			tidy(tlbTime + (less(1, tlbHitRate) * tableReads * memoryTime)),
	},
	{
		finds: 'effectiveNs',
		formula: '{translationTime} + {amatNs}',
		value: ({translationTime, amatNs}) => tidy(translationTime + amatNs),
		remark: 'Assumed: every access pays for the TLB time, a miss too.',
	},
	{
		finds: 'effectiveWithoutLookup',
		formula: '{effectiveNs} - (1 - {tlbHitRate}) x {tlbTime}',
		when: ({tlbTime, tlbHitRate}) => tlbTime > 0 && tlbHitRate < 1,
		value: ({effectiveNs, tlbHitRate, tlbTime}) => less(effectiveNs, less(1, tlbHitRate) * tlbTime),
		remark: 'Use this answer if your book leaves the TLB time out of a miss.',
	},
];

const neededRates: Rule[] = [
	{
		finds: 'neededTlbHitRate',
		formula: '1 - ({target} - {tlbTime} - {amatNs}) / ({tableReads} x {memoryTime})',
		when: (_, sheet) => seeksTlbHitRate(sheet),
		value: tlbHitRateFor,
		remark: 'Assumed: every access pays for the TLB time, a miss too. The fault rates below leave the TLB out.',
	},
	{
		finds: 'spareTime',
		formula: '{target} - {translationTime} - {memoryTime}',
		value: ({target, translationTime, memoryTime}) => less(target, translationTime + memoryTime),
		remark: 'Assumed: the target includes translation, and a TLB miss pays for the TLB time.',
	},
	{
		finds: 'spareTime',
		formula: '{target} - {memoryTime}',
		value: ({target, memoryTime}) => less(target, memoryTime),
	},
	{
		finds: 'neededRate',
		formula: '{spareTime} / {faultTime}',
		when: values => isRate(plainRate(values)),
		value: plainRate,
		remark: values => 'This is the rate if a fault pays for the access as well.'
			+ (isRate(weightedRate(values)) ? '' : ' If the fault time includes the access, no rate gives the target.'),
	},
	{
		finds: 'neededWeightedRate',
		formula: '{spareTime} / ({faultTime} - {memoryTime})',
		when: values => isRate(weightedRate(values)),
		value: weightedRate,
		remark: 'This is the rate if the fault time includes the access. Books differ.',
	},
];

export const timeRules: Rules = {
	limits,
	laws: [{finds: 'faultRate', formula: '1 - {hitRate}', value: ({hitRate}) => less(1, hitRate)}],
	conventions: [...accessTimes, ...translationTimes, ...neededRates],
};
