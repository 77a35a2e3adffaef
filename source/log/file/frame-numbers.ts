// In memory an event has the index of a frame, and in a file its number: see `Numbering`.
import {none, type Event, type Frame} from '../events.ts';
import type {State} from '../state.ts';
import {Damage} from './event-lines.ts';

function converted(event: Event, {registers}: State, convert: (frame: number) => number): Event {
	if ('frame' in event && event.frame !== none) {
		return {...event, frame: convert(event.frame)};
	}

	// To the TLB's policy, a "frame" is an entry of the TLB.
	if ('facts' in event && event.facts?.frame !== undefined && event.type !== 'tlb-choose') {
		return {...event, facts: {...event.facts, frame: convert(event.facts.frame)}};
	}

	const isHand = event.type === 'register' && registers.get(event.register)?.[0].spec.unit === 'frame';
	return isHand ? {...event, from: convert(event.from), to: convert(event.to)} : event;
}

export function withFrameNumbers(event: Event, state: State): Event {
	const {frameNumbers} = state;
	return frameNumbers.isScattered ? converted(event, state, frame => frameNumbers.numberOf(frame)) : event;
}

export function withFrameIndexes(event: Event, state: State): Event {
	const indexOf = (number: number): Frame => {
		const frame = state.frameNumbers.indexOf(number);
		if (frame === none) {
			throw new Damage(`this machine has no frame ${number}`);
		}

		return frame;
	};

	return state.frameNumbers.isScattered ? converted(event, state, indexOf) : event;
}
