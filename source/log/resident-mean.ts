import type {Store} from './store.ts';
import type {Totals} from './totals.ts';

/**
The pages in memory after each access, on average. No event marks the end of a step, so each one is counted as the
next begins, and the latest is read from the totals.
*/
export class ResidentMean {
	/** The sum outgrows V8's small integers, and a property that did so would deoptimize the simulator. */
	private readonly sum: Float64Array;

	constructor(private readonly totals: Totals, store: Store) {
		this.sum = store.add(new Float64Array(new ArrayBuffer(Float64Array.BYTES_PER_ELEMENT)));
	}

	/** Undefined before the first access. */
	get value(): number | undefined {
		const {accesses, resident} = this.totals;
		return accesses === 0 ? undefined : (this.sum[0] + resident) / accesses;
	}

	/** Counts the latest step, or with -1 takes that back. The totals must not include the next access. */
	closeStep(sign: 1 | -1): void {
		if (this.totals.accesses > 0) {
			this.sum[0] += sign * this.totals.resident;
		}
	}
}
