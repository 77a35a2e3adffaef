import type {Event, EventOf} from '../log/events.ts';
import {wrap} from '../text/width.ts';
import type {Timeline} from '../timeline/timeline.ts';
import {hindsightSentence} from './hindsight-sentence.ts';
import {sentenceFor, tieSentence, type Setting} from './sentences.ts';

export type Tone = Event['type'] | 'tie' | 'hindsight' | 'load-control' | 'other';

/** A sentence, broken into lines. `event` is the index in its step of the event that it tells of. */
export type Passage = {event: number; tone: Tone; lines: string[]};

/** When a whole step must be told in a few lines, these are told first. Each rank is told in full or not at all. */
const ranks: Tone[][] = [
	['load-control', 'thrashing'],
	['segfault', 'hit'],
	['daemon'],
	['choose'],
	['hindsight'],
	['tie'],
	['fault'],
	['tlb-hit', 'tlb-miss'],
	['table-read', 'new-table'],
	['other', 'cache', 'steal', 'zero-fill'],
	['physical'],
	['page-out'],
	['process'],
	['load'],
	['tlb-choose', 'tlb-flush', 'idle'],
	['remark'],
	['probe'],
	['access', 'page-in', 'release'],
	['place', 'vacate'],
	['move', 'set', 'state'],
	['find-frame', 'evict'],
	['bit', 'register', 'retry'],
];

const ranked = new Set(ranks.flat());

/** Whether an event is of a kind with no rank of its own, as a mechanism's news is. */
export const isUnranked = ({type}: Event): boolean => !ranked.has(type);

function tonesOf(event: Event): Tone[] {
	if (event.type === 'process' && (event.to === 'killed' || event.to === 'suspended' || event.from === 'suspended')) {
		return ['load-control'];
	}

	return event.type === 'choose' ? ['choose', 'tie', 'hindsight'] : [isUnranked(event) ? 'other' : event.type];
}

/** Where the event at this index of the cursor's step stands. */
export function settingOf(timeline: Timeline, index: number): Setting {
	const {run: {trace, options}, state, step} = timeline;
	return {
		trace, options, now: step, state, lookBack: look => timeline.peek(index + 1, look),
	};
}

/** Near its threshold, thrashing turns off and on within one spell. Such a turn must not be told as its end. */
function flickerSentence({on}: EventOf<'thrashing'>, {index, step}: Timeline): string | undefined {
	const spell = index.record.spellAt(step);
	const sentence = on ? 'The thrashing goes on.' : 'For a moment the test for thrashing is not met, but soon it is.';
	// Thrashing that begins and ends within one step is in no spell.
	return spell === undefined || (on ? spell.from : spell.to) === step ? undefined : sentence;
}

function passage(timeline: Timeline, index: number, tone: Tone, width: number): Passage[] {
	const {run, events} = timeline;
	const event = events[index];
	const setting = settingOf(timeline, index);
	let text: string | undefined;
	if (event.type === 'choose' && tone !== 'choose') {
		text = tone === 'tie' ? tieSentence(event, run.trace) : hindsightSentence(event.page, timeline, setting);
	} else {
		const flicker = event.type === 'thrashing' ? flickerSentence(event, timeline) : undefined;
		text = flicker ?? sentenceFor(event, setting);
	}

	return text === undefined ? [] : [{event: index, tone, lines: wrap(text, width)}];
}

const heightOf = (passages: readonly Passage[]): number => passages.reduce((sum, {lines}) => sum + lines.length, 0);

/** The event at the cursor, and as many of those before it in its step as fit. */
export function latestEvents(timeline: Timeline, width: number, height: number, hidesFuture = false): Passage[] {
	const told: Passage[] = [];
	for (let index = timeline.applied - 1; index >= 0; index--) {
		const tones = tonesOf(timeline.events[index]).filter(tone => tone !== 'hindsight' || !hidesFuture);
		const passages = tones.flatMap(tone => passage(timeline, index, tone, width));
		if (told.length > 0 && heightOf(told) + heightOf(passages) > height) {
			break;
		}

		told.unshift(...passages);
	}

	return told;
}

/** The whole step at the cursor, in as much detail as fits. */
export function wholeStep(timeline: Timeline, width: number, height: number, hidesFuture = false): Passage[] {
	const {events} = timeline;
	// A sweep may have a million probes, and no more than fit are ever told.
	const indexes = new Map<Tone, number[]>();
	for (const [index, event] of events.entries()) {
		const [tone] = tonesOf(event);
		const found = indexes.get(tone) ?? [];
		if (found.length <= height) {
			indexes.set(tone, [...found, index]);
		}
	}

	const eventsWith = (tone: Tone): number[] =>
		indexes.get(tone === 'tie' || tone === 'hindsight' ? 'choose' : tone) ?? [];
	const told: Passage[] = [];
	for (const rank of ranks.filter(([tone]) => tone !== 'hindsight' || !hidesFuture)) {
		const passages = rank.flatMap(tone => eventsWith(tone).flatMap(index => passage(timeline, index, tone, width)));
		const fits = (count: number): boolean => heightOf(told) + heightOf(passages.slice(0, count)) <= height;
		if (fits(passages.length)) {
			told.push(...passages);
		} else if (told.length === 0 || rank.includes('choose')) {
			// The most important thing is told in part, and so are many victims.
			// Their ties and hindsight are then left out, since a reader could not tell whose they are.
			told.push(...passages.filter((_, index) => fits(index + 1) || (index === 0 && told.length === 0)));
			indexes.delete('choose');
		}
	}

	const placeInEvent = ({event, tone}: Passage): number => tonesOf(events[event]).indexOf(tone);
	return told.toSorted((a, b) => a.event - b.event || placeInEvent(a) - placeInEvent(b));
}

export const stages = ['TLB', 'look up', 'find frame', 'evict', 'write out', 'read in', 'map', 'retry'] as const;
export type Stage = typeof stages[number];

const stageOpenedBy: Partial<Record<Event['type'], Stage>> = {
	'tlb-hit': 'TLB',
	'tlb-miss': 'TLB',
	access: 'look up',
	'table-read': 'look up',
	hit: 'look up',
	fault: 'look up',
	'find-frame': 'find frame',
	daemon: 'evict',
	probe: 'evict',
	state: 'evict',
	choose: 'evict',
	'page-out': 'write out',
	'page-in': 'read in',
	'zero-fill': 'read in',
	load: 'map',
	retry: 'retry',
};

/** The stages of the fault handler that the step has been through so far, in order: the last is the present one. */
export function stagesPassed({events, applied, run}: Timeline): Stage[] {
	const passed: Stage[] = [];
	for (let index = 0; index < applied; index++) {
		const {type} = events[index];
		const stage = type === 'access' && run.options.tlb > 0 ? 'TLB' : stageOpenedBy[type];
		// After a hit in the TLB, the page table is not read.
		const skipsTable = type === 'hit' && events[index - 1].type === 'tlb-hit';
		if (stage !== undefined && stage !== passed.at(-1) && !skipsTable) {
			passed.push(stage);
		}
	}

	return passed;
}
