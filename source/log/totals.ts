/** What has been counted so far. Rates and times are worked out from these when they are reported. */
export type Totals = ReturnType<typeof zeroTotals>;

export function zeroTotals() {
	return {
		accesses: 0,
		hits: 0,
		faults: 0,
		compulsory: 0,
		evictions: 0,
		pageIns: 0,
		pageOuts: 0,
		diskReads: 0,
		diskWrites: 0,
	};
}
