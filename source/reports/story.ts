import {type Event} from '../log/events.ts';
import type {Timeline} from '../timeline/timeline.ts';
import {hindsightSentence} from './hindsight-sentence.ts';
import {sentenceFor, tieSentence, type Setting} from './sentences.ts';
import {wrap} from './width.ts';

export type Tone = Event['type'] | 'tie' | 'hindsight';

/** A sentence, broken into lines. `event` is the index in its step of the event that it tells of. */
export type Passage = {event: number; tone: Tone; lines: string[]};

/** When a whole step must be told in a few lines, these are told first. Each rank is told in full or not at all. */
const ranks: Tone[][] = [
	['choose', 'hit'],
	['hindsight'],
	['tie'],
	['fault'],
	['page-out'],
	['load'],
	['remark'],
	['probe'],
	['access', 'page-in', 'release'],
	['move', 'set'],
	['find-frame', 'evict'],
	['bit', 'register', 'retry'],
];

function tonesOf(event: Event): Tone[] {
	return event.type === 'choose' ? ['choose', 'tie', 'hindsight'] : [event.type];
}

function passage(timeline: Timeline, index: number, tone: Tone, width: number): Passage[] {
	const {run, state, step, events} = timeline;
	const event = events[index];
	const setting: Setting = {
		trace: run.trace, now: step, state, lookBack: look => timeline.peek(index + 1, look),
	};
	let text: string | undefined;
	if (event.type === 'choose' && tone !== 'choose') {
		text = tone === 'tie' ? tieSentence(event, run.trace) : hindsightSentence(event.page, run, setting);
	} else {
		text = sentenceFor(event, setting);
	}

	return text === undefined ? [] : [{event: index, tone, lines: wrap(text, width)}];
}

const heightOf = (passages: readonly Passage[]): number => passages.reduce((sum, {lines}) => sum + lines.length, 0);

/** The event at the cursor, and as many of those before it in its step as fit. */
export function latestEvents(timeline: Timeline, width: number, height: number): Passage[] {
	const told: Passage[] = [];
	for (let index = timeline.applied - 1; index >= 0; index--) {
		const passages = tonesOf(timeline.events[index]).flatMap(tone => passage(timeline, index, tone, width));
		if (told.length > 0 && heightOf(told) + heightOf(passages) > height) {
			break;
		}

		told.unshift(...passages);
	}

	return told;
}

/** The whole step at the cursor, in as much detail as fits. */
export function wholeStep(timeline: Timeline, width: number, height: number): Passage[] {
	const {events} = timeline;
	// A sweep may have a million probes, and no more than fit are ever told.
	const indexes = new Map<Tone, number[]>();
	for (const [index, event] of events.entries()) {
		const found = indexes.get(event.type) ?? [];
		if (found.length <= height) {
			indexes.set(event.type, [...found, index]);
		}
	}

	const told: Passage[] = [];
	for (const rank of ranks) {
		const passages = rank.flatMap(tone => (indexes.get(tone === 'tie' || tone === 'hindsight' ? 'choose' : tone) ?? [])
			.flatMap(index => passage(timeline, index, tone, width)));
		if (told.length === 0 || heightOf(told) + heightOf(passages) <= height) {
			told.push(...passages);
		}
	}

	return told.toSorted((a, b) => a.event - b.event || tonesOf(events[a.event]).indexOf(a.tone) - tonesOf(events[b.event]).indexOf(b.tone));
}

export const stages = ['look up', 'find frame', 'evict', 'write out', 'read in', 'map', 'retry'] as const;
export type Stage = typeof stages[number];

const stageOpenedBy: Partial<Record<Event['type'], Stage>> = {
	access: 'look up', 'find-frame': 'find frame', probe: 'evict', choose: 'evict', 'page-out': 'write out', 'page-in': 'read in', load: 'map', retry: 'retry',
};

/** The stages of the fault handler that the step has been through so far, in order: the last is the present one. */
export function stagesPassed({events, applied}: Timeline): Stage[] {
	const passed: Stage[] = [];
	for (let index = 0; index < applied; index++) {
		const stage = stageOpenedBy[events[index].type];
		if (stage !== undefined && stage !== passed.at(-1)) {
			passed.push(stage);
		}
	}

	return passed;
}
