import type {Totals} from '../log/totals.ts';
import type {Options} from '../options/table.ts';

export type Figures = ReturnType<typeof figuresOf>;

function ratio(part: number, whole: number): number | undefined {
	return whole === 0 ? undefined : part / whole;
}

/** A run's totals with the rates and times that follow from them. A rate of nothing is undefined. */
export function figuresOf(totals: Totals, options: Options) {
	const {accesses, hits, faults, compulsory, evictions, pageIns, pageOuts, diskReads, diskWrites} = totals;
	const {policy, frames, memoryTime, diskTime} = options;
	const served = hits + faults;
	// Each access reads its page table entry, and then the data.
	const memoryAccesses = 2 * served;
	return {
		policy,
		frames,
		accesses,
		hits,
		faults,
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
		elapsedNs: (memoryAccesses * memoryTime) + ((diskReads + diskWrites) * diskTime),
	};
}
