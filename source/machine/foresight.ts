import {none, type Page} from '../log/events.ts';
import type {Store} from '../log/store.ts';
import type {Trace} from '../traces/trace.ts';

type Chains = {first: Int32Array; next: Int32Array};

/** Runs over one trace share its chains, which are as long as it is. */
const chainsOf = new WeakMap<Trace, Chains>();

/** Links each access to the next one of the same page, in one pass from the end. */
function chain(trace: Trace): Chains {
	const first = new Int32Array(trace.pages.count).fill(none);
	const next = new Int32Array(trace.length);
	const {accessed} = trace;
	for (let index = trace.length - 1; index >= 0; index--) {
		next[index] = first[accessed[index]];
		first[accessed[index]] = index;
	}

	return {first, next};
}

/** Knows when each page is next used. Only a simulator can. */
export class Foresight {
	private readonly next: Int32Array;
	/** For each page, how far along its chain it has been followed. */
	private readonly upcoming: Int32Array;

	constructor(trace: Trace, scratch: Store) {
		const chains = chainsOf.get(trace) ?? chain(trace);
		chainsOf.set(trace, chains);
		this.next = chains.next;
		this.upcoming = scratch.add(new Int32Array(chains.first));
	}

	/** The number of a page's first access after access `now`, or `none`. Access n is at index n - 1. */
	nextUse(page: Page, now: number): number {
		let index = this.upcoming[page];
		while (index !== none && index < now) {
			index = this.next[index];
		}

		this.upcoming[page] = index;
		return index === none ? none : index + 1;
	}
}
