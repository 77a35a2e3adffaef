import {none, type Page} from '../log/events.ts';
import type {Future} from '../policies/policy.ts';
import type {Trace} from '../traces/trace.ts';
import type {Parts} from './parts.ts';
import {Protection} from './translation/protection.ts';

type Chains = {first: Int32Array; next: Int32Array};

/** The chains take as much memory as the trace, so all runs over one trace share them. */
const known = new WeakMap<Trace, Chains>();

/** Links each access to the next one of the same page, in one pass from the end. */
export function chainsOf(trace: Trace): Chains {
	if (known.has(trace)) {
		return known.get(trace)!;
	}

	const first = new Int32Array(trace.pages.count).fill(none);
	const next = new Int32Array(trace.length);
	const {accessed} = trace;
	for (let index = trace.length - 1; index >= 0; index--) {
		next[index] = first[accessed[index]];
		first[accessed[index]] = index;
	}

	known.set(trace, {first, next});
	return {first, next};
}

/** Looks ahead in the trace for each page's next use, as OPT needs. */
export class Foresight {
	private readonly next: Int32Array;
	/** For each page, how far along its chain it has been followed. */
	private readonly upcoming: Int32Array;
	private readonly protection: Protection | undefined;

	constructor(private readonly parts: Parts) {
		const chains = chainsOf(parts.trace);
		this.next = chains.next;
		this.upcoming = parts.scratch.add(new Int32Array(chains.first));
		this.protection = Protection.of(parts);
	}

	/** The future of one share's pages. A scheduled process counts its own accesses; otherwise all are counted. */
	of(share: number): Future {
		const {cursors, trace: {starts}} = this.parts;
		const cursor = starts ? share : 0;
		const start = starts?.[share] ?? 0;
		return {
			now: () => cursors[cursor] - start,
			nextUse: page => {
				const index = this.nextIndex(page, cursors[cursor]);
				return index === none ? none : index + 1 - start;
			},
		};
	}

	/** An access that will be a segfault does not count as a use. */
	private nextIndex(page: Page, from: number): number {
		let index = this.upcoming[page];
		while (index !== none && (index < from || this.protection?.refuses(index))) {
			index = this.next[index];
		}

		this.upcoming[page] = index;
		return index;
	}
}
