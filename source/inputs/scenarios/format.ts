import {
	isMap, parseDocument, type Node, type YAMLError,
} from 'yaml';
import {limits} from '../../options/limits.ts';
import {optionsIn} from '../../options/table.ts';
import type {Registries} from '../../options/values.ts';
import {printable, prose, quote} from '../../text/quoting.ts';
import type {Point} from '../../timeline/points.ts';
import {
	EntryReader, errorAt, listsProcesses, scenarioOptions, type Allowed, type Entry, type ScenarioInput,
} from './entries.ts';
import {readPoints} from './points.ts';

export const scenarioVersion = 1;

export type Scenario = ScenarioInput & {
	/** The line of each key. */
	lines: Map<string, number>;
	title?: string;
	points?: Point[];
	processes?: Array<ScenarioInput & {name: string}>;
};

const topKeys: Allowed = {options: scenarioOptions, otherKeys: ['title', 'notes', 'version'], place: 'a scenario'};
const processKeys: Allowed = {
	options: optionsIn(['input', 'workload', 'chance']), otherKeys: ['name'], place: 'a process',
};
const processName = new RegExp(String.raw`^(?![rwRW]$)[\p{L}\p{M}\p{Nd}_]{1,${limits.nameLength}}$`, 'u');

function causeOf({code, message}: YAMLError): string {
	if (code === 'MULTIPLE_DOCS') {
		return 'a second YAML document starts here. A scenario file holds only one.';
	}

	return code === 'RESOURCE_EXHAUSTION'
		? 'its lists or maps are nested too deeply. A scenario needs only a few levels.'
		: `this is not valid YAML or JSON: ${printable(message.slice(0, 120))}.`;
}

/** Reads YAML, and so JSON too. */
class ScenarioReader extends EntryReader {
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
			...this.readInput(rest, 1, topKeys),
			lines: new Map(entries.map(({key, line}) => [key, line])),
			title: title && prose(this.textOf(title)),
			points: notes && readPoints(this, notes, entries),
			processes: processes && this.readProcesses(processes),
		};
		if (processes && (scenario.input ?? scenario.file ?? scenario.given.workload) !== undefined) {
			const problem = '"processes" gives each process an input, so the scenario cannot also have an input.';
			throw errorAt(processes.line, problem);
		}

		return scenario;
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
			const process = this.readInput(entries.filter(entry => entry !== named), start, processKeys);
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
