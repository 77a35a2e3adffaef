import {
	definitionOf, pageOf, type Event, type EventOf,
} from './events.ts';
import type {Counts} from './events/definition.ts';
import type {State} from './state.ts';
import type {AccountName, Totals} from './totals.ts';

/** Whether an event agrees with the state, so that it may be applied. */
export function canFollow(state: State, event: Event): boolean {
	return definitionOf(event).canFollow?.(state, event) ?? true;
}

export function apply(state: State, event: Event): void {
	const definition = definitionOf(event);
	definition.apply?.(state, event);
	if (definition.counts) {
		count(state, event, definition.counts(event), 1);
	}
}

/** Undoes the event that was applied last. */
export function revert(state: State, event: Event): void {
	const definition = definitionOf(event);
	if (definition.counts) {
		count(state, event, definition.counts(event), -1);
	}

	definition.revert?.(state, event);
}

/** Whether an event fills or empties its frame. Going to the page buffer and back does neither. */
export function movesPage(event: Event): event is EventOf<'load' | 'evict' | 'release'> {
	return event.type === 'release' || ((event.type === 'load' || event.type === 'evict') && !event.buffered);
}

/** Adds to the run's totals, and to those of the process whose page the event is about. */
function count({totals, processes}: State, event: Event, counts: Counts, sign: 1 | -1): void {
	for (const name of Object.keys(counts) as Array<keyof Totals>) {
		// Zero must not be negated. To V8, -0 is a float, and a float in the totals would deoptimize the simulator.
		const amount = counts[name] ? sign * Number(counts[name]) : 0;
		totals[name] += amount;
		if (name in processes.accounts) {
			processes.charge(processes.accounts[name as AccountName], pageOf(event), amount);
		}
	}
}
