import type {
	Event, EventOf, Facts, Frame,
} from '../log/events.ts';
import type {State} from '../log/state.ts';
import type {Options} from '../options/table.ts';
import type {Trace} from '../traces/trace.ts';

/** What a sentence may know besides its event. */
export type Setting = {
	trace: Trace;
	options: Options;
	/** The number of its access. */
	now: number;
	/** For the specs of its containers, which never change. */
	state: State;
	/** Looks at the state just after the event. That costs a replay to there, so only sentences that need it ask. */
	lookBack<T>(look: (state: State) => T): T;
};

/** `label` is that of the event's page, if it has one. A page is always written "page LABEL", for views to find. */
export type EventSentence<E> = (event: E, label: string, setting: Setting) => string;

export type SentenceTable = {[Type in Event['type']]: EventSentence<EventOf<Type>>};

/** A log that was edited may lack a fact, which then reads as NaN. */
export function factsOf({facts = {}}: {facts?: Facts}): Facts {
	return new Proxy(facts, {get: (known, name: string) => known[name] ?? Number.NaN});
}

/** "frame 5", by the number that the user knows it by. */
export const frameName = (frame: Frame, {state}: {state: State}): string => `frame ${state.frameNumbers.label(frame)}`;

export function blockName(block: number, {state}: {state: State}): string {
	return `block ${state.blocks.numbers.spell(block)}`;
}
