import type {Totals} from '../totals.ts';
import type {ReplayState} from './replay-state.ts';

/** These are the same in memory and in a file. `prose` is a user's sentence. */
type PlainKind = 'flag' | 'integer' | 'number' | 'word' | 'prose' | 'facts';

/**
What a field of a line holds. Pages and processes are ids in memory, and names in a file. `json` is text in memory,
and an object in a file.
*/
export type FieldKind = PlainKind | 'json' | 'page' | 'pages' | 'process';

/** A `?` marks a field that may be absent. */
type Fields<E> = {[Key in Exclude<keyof E, 'type'>]-?: undefined extends E[Key] ? `${FieldKind}?` : FieldKind};

/** Amounts to add to the totals. `true` counts as 1. */
export type Counts = Partial<Record<keyof Totals, number | boolean>>;

/** An event that changes the state holds all that it takes to undo the change. */
type Change<E> = {apply(state: ReplayState, event: E): void; revert(state: ReplayState, event: E): void};

type NoChange = {apply?: never; revert?: never};

/** All that the log knows about one type of event. */
export type EventDefinition<E extends {type: string}> = (Change<E> | NoChange) & {
	type: E['type'];
	/** Every field, in the order that a line of the log file has them. */
	fields: Fields<E>;
	/** Whether the event can come next. One from a file is applied only if so: damage must not show wrong numbers. */
	canFollow?(state: ReplayState, event: E): boolean;
	counts?(event: E): Counts;
};

/** Gives a definition its type of event, from which the union `Event` is derived. */
export function define<E extends {type: string}>(definition: EventDefinition<E>): EventDefinition<E> {
	return definition;
}
