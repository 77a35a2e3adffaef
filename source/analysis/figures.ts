import type {State} from '../log/state.ts';
import {accountNames, type Totals} from '../log/totals.ts';
import {bufferSize} from '../machine/setup.ts';
import {runningParts, runningTime} from '../machine/times.ts';
import type {Options} from '../options/table.ts';
import {policyNamed} from '../policies/registry.ts';
import type {Run} from '../timeline/run.ts';

export type Figures = ReturnType<typeof figuresOf>;

function ratio(part: number, whole: number): number | undefined {
	return whole === 0 ? undefined : part / whole;
}

type Setup = Pick<Run, 'trace' | 'options'>;

/** Where the simulated time went. Scheduled processes run while the disk works, so for them only the time in which none can counts. */
export function timeParts(totals: Totals, {trace, options}: Setup): Array<[string, number]> {
	const {tlb, pageTable, data} = runningParts(totals, options);
	const disk: Array<[string, number]> = trace.starts ? [['idle', totals.idleNs]] : [['disk reads', totals.diskReads * options.diskTime], ['disk writes', totals.diskWrites * options.diskTime]];
	return [...options.tlb > 0 ? [['TLB', tlb] as [string, number]] : [], ['page table', pageTable], ['memory', data], ...disk];
}

/** The share of the time between two moments in which some process ran. */
export function utilizationBetween(before: Totals | undefined, after: Totals, options: Options): number | undefined {
	const running = runningTime(after, options) - (before ? runningTime(before, options) : 0);
	return ratio(running, running + after.idleNs - (before?.idleNs ?? 0));
}

type MechanismTotal = 'tlbHits' | 'tlbMisses' | 'tlbConflictMisses' | 'zeroFills' | 'softFaults' | 'prefetched' | 'prefetchHits' | 'cacheMisses' | 'suspensions' | 'kills';

/** The totals that are reported only when their mechanism is on. */
function mechanismTotals(totals: Totals, {trace, options}: Setup): Partial<Record<MechanismTotal, number>> {
	const scheduled = trace.starts !== undefined;
	const shown: Array<[boolean, MechanismTotal[]]> = [
		[options.tlb > 0, ['tlbHits', 'tlbMisses', 'tlbConflictMisses']],
		[options.anonymous, ['zeroFills']],
		[bufferSize(options) > 0, ['softFaults']],
		[options.prefetch > 0, ['prefetched', 'prefetchHits']],
		[options.cachePages > 0, ['cacheMisses']],
		[scheduled, ['suspensions']],
		[scheduled || options.anonymous, ['kills']],
	];
	return Object.fromEntries(shown.flatMap(([on, names]) => on ? names : []).map(name => [name, totals[name]]));
}

function processFigures({processes}: State, {pages}: Run['trace']) {
	return pages.processes.spellings.map((name, process) => {
		const {resident, ...counts} = Object.fromEntries(accountNames.map(total => [total, processes.accounts[total][process]])) as Record<typeof accountNames[number], number>;
		return {
			name, ...counts, hitRate: ratio(counts.hits, counts.hits + counts.faults), resident, state: processes.stateOf(process),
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
	const hasMean = 'meanResident' in state && policyNamed(policy).variableSet === true;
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
		...mechanismTotals(totals, setup),
		...trace.starts && {utilization: utilizationBetween(undefined, totals, options)},
		...'processes' in state && trace.pages.processes.count > 0 ? {processes: processFigures(state, trace)} : {},
		...hasMean && {meanResident: state.meanResident.value},
	};
}
