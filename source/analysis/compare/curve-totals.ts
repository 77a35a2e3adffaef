import {zeroTotals, type Totals} from '../../log/totals.ts';

/** All the totals of a run of a policy and nothing else, from the few that a curve knows. `pages` are those accessed. */
export function curveTotals({accesses, pages, frames, hits, writeBacks}: Record<'accesses' | 'pages' | 'frames' | 'hits' | 'writeBacks', number>): Totals {
	const resident = Math.min(frames, pages);
	const faults = accesses - hits;
	return {
		...zeroTotals(), accesses, hits, faults, compulsory: pages, evictions: faults - resident, resident, pageIns: faults, diskReads: faults, pageOuts: writeBacks, diskWrites: writeBacks,
	};
}
