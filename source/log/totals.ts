/** What has been counted so far. Rates and times are worked out from these when they are reported. */
export type Totals = ReturnType<typeof zeroTotals>;

export function zeroTotals() {
	return {
		accesses: 0,
		hits: 0,
		faults: 0,
		segfaults: 0,
		compulsory: 0,
		softFaults: 0,
		evictions: 0,
		pageIns: 0,
		pageOuts: 0,
		diskReads: 0,
		diskWrites: 0,
		zeroFills: 0,
		prefetched: 0,
		prefetchHits: 0,
		tlbHits: 0,
		tlbMisses: 0,
		tlbConflictMisses: 0,
		tableReads: 0,
		tables: 0,
		tableBytes: 0,
		cacheMisses: 0,
		suspensions: 0,
		kills: 0,
		/** The pages that have a frame now, less those in the page buffer. */
		resident: 0,
		/** 1 while the system thrashes. */
		thrashing: 0,
		/** The simulated time in which no scheduled process could run. */
		idleNs: 0,
	};
}

/** The totals that are also kept for each process. */
export const accountNames = [
	'accesses',
	'hits',
	'faults',
	'segfaults',
	'evictions',
	'pageIns',
	'pageOuts',
	'resident',
] as const satisfies ReadonlyArray<keyof Totals>;

export type AccountName = typeof accountNames[number];
