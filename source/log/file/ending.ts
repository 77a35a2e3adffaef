import type {EventOf} from '../events.ts';
import type {State} from '../state.ts';
import {
	Damage, decodeEvent, parseLine, type Finder,
} from './event-lines.ts';
import type {LineFile} from './line-file.ts';
import {
	atLine, DamageAt, isCutOff, type Place,
} from './log-source.ts';

/** An access that a killed process never made, and its index in the input. */
export type Unmade = EventOf<'access'> & {index: number};

/** Reads what follows a log's last whole step: it yields the unmade accesses, and returns whether the last line is there. */
export function * readEnding(file: LineFile, place: Place, find: Finder, {processes}: State): Generator<Unmade, boolean> {
	const decodeUnmade = (record: Record<string, unknown>): Unmade => {
		const access = decodeEvent({...record, type: 'access'}, find) as EventOf<'access'>;
		if (record.type !== 'unmade' || !Number.isSafeInteger(record.index) || processes.stateOf(processes.ownerOf(access.page)) !== 'killed') {
			throw new Damage('after the last step there can only be the unmade accesses of killed processes');
		}

		return {...access, index: record.index as number};
	};

	let seen: 'step' | 'unmade' | 'end' = 'step';
	for (let line = file.lineAt(place.offset), number = place.line; line; line = file.lineAt(line.next), number++) {
		const {text} = line;
		if (text.trim() === '') {
			continue;
		}

		if (seen === 'end') {
			throw new DamageAt(number, 'it comes after the end of the log');
		}

		const record = isCutOff(line) ? undefined : atLine(number, () => parseLine(text));
		if (record === undefined || (seen === 'step' && record.type !== 'unmade' && record.type !== 'end')) {
			return false;
		}

		seen = record.type === 'end' ? 'end' : 'unmade';
		if (seen === 'unmade') {
			yield atLine(number, () => decodeUnmade(record));
		} else if (record.events !== place.events) {
			throw new DamageAt(number, `its count of events is not the ${place.events} before it, so a line was lost or added`);
		}
	}

	return seen === 'end';
}
