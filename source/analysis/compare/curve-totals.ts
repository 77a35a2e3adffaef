import {zeroTotals, type Totals} from '../../log/totals.ts';

/** A policy's totals at any frame count. */
export type Curve = (frames: number) => Totals;

/** What a one-pass curve knows of a run. `pages` are those accessed. */
type Counts = Record<'accesses' | 'pages' | 'frames' | 'hits' | 'writeBacks', number>;

/** All the totals of a run that has a policy and no other mechanism. */
export function curveTotals({accesses, pages, frames, hits, writeBacks}: Counts): Totals {
	const resident = Math.min(frames, pages);
	const faults = accesses - hits;
	return {
		...zeroTotals(),
		accesses,
		hits,
		faults,
		compulsory: pages,
		evictions: faults - resident,
		resident,
		pageIns: faults,
		diskReads: faults,
		pageOuts: writeBacks,
		diskWrites: writeBacks,
	};
}
