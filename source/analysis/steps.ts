import {
	none, type Event, type Frame, type Page,
} from '../log/events.ts';
import type {Source} from '../log/source.ts';
import type {State} from '../log/state.ts';
import {frameOfAccess, outcomeOf, type Outcome} from './outcome.ts';

/** `number` counts from 1, and `frame` is the one that the access finds or is given. */
export type Step = {number: number; outcome: Outcome; frame: Frame | undefined; events: readonly Event[]};

/**
A run's steps, each taken as it is read, since there may be millions. They can be read once.
`state` moves with them: it is the state after the step last read.
*/
export type StepStream = {state: State; steps: Iterable<Step>};

export function streamOf(source: Source): StepStream {
	const {state} = source;
	function * steps(): Generator<Step> {
		while (!source.finished) {
			const events = source.record();
			yield {
				number: state.totals.accesses, outcome: outcomeOf(events), frame: frameOfAccess(events), events,
			};
		}
	}

	return {state, steps: steps()};
}

/** The page in each of these frames after a step. A process that ends with the step keeps the pages that it had. */
export function pagesHeld(shown: readonly Frame[], {outcome}: Step, {frames, processes}: State): Page[] {
	const hasEnded = (page: Page): boolean => processes.stateOf(processes.ownerOf(page)) === 'done';
	const freed = outcome.moves.filter(({type, page}) => type === 'release' && hasEnded(page));
	return shown.map(frame => {
		const page = frames.pageIn(frame);
		return page === none ? freed.find(move => move.frame === frame)?.page ?? none : page;
	});
}
