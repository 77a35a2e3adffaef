import {definitionOf, type Event} from '../log/events.ts';
import {zeroTotals, type Totals} from '../log/totals.ts';
import type {Options} from '../options/table.ts';

type RunningParts = {tlb: number; pageTable: number; data: number};

/**
An access looks in the TLB, reads its page table entry unless that hits, and reads or writes its data. With levels
the reads are counted, as there are several. A frozen machine serves no fault, so a fault never comes to its data.
*/
function costs(totals: Totals, hasTables: boolean, {tlbTime, memoryTime, frozen}: Options): RunningParts {
	const {hits, faults, tlbHits, tlbMisses, tableReads} = totals;
	return {
		tlb: (tlbHits + tlbMisses) * tlbTime,
		pageTable: (hasTables ? tableReads : hits + faults - tlbHits) * memoryTime,
		data: (frozen ? hits : hits + faults) * memoryTime,
	};
}

/** The processor's simulated time, by part. Between a TLB hit and the hit that follows, it has saved nothing yet. */
export function runningParts(totals: Totals, options: Options): RunningParts {
	const {tlb, pageTable, data} = costs(totals, totals.tables > 0, options);
	return {tlb, pageTable: Math.max(0, pageTable), data};
}

export function runningTime(totals: Totals, options: Options): number {
	const {tlb, pageTable, data} = runningParts(totals, options);
	return tlb + pageTable + data;
}

/** What one event adds to the time of a run with these totals. A TLB hit takes back the read that its hit will add. */
export function durationOf(event: Event, {tables}: Totals, options: Options): number {
	const counts = Object.entries(definitionOf(event).counts?.(event) ?? {});
	const added = Object.fromEntries(counts.map(([key, count]) => [key, Number(count)]));
	const {tlb, pageTable, data} = costs({...zeroTotals(), ...added}, tables > 0, options);
	return event.type === 'idle' ? event.to - event.from : tlb + pageTable + data;
}
