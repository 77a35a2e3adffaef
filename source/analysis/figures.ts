import type {State} from '../log/state.ts';
import {accountNames, type AccountName, type Totals} from '../log/totals.ts';
import type {TotalName} from '../machine/mechanism.ts';
import {mechanismTotals} from '../machine/mechanisms.ts';
import {policyOf, type Setup} from '../machine/setup.ts';
import {runningParts, runningTime} from '../machine/times.ts';
import type {Options} from '../options/table.ts';

export type Figures = ReturnType<typeof figuresOf>;

function ratio(part: number, whole: number): number | undefined {
	return whole === 0 ? undefined : part / whole;
}

type TimePart = [name: string, nanoseconds: number];

/**
Where the simulated time went. Scheduled processes run while the disk works, so for them only idle time counts.
A frozen machine never goes to the disk.
*/
export function timeParts(totals: Totals, {trace, options}: Setup): TimePart[] {
	const {tlb, pageTable, data} = runningParts(totals, options);
	const lookups: TimePart[] = options.tlb > 0 ? [['TLB', tlb]] : [];
	const waiting: TimePart[] = trace.starts
		? [['idle', totals.idleNs]]
		: [['disk reads', totals.diskReads * options.diskTime], ['disk writes', totals.diskWrites * options.diskTime]];
	return [...lookups, ['page table', pageTable], ['memory', data], ...options.frozen ? [] : waiting];
}

/** The share of the time between two moments in which some process ran. */
export function utilizationBetween(before: Totals | undefined, after: Totals, options: Options): number | undefined {
	const running = runningTime(after, options) - (before ? runningTime(before, options) : 0);
	return ratio(running, running + after.idleNs - (before?.idleNs ?? 0));
}

/** The totals that are reported only when their mechanism is on. */
function mechanismFigures(totals: Totals, setup: Setup): Partial<Record<TotalName, number>> {
	return Object.fromEntries(mechanismTotals(setup).map(({key}) => [key, totals[key]]));
}

function processFigures({processes}: State, {pages}: Setup['trace']) {
	return pages.processes.spellings.map((name, process) => {
		const entries = accountNames.map(total => [total, processes.accounts[total][process]]);
		const {resident, ...counts} = Object.fromEntries(entries) as Record<AccountName, number>;
		const hitRate = ratio(counts.hits, counts.hits + counts.faults);
		return {
			name, ...counts, hitRate, resident, state: processes.stateOf(process),
		};
	});
}

/** A run's totals with the rates and times that follow from them. A rate of nothing is undefined. */
export function figuresOf(state: State | {totals: Totals}, setup: Setup) {
	const {totals} = state;
	const {trace, options} = setup;
	const {accesses, hits, faults, segfaults, compulsory, evictions, pageIns, pageOuts, diskReads, diskWrites} = totals;
	const {policy, frames, memoryTime, diskTime} = options;
	const served = hits + faults;
	const hasMean = 'meanResident' in state && policyOf(options).variableSet === true;
	return {
		policy,
		frames,
		accesses,
		hits,
		faults,
		segfaults,
		compulsory,
		capacity: faults - compulsory,
		evictions,
		pageIns,
		pageOuts,
		diskReads,
		diskWrites,
		hitRate: ratio(hits, served),
		warmHitRate: ratio(hits, served - compulsory),
		amatNs: ratio((served * memoryTime) + (faults * diskTime), served),
		amatWeightedNs: ratio((hits * memoryTime) + (faults * diskTime), served),
		elapsedNs: timeParts(totals, setup).reduce((sum, [, part]) => sum + part, 0),
		...mechanismFigures(totals, setup),
		...trace.starts && {utilization: utilizationBetween(undefined, totals, options)},
		...'processes' in state && trace.pages.processes.count > 0 ? {processes: processFigures(state, trace)} : {},
		...hasMean && {meanResident: state.meanResident.value},
	};
}
