import {
	isAlias, isMap, isScalar, isSeq, LineCounter, parseDocument, type Node, type YAMLError, type YAMLMap,
} from 'yaml';
import {itemOfPair} from '../../options/entry-lists.ts';
import {limits} from '../../options/limits.ts';
import {readOption} from '../../options/parse.ts';
import {override, type Given} from '../../options/sweep.ts';
import {
	flagName, optionNamed, optionsIn, optionGroups, type OptionGroup, type OptionName,
} from '../../options/table.ts';
import type {Registries} from '../../options/values.ts';
import {InputError} from '../../text/errors.ts';
import {nearest} from '../../text/nearest.ts';
import {printable, prose, quote} from '../../text/quoting.ts';

export const scenarioVersion = 1;

/** Text with the line that it starts on. */
export type Located = {text: string; line: number};

/** Where a string of accesses comes from: typed `input`, a `file`, or a workload among the options. */
export type ScenarioInput = {given: Given; input?: Located; file?: Located; line: number};

export type Scenario = ScenarioInput & {
	/** The line of each key. */
	lines: Map<string, number>;
	title?: string;
	notes?: Record<number, string>;
	processes?: Array<ScenarioInput & {name: string}>;
};

/** These are for `calc` and `worksheet`, which read no scenario. */
const foreignGroups = new Set<OptionGroup>(['rates', 'worksheet']);
const allOptions = optionsIn((Object.keys(optionGroups) as OptionGroup[]).filter(group => !foreignGroups.has(group)));
/** A file that someone else wrote must not choose what gets overwritten. */
const namesOutput = new Set<OptionName>([...optionsIn(['output', 'program']), 'record']);
const scenarioOptions = allOptions.filter(name => !namesOutput.has(name));
const processOptions = optionsIn(['input', 'workload', 'chance']);
const processName = new RegExp(String.raw`^(?![rwRW]$)[\p{L}\p{M}\p{Nd}_]{1,${limits.nameLength}}$`, 'u');

type Entry = {key: string; value: Node | undefined; line: number};

function isNull(node: Node | undefined): boolean {
	return isScalar(node) && node.type === 'PLAIN' && /^(?:null|~)$/.test(String(node.value));
}

function causeOf({code, message}: YAMLError): string {
	if (code === 'MULTIPLE_DOCS') {
		return 'a second document starts here, and a scenario is one.';
	}

	return code === 'RESOURCE_EXHAUSTION'
		? 'its lists or maps are nested too deeply. A scenario needs at most three levels.'
		: `this is not valid YAML or JSON: ${printable(message.slice(0, 120))}.`;
}

/** `processes` is a count of copies, as the flag is, unless it holds a list of maps. */
function listsProcesses({key, value}: Entry): boolean {
	return key === 'processes' && isSeq(value) && value.items.some(item => isMap(item));
}

function unknownKey({key, line}: Entry, known: readonly string[]): InputError {
	if (scenarioOptions.some(name => flagName(name) === key)) {
		return errorAt(line, `"${key}" holds for all processes, so it belongs at the top of the scenario.`);
	}

	const near = nearest(key, known);
	const allKeys = 'Keys are the names of flags, input, file, title, notes and processes.';
	return errorAt(line, `${quote(key)} is not a key here. ${near === undefined ? allKeys : `Did you mean ${near}?`}`);
}

/** Reads YAML, and so JSON too. Every value is taken as the text that was typed, and checked as its flag would be. */
class ScenarioReader {
	private readonly lines = new LineCounter();

	constructor(private readonly registries: Registries) {}

	read(text: string): Scenario {
		// The library's check for repeated keys takes quadratic time, so `entriesOf` makes it instead.
		const document = parseDocument(text, {
			schema: 'failsafe', lineCounter: this.lines, prettyErrors: false, uniqueKeys: false,
		});
		const [error] = document.errors;
		if (error) {
			throw errorAt(this.lines.linePos(error.pos[0]).line, causeOf(error));
		}

		if (!isMap(document.contents)) {
			throw errorAt(1, 'a scenario is a map of keys to values, such as "input: 7 0 1".');
		}

		const entries = this.entriesOf(document.contents);
		const entryFor = (key: string): Entry | undefined => entries.find(entry => entry.key === key);
		const [version, title, notes] = ['version', 'title', 'notes'].map(key => entryFor(key));
		if (version && this.textOf(version) !== String(scenarioVersion)) {
			const found = `"version" is ${quote(this.textOf(version))}`;
			const problem = `${found}, and this pagestep reads version ${scenarioVersion}.`;
			throw errorAt(version.line, `${problem} Install a newer pagestep.`);
		}

		const processes = entries.find(entry => listsProcesses(entry));
		const rest = entries.filter(entry => ![title, notes, processes, version].includes(entry));
		const scenario = {
			...this.readInput(rest, 1, scenarioOptions, ['title', 'notes', 'version']),
			lines: new Map(entries.map(({key, line}) => [key, line])),
			title: title && prose(this.textOf(title)),
			notes: notes && this.readNotes(notes),
			processes: processes && this.readProcesses(processes),
		};
		if (processes && (scenario.input ?? scenario.file ?? scenario.given.workload) !== undefined) {
			const problem = '"processes" gives each process an input, so the scenario cannot have one of its own too.';
			throw errorAt(processes.line, problem);
		}

		return scenario;
	}

	/** A key whose value is `null` is as good as absent, except that a page may be called "null". */
	private entriesOf(map: YAMLMap): Entry[] {
		const entries = new Map<string, Entry>();
		for (const item of map.items) {
			const [key, line] = [isScalar(item.key) ? String(item.key.value) : '?', this.lineOf(item.key as Node)];
			if (entries.has(key)) {
				throw errorAt(line, `${quote(key)} is given twice.`);
			}

			entries.set(key, {key, value: (item.value ?? undefined) as Node | undefined, line});
		}

		return [...entries.values()].filter(({key, value}) => key === 'page' || !isNull(value));
	}

	private lineOf(node: Node | undefined): number {
		return this.lines.linePos(node?.range?.[0] ?? 0).line;
	}

	/** A value, or a list of values with a comma between each two. */
	private textOf({key, value, line}: Entry): string {
		const items: unknown[] = isSeq(value) ? value.items : [value];
		if (!items.every(item => isScalar(item))) {
			const alias = 'is an alias. Write the value out.';
			const nested = 'must be a value or a list of values. Put quotes around text that has ": " in it.';
			throw errorAt(line, `${quote(key)} ${items.some(item => isAlias(item)) ? alias : nested}`);
		}

		return items.map(item => String(item.value)).join(', ');
	}

	private readInput(entries: Entry[], line: number, options: OptionName[], otherKeys: string[]): ScenarioInput {
		const result: ScenarioInput = {given: {}, line};
		for (const entry of entries) {
			const option = options.find(name => flagName(name) === entry.key);
			if (entry.key === 'input' || entry.key === 'file') {
				result[entry.key] = {text: this.textOf(entry), line: entry.line};
			} else if (option === undefined) {
				throw unknownKey(entry, ['input', 'file', ...otherKeys, ...options.map(name => flagName(name))]);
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

	private readValue(option: OptionName, entry: Entry): Given {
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

	private readNotes({value, line}: Entry): Record<number, string> {
		if (!isMap(value)) {
			const example = '"4: Memory is full."';
			throw errorAt(line, `"notes" must be a map from access numbers to captions, such as ${example}`);
		}

		return Object.fromEntries(this.entriesOf(value).map(note => {
			if (!/^\d{1,9}$/.test(note.key)) {
				throw errorAt(note.line, `${quote(note.key)} in "notes" is not an access number.`);
			}

			return [Number(note.key), prose(this.textOf(note))];
		}));
	}

	private readProcesses({value, line}: Entry): Scenario['processes'] {
		const {items} = value as {items: unknown[]};
		if (items.length > limits.processes) {
			throw errorAt(line, `"processes" has more than ${limits.processes}, which is the limit.`);
		}

		const names = new Set<string>();
		return items.map(item => {
			const entries = isMap(item) ? this.entriesOf(item) : [];
			const start = this.lineOf(item as Node);
			const named = entries.find(({key}) => key === 'name');
			const name = named ? this.textOf(named) : '';
			const process = this.readInput(entries.filter(entry => entry !== named), start, processOptions, ['name']);
			if (!processName.test(name) || names.has(name.toUpperCase())) {
				const rule = 'each process needs a "name" of its own, of letters, digits and _, and not R or W.';
				throw errorAt(named?.line ?? start, rule);
			}

			if ((process.input ?? process.file ?? process.given.workload) === undefined) {
				throw errorAt(start, `process ${name} has no "input", "file" or "workload".`);
			}

			names.add(name.toUpperCase());
			return {...process, name};
		});
	}
}

function errorAt(line: number, message: string): InputError {
	return new InputError(`Scenario line ${line}: ${message}`);
}

/**
Undoes what copying from a web page or an old editor adds: no-break spaces, CR line ends, a code fence and `//`
comment lines. Lines keep their numbers.
*/
function normalized(text: string): string {
	return text.replaceAll(/\r\n?/g, '\n').replaceAll('\u00A0', ' ').replaceAll(/^(?:```|\/\/).*/gm, '');
}

export function readScenario(text: string, registries: Registries): Scenario {
	return new ScenarioReader(registries).read(normalized(text));
}
