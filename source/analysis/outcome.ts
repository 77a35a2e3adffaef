import {
	isOutcome, type Event, type EventOf, type Frame, type Page,
} from '../log/events.ts';
import {movesPage} from '../log/replay.ts';

/** What a step comes to, as a column of the textbook's table shows it. */
export type Outcome = {
	access: EventOf<'access'>;
	/** `soft` is a soft fault. Undefined until the step's events have told. */
	result: 'hit' | 'fault' | 'soft' | 'segfault' | undefined;
	evicted: Page[];
	moves: Array<EventOf<'load' | 'evict' | 'release'>>;
};

/** From a step's events, or the first so many of them. */
export function outcomeOf(events: readonly Event[], count = events.length): Outcome {
	const outcome: Outcome = {
		access: events[0] as EventOf<'access'>, result: undefined, evicted: [], moves: [],
	};
	for (let index = 1; index < count; index++) {
		const event = events[index];
		if (isOutcome(event)) {
			outcome.result = event.type === 'fault' && event.soft ? 'soft' : event.type;
		} else if (movesPage(event)) {
			outcome.moves.push(event);
		}

		if (event.type === 'evict') {
			outcome.evicted.push(event.page);
		}
	}

	return outcome;
}

/** The frame that a step's access finds or is given. A segfault has none, nor has a fault that must wait for one. */
export function frameOfAccess(events: readonly Event[]): Frame | undefined {
	const {page} = events[0] as EventOf<'access'>;
	for (const event of events) {
		if ((event.type === 'hit' || event.type === 'load') && event.page === page) {
			return event.frame;
		}
	}

	return undefined;
}
