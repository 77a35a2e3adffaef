// Every type of event. Each is defined once, in the file of its subject under `events/`.
import {containerEvents} from './events/containers.ts';
import {decisionEvents} from './events/decisions.ts';
import type {EventDefinition} from './events/definition.ts';
import {diskEvents} from './events/disk.ts';
import {memoryEvents} from './events/memory.ts';
import {processEvents} from './events/processes.ts';
import {none, type Page} from './events/terms.ts';
import {translationEvents} from './events/translation.ts';

export type {Reason, Tie} from './events/decisions.ts';
export * from './events/terms.ts';

export const eventDefinitions = [
	...translationEvents,
	...memoryEvents,
	...diskEvents,
	...decisionEvents,
	...processEvents,
	...containerEvents,
];

type DefinedBy<Definition> = Definition extends EventDefinition<infer E> ? E : never;

export type Event = DefinedBy<typeof eventDefinitions[number]>;

export type EventOf<Type extends Event['type']> = Extract<Event, {type: Type}>;

const definitionsByType = new Map(eventDefinitions.map(definition => [definition.type, definition]));

export function definitionOf({type}: Event): EventDefinition<Event> {
	return definitionsByType.get(type) as EventDefinition<Event>;
}

/**
Where events go. Call it as `log.emit?.({...})`: with nobody listening, the event is not even built,
so a run that wants only totals pays one branch.
*/
export type Recorder = {emit: ((event: Event) => void) | undefined};

/** For containers that keep a private index, and so log nothing. */
export const unrecorded: Recorder = {emit: undefined};

/** The page that an event is about, if it is about one. */
export function pageOf(event: Event): Page {
	return 'page' in event ? event.page : none;
}

/** Whether an event says how its access turned out. Each access has exactly one. */
export function isOutcome(event: Event): event is EventOf<'hit' | 'fault' | 'segfault'> {
	return event.type === 'hit' || event.type === 'fault' || event.type === 'segfault';
}
