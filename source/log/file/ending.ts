import type {EventOf} from '../events.ts';
import type {State} from '../state.ts';
import {
	Damage, decodeEvent, parseLine, type Finder,
} from './event-lines.ts';
import type {LineFile} from './line-file.ts';
import {
	atLine, DamageAt, isCutOff, type LogPosition,
} from './log-source.ts';

/** An access that a killed process never made, and its index in the input. */
export type Unmade = EventOf<'access'> & {index: number};

/** Yields the unmade accesses, and returns whether the log's last line is there. */
type Ending = Generator<Unmade, boolean>;

function decodeUnmade(record: Record<string, unknown>, find: Finder, {processes}: State): Unmade {
	const access = decodeEvent({...record, type: 'access'}, find) as EventOf<'access'>;
	const isKilled = processes.stateOf(processes.ownerOf(access.page)) === 'killed';
	if (record.type !== 'unmade' || !Number.isSafeInteger(record.index) || !isKilled) {
		throw new Damage('after the last step there can only be the unmade accesses of killed processes');
	}

	return {...access, index: record.index as number};
}

/** Reads what follows a log's last whole step. */
export function * readEnding(file: LineFile, start: LogPosition, find: Finder, state: State): Ending {
	let seen: 'step' | 'unmade' | 'end' = 'step';
	for (let line = file.lineAt(start.offset), number = start.line; line; line = file.lineAt(line.next), number++) {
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
			yield atLine(number, () => decodeUnmade(record, find, state));
		} else if (record.events !== start.events) {
			const mismatch = `its count of events is not the ${start.events} before it`;
			throw new DamageAt(number, `${mismatch}, so a line was lost or added`);
		}
	}

	return seen === 'end';
}
