import type {Totals} from '../log/totals.ts';
import type {Options} from '../options/table.ts';

type RunningParts = {tlb: number; pageTable: number; data: number};

/**
The processor's simulated time, by part. An access looks in the TLB, reads its page table entry unless that hits,
and reads or writes its data.
*/
export function runningParts(totals: Totals, {tlbTime, memoryTime}: Options): RunningParts {
	const {hits, faults, tlbHits, tlbMisses} = totals;
	return {
		tlb: (tlbHits + tlbMisses) * tlbTime,
		pageTable: Math.max(0, hits + faults - tlbHits) * memoryTime,
		data: (hits + faults) * memoryTime,
	};
}

export function runningTime(totals: Totals, options: Options): number {
	const {tlb, pageTable, data} = runningParts(totals, options);
	return tlb + pageTable + data;
}
