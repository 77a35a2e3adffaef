// Reads a scenario's `notes`, which are its teaching points.
import {
	isMap, isScalar, isSeq, type Node,
} from 'yaml';
import {eventTypes} from '../../log/file/event-lines.ts';
import {paces} from '../../log/file/header.ts';
import {flagName, optionsIn, runOptionNames} from '../../options/table.ts';
import {nearest} from '../../text/nearest.ts';
import {prose, quote} from '../../text/quoting.ts';
import {listed} from '../../text/wording.ts';
import type {Point} from '../../timeline/points.ts';
import {
	errorAt, isNull, listsProcesses, type Entry, type EntryReader,
} from './entries.ts';

type Keys = Record<string, unknown>;

const pointKeys = ['caption', 'by', 'event', 'at', 'show', 'zoom', 'panels', 'run', 'what-if'];
const whatIfOptions = [...new Set([...runOptionNames, ...optionsIn(['input', 'workload'])])];
const readingKeys = optionsIn(['input']).map(name => flagName(name));
const workloadKeys = optionsIn(['workload']).map(name => flagName(name));

/** Whether these keys of a scenario give an input of their own. */
export function hasSource(keys: Keys): boolean {
	const listsInputs = Array.isArray(keys.processes) && keys.processes.some(item => typeof item === 'object');
	return listsInputs || ['input', 'file', 'workload'].some(key => Object.hasOwn(keys, key));
}

/**
A what-if that changes the accesses takes with it the keys that say how the scenario gets its own.
It then means the same in a saved log, which has only the accesses.
*/
function withInputKeys(whatIf: Keys, scenario: Keys): Keys {
	const from = (names: string[]): Keys =>
		Object.fromEntries(Object.entries(scenario).filter(([key]) => names.includes(key)));
	if (hasSource(whatIf)) {
		return {...from([...readingKeys, ...Object.hasOwn(whatIf, 'workload') ? workloadKeys : []]), ...whatIf};
	}

	const lists = hasSource(from(['processes'])) ? ['processes'] : [];
	const isDrawn = Object.hasOwn(scenario, 'workload') || lists.length > 0;
	const shaping = [...readingKeys, ...workloadKeys, ...isDrawn ? ['seed'] : []];
	const changesAccesses = shaping.some(key => Object.hasOwn(whatIf, key));
	return changesAccesses ? {...from(['input', 'file', ...lists, ...shaping]), ...whatIf} : whatIf;
}

class PointReader {
	/** `scenario` has the entries at the top of the file. */
	constructor(private readonly reader: EntryReader, private readonly scenario: readonly Entry[]) {}

	read(step: number, note: Entry): Point {
		const {reader} = this;
		const {value, line} = note;
		if (!isMap(value)) {
			return {step, line, caption: prose(reader.textOf(note))};
		}

		const entries = new Map(reader.entriesOf(value).map(entry => [entry.key, entry]));
		const stranger = [...entries.values()].find(({key}) => !pointKeys.includes(key));
		if (stranger) {
			throw notAKey(stranger);
		}

		const given = <T>(key: string, read: (entry: Entry) => T): T | undefined =>
			entries.has(key) ? read(entries.get(key)!) : undefined;
		const caption = given('caption', entry => prose(reader.textOf(entry))) ?? '';
		if (caption === '') {
			throw errorAt(line, 'this point has no "caption". Add one that says what to see.');
		}

		return {
			step,
			line,
			caption,
			by: given('by', entry => this.pace(entry)),
			event: given('event', entry => this.event(entry)),
			at: given('at', entry => reader.readValue('at', entry).at),
			show: given('show', entry => reader.readValue('show', entry).show),
			zoom: given('zoom', entry => this.count(entry, 0)),
			panels: given('panels', entry => reader.readValue('panels', entry).panels),
			run: given('run', entry => this.count(entry, 1)),
			whatIf: given('what-if', entry => this.whatIf(entry)),
		};
	}

	private pace(entry: Entry): Point['by'] {
		const text = this.reader.textOf(entry);
		const pace = paces.find(pace => pace === text);
		if (pace === undefined) {
			throw errorAt(entry.line, `"by" must be ${listed([...paces], 'or')}, not ${quote(text)}.`);
		}

		return pace;
	}

	private event(entry: Entry): string {
		const text = this.reader.textOf(entry);
		if (!/^[1-9]\d{0,8}$/.test(text) && !(eventTypes as readonly string[]).includes(text)) {
			const near = nearest(text, eventTypes);
			const problem = `"event" must be an event's number or its type, such as 4 or choose, not ${quote(text)}.`;
			throw errorAt(entry.line, near === undefined ? problem : `${problem} Did you mean ${near}?`);
		}

		return text;
	}

	private count(entry: Entry, least: number): number {
		const text = this.reader.textOf(entry);
		if (!/^\d{1,2}$/.test(text) || Number(text) < least) {
			throw errorAt(entry.line, `"${entry.key}" must be a whole number from ${least} to 99, not ${quote(text)}.`);
		}

		return Number(text);
	}

	/** Its keys are checked here, where their lines are known, and kept as they were written. */
	private whatIf({value, line}: Entry): Keys {
		const {reader} = this;
		if (!isMap(value) || value.items.length === 0) {
			throw errorAt(line, '"what-if" must be a map of options, such as {policy: lru, frames: 4}.');
		}

		const entries = reader.entriesOf(value, {keepsNull: true});
		const isOption = ({key}: Entry): boolean => whatIfOptions.some(name => flagName(name) === key);
		const misplaced = entries.find(({key}) => pointKeys.includes(key));
		if (misplaced) {
			throw errorAt(misplaced.line, `"${misplaced.key}" belongs beside "what-if", not inside it.`);
		}

		const checked = entries.filter(entry => !listsProcesses(entry) && !(isNull(entry.value) && isOption(entry)));
		reader.readInput(checked, line, {options: whatIfOptions, otherKeys: [], place: 'a what-if'});
		const others = this.scenario.filter(({key}) => key !== 'notes');
		return withInputKeys(this.asData(entries), this.asData(others));
	}

	/** Plain data, with every value as the text that was typed. */
	private asData(entries: readonly Entry[]): Keys {
		const dataOf = (entry: Entry): unknown => {
			const {value} = entry;
			if (isSeq(value)) {
				return value.items.map(item => dataOf({...entry, value: item as Node}));
			}

			return isMap(value) ? this.asData(this.reader.entriesOf(value)) : this.reader.textOf(entry);
		};

		const isUnset = ({key, value}: Entry): boolean => key !== 'page' && isNull(value);
		return Object.fromEntries(entries.map(entry => [entry.key, isUnset(entry) ? null : dataOf(entry)]));
	}
}

function notAKey({key, line}: Entry): Error {
	const near = nearest(key, pointKeys);
	const isOption = ['input', 'file', ...whatIfOptions.map(name => flagName(name))].includes(key);
	const all = `Its keys are ${listed(pointKeys, 'and')}. Put quotes around a caption that has ": " in it.`;
	const guess = near === undefined ? all : `Did you mean ${near}?`;
	const advice = isOption ? `To change the run, write what-if: {${key}: ...}.` : guess;
	return errorAt(line, `${quote(key)} is not a key of a point. ${advice}`);
}

/** A list holds several points. But YAML also reads a caption in brackets as a list, which stays one caption. */
function pointsIn(reader: EntryReader, note: Entry): Entry[] {
	const {value} = note;
	if (!isSeq(value) || (value.flow === true && value.items.every(item => isScalar(item) && item.type === 'PLAIN'))) {
		return [note];
	}

	return (value.items as Node[]).map(item => ({...note, value: item, line: reader.lineOf(item)}));
}

/** The points in the order in which they are given: by access, and within one access as they are listed. */
export function readPoints(reader: EntryReader, {value, line}: Entry, scenario: readonly Entry[]): Point[] {
	if (!isMap(value)) {
		const example = '"4: Memory is full."';
		throw errorAt(line, `"notes" must be a map from access numbers to captions, such as ${example}`);
	}

	const points = new PointReader(reader, scenario);
	return reader.entriesOf(value).flatMap(note => {
		if (!/^\d{1,9}$/.test(note.key)) {
			throw errorAt(note.line, `${quote(note.key)} in "notes" is not an access number.`);
		}

		return pointsIn(reader, note).map(entry => points.read(Number(note.key), entry));
	}).toSorted((a, b) => a.step - b.step);
}
