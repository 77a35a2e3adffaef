// Reads the keys and values of a scenario's maps. Every error names its line.
import {
	isAlias, isMap, isScalar, isSeq, LineCounter, type Node, type YAMLMap,
} from 'yaml';
import {itemOfPair} from '../../options/entry-lists.ts';
import {readOption} from '../../options/parse.ts';
import {override, type Given} from '../../options/sweep.ts';
import {
	flagName, optionNamed, optionsIn, optionGroups, type OptionGroup, type OptionName,
} from '../../options/table.ts';
import type {Registries} from '../../options/values.ts';
import {InputError} from '../../text/errors.ts';
import {nearest} from '../../text/nearest.ts';
import {quote} from '../../text/quoting.ts';

/** Text with the line that it starts on. */
export type Located = {text: string; line: number};

/** Where a string of accesses comes from: typed `input`, a `file`, or a workload among the options. */
export type ScenarioInput = {given: Given; input?: Located; file?: Located; line: number};

export type Entry = {key: string; value: Node | undefined; line: number};

/** The keys that a map may have, and which map it is. */
export type Allowed = {options: OptionName[]; otherKeys: string[]; place: 'a scenario' | 'a process' | 'a what-if'};

/** These are for `calc` and `worksheet`, which read no scenario. */
const foreignGroups = new Set<OptionGroup>(['rates', 'worksheet']);
const allOptions = optionsIn((Object.keys(optionGroups) as OptionGroup[]).filter(group => !foreignGroups.has(group)));
/** A file that someone else wrote must not choose what gets overwritten. */
const namesOutput = new Set<OptionName>([...optionsIn(['output', 'program']), 'record']);
export const scenarioOptions = allOptions.filter(name => !namesOutput.has(name));

export function errorAt(line: number, message: string): InputError {
	return new InputError(`Scenario line ${line}: ${message}`);
}

export function isNull(node: Node | undefined): boolean {
	return isScalar(node) && node.type === 'PLAIN' && /^(?:null|~)$/.test(String(node.value));
}

/** `processes` is a count of copies, as the flag is, unless it holds a list of maps. */
export function listsProcesses({key, value}: Entry): boolean {
	return key === 'processes' && isSeq(value) && value.items.some(item => isMap(item));
}

function unknownKey({key, line}: Entry, {options, otherKeys, place}: Allowed): InputError {
	const isInWhatIf = place === 'a what-if';
	if (scenarioOptions.some(name => flagName(name) === key)) {
		const reason = isInWhatIf ? 'does not change the run' : 'holds for all processes';
		return errorAt(line, `"${key}" ${reason}, so it belongs at the top of the scenario.`);
	}

	const near = nearest(key, ['input', 'file', ...otherKeys, ...options.map(name => flagName(name))]);
	const allKeys = `Keys are the names of flags, input, file${isInWhatIf ? '' : ', title, notes'} and processes.`;
	return errorAt(line, `${quote(key)} is not a key here. ${near === undefined ? allKeys : `Did you mean ${near}?`}`);
}

/** Every value is taken as the text that was typed, and checked as its flag would be. */
export class EntryReader {
	protected readonly lines = new LineCounter();

	constructor(private readonly registries: Registries) {}

	/** A key whose value is `null` is as good as absent, except that a page may be called "null". */
	entriesOf(map: YAMLMap, {keepsNull = false} = {}): Entry[] {
		const entries = new Map<string, Entry>();
		for (const item of map.items) {
			const [key, line] = [isScalar(item.key) ? String(item.key.value) : '?', this.lineOf(item.key as Node)];
			if (entries.has(key)) {
				throw errorAt(line, `${quote(key)} is given twice.`);
			}

			entries.set(key, {key, value: (item.value ?? undefined) as Node | undefined, line});
		}

		return [...entries.values()].filter(({key, value}) => keepsNull || key === 'page' || !isNull(value));
	}

	lineOf(node: Node | undefined): number {
		return this.lines.linePos(node?.range?.[0] ?? 0).line;
	}

	/** A value, or a list of values with a comma between each two. */
	textOf({key, value, line}: Entry): string {
		const items: unknown[] = isSeq(value) ? value.items : [value];
		if (!items.every(item => isScalar(item))) {
			const alias = 'is an alias. Write the value out.';
			const nested = 'must be a value or a list of values. Put quotes around text that has ": " in it.';
			throw errorAt(line, `${quote(key)} ${items.some(item => isAlias(item)) ? alias : nested}`);
		}

		return items.map(item => String(item.value)).join(', ');
	}

	readInput(entries: Entry[], line: number, allowed: Allowed): ScenarioInput {
		const {options} = allowed;
		const result: ScenarioInput = {given: {}, line};
		for (const entry of entries) {
			const option = options.find(name => flagName(name) === entry.key);
			if (entry.key === 'input' || entry.key === 'file') {
				result[entry.key] = {text: this.textOf(entry), line: entry.line};
			} else if (option === undefined) {
				throw unknownKey(entry, allowed);
			} else {
				result.given = override(result.given, this.readValue(option, entry));
			}
		}

		const sources = entries.filter(({key}) => ['input', 'file', 'workload'].includes(key));
		if (sources.length > 1) {
			const [first, second] = sources;
			throw errorAt(second.line, `"${second.key}" and "${first.key}" both give the input. Keep one.`);
		}

		return result;
	}

	readValue(option: OptionName, entry: Entry): Given {
		const {value} = entry;
		const plain = (item: unknown): unknown => isMap(item)
			? Object.fromEntries(this.entriesOf(item).map(detail => [detail.key, this.textOf(detail)]))
			: this.textOf({...entry, value: item as Node});
		if (optionNamed(option).kind.asData === undefined || !(isSeq(value) || isMap(value))) {
			return this.readText(option, this.textOf(entry), entry);
		}

		const items = isSeq(value)
			? value.items.map(item => ({item: plain(item), line: this.lineOf(item as Node)}))
			: this.entriesOf(value).map(pair => ({item: itemOfPair(pair.key, plain(pair.value)), line: pair.line}));
		// Each entry is first read alone, so that an error names its line.
		for (const {item, line} of items) {
			this.readText(option, JSON.stringify([item]), {...entry, line});
		}

		return this.readText(option, JSON.stringify(items.map(({item}) => item)), entry);
	}

	private readText(option: OptionName, text: string, entry: Entry): Given {
		try {
			return readOption(option, text, this.registries);
		} catch (error) {
			if (!(error instanceof InputError)) {
				throw error;
			}

			// The message names the key, where it would name the flag.
			const {message} = error;
			const key = `"${entry.key}"`;
			throw errorAt(entry.line, message.startsWith('--') ? message.replace(/^\S+/, key) : `${key}: ${message}`);
		}
	}
}
