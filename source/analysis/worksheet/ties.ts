import type {Page} from '../../log/events.ts';
import type {State} from '../../log/state.ts';
import type {Totals} from '../../log/totals.ts';
import type {Run} from '../../timeline/run.ts';
import {evictionsIn, following} from '../check/judge.ts';
import {attributesIn} from './policy-state.ts';

/** A run with more ways than this to settle its ties is taken to depend on them. */
const mostWays = 300;

const countsIn = ({faults, pageOuts}: Totals): string => `${faults} ${pageOuts}`;

/**
The counts so far, and all that can change those to come. Only a `Ranking` has ties, and it ranks by bits and columns,
so frames do not matter. Nor does the name of a page that is never used again.
*/
function situationIn(state: State, {trace}: Run): string {
	const {totals, present, pageCount} = state;
	const toCome = new Set(trace.accessed.subarray(totals.accesses));
	const attributes = attributesIn(state, true);
	const describe = (page: Page): string =>
		[toCome.has(page) ? page : '', present.get(page), ...attributes.map(({valueFor}) => valueFor(page))].join(',');
	const pages = Array.from({length: pageCount}, (_, page) => page);
	const relevant = pages.filter(page => toCome.has(page) || present.get(page) === 1);
	return [totals.accesses, countsIn(totals), ...relevant.map(page => describe(page)).toSorted()].join(' ');
}

/**
Whether some way of settling the ties changes the number of faults or of writes to disk. It is a depth-first search of
the tree of tied victims. Each way is run from the start, and `onRun` hears of it.
*/
export function hangsOnTie(run: Run, expected: Totals, onRun: () => void): boolean {
	const seen = new Set<string>();
	/** Each of these is the victims that a run begins with. The policy picks the rest. */
	const waiting: Page[][] = [[]];

	function differs(opening: readonly Page[]): boolean {
		const source = following(run, ({totals}) => opening.at(totals.evictions)).open();
		const {state} = source;
		const victims: Page[] = [];
		while (!source.finished) {
			const {accesses, evictions} = state.totals;
			let hasBranched = false;
			for (const {index, victim, choice} of evictionsIn(source.record(), {accesses, evictions})) {
				const tied = choice?.tied ?? [];
				waiting.push(...index >= opening.length ? tied.map(page => [...victims, page]) : []);
				hasBranched ||= tied.length > 0 && index >= opening.length - 1;
				victims.push(victim);
			}

			// Another way has led here, and its search covers all that follows.
			if (hasBranched && seen.size === seen.add(situationIn(state, run)).size) {
				return false;
			}
		}

		return countsIn(state.totals) !== countsIn(expected);
	}

	for (let ways = 1; waiting.length > 0; ways++) {
		onRun();
		if (ways > mostWays || differs(waiting.pop()!)) {
			return true;
		}
	}

	return false;
}
