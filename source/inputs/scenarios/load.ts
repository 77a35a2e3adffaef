import {Buffer} from 'node:buffer';
import path from 'node:path';
import {exists, fileBytes, missingFile} from '../../files/files.ts';
import {limits} from '../../options/limits.ts';
import {differingOption, override, type Given} from '../../options/sweep.ts';
import {flagName, optionsIn, runOptionNames} from '../../options/table.ts';
import {InputError} from '../../text/errors.ts';
import {grouped} from '../../text/numbers.ts';
import {quote} from '../../text/quoting.ts';
import {adviceFor, RefusedInput} from '../../traces/alternatives.ts';
import {tooManyAccesses} from '../../traces/builder.ts';
import {asText, decode} from '../../traces/encoding.ts';
import {scheduled} from '../../traces/processes.ts';
import {countAccesses, readText} from '../../traces/read.ts';
import {readLiterally} from '../../traces/references/literal.ts';
import type {Note, Trace} from '../../traces/trace.ts';
import {workloadLength} from '../../traces/workloads/generate.ts';
import {silence, type Feedback} from '../feedback.ts';
import type {Loaded} from '../loaded.ts';
import {registries} from '../registries.ts';
import type {SourcedTrace} from '../sourced-trace.ts';
import {generate, readStream} from '../sources.ts';
import type {ScenarioInput} from './entries.ts';
import {readScenario, type Scenario} from './format.ts';

async function textOf(file: string): Promise<string> {
	const chunks: Uint8Array[] = [];
	let length = 0;
	for await (const chunk of await asText(fileBytes(file))) {
		length += chunk.length;
		if (length > limits.scenarioBytes) {
			const advice = 'Put a long input in a file of its own, and name it with "file".';
			throw new InputError(`The scenario is more than 1 MB, which is the limit. ${advice}`);
		}

		chunks.push(chunk);
	}

	return decode(Buffer.concat(chunks));
}

async function knownLength({input}: ScenarioInput, options: Given): Promise<number> {
	if (options.workload !== undefined) {
		return workloadLength(options.workload, options);
	}

	return input ? countAccesses(input.text, options) : 0;
}

/** A saved scenario must always open whole. If its `input` has several readings, it is references, with a note. */
async function readInline(text: string, options: Given, note: Note): Promise<Trace> {
	try {
		return readLiterally(text, options) ?? await readText(text, options, note);
	} catch (error) {
		const suggestions = error instanceof RefusedInput ? error.suggestions : [];
		const others = suggestions.filter(({options}) => options.inputFormat !== 'references');
		if (others.length === suggestions.length) {
			throw error;
		}

		const trace = await readText(text, {...options, inputFormat: 'references'}, note);
		note(['The "input" was read as one reference string.', ...others.map(other => adviceFor(other))].join(' '));
		return trace;
	}
}

/** Reads the inputs that a scenario gives or names, and lists the files that it has read. */
export class InputReader {
	readonly files: string[] = [];

	constructor(
		private readonly scenario: Scenario,
		private readonly folder: string,
		private readonly flags: Given,
		private readonly feedback: Feedback,
	) {}

	async read(): Promise<SourcedTrace> {
		const {scenario} = this;
		return scenario.processes ? this.readProcesses(scenario.processes) : this.readPart(scenario);
	}

	private optionsOf({given}: ScenarioInput): Given {
		return override(override(this.scenario.given, given), this.flags);
	}

	private async readProcesses(parts: NonNullable<Scenario['processes']>): Promise<SourcedTrace> {
		// The lengths are added up before any string is written out. A file's is known only once it has been read.
		const lengths = await Promise.all(parts.map(async part => knownLength(part, this.optionsOf(part))));
		const processes = [];
		for (const [index, part] of parts.entries()) {
			if (lengths.reduce((sum, length) => sum + length, 0) > limits.accesses) {
				throw tooManyAccesses();
			}

			const trace = await this.readPart(part);
			if (trace.brings && trace.origin === undefined) {
				this.feedback.note(`Process ${part.name} takes only the accesses from its printout.`);
			}

			processes.push({name: part.name, trace});
			lengths[index] = trace.length;
		}

		const processOrigins = processes.map(({trace}) => trace.unsaved ? undefined : trace.origin);
		const draws = processes.map(({trace}, index) => parts[index].given.draws ?? trace.brings?.draws ?? 0);
		const brings = {draws: Math.max(...draws)};
		return {...scheduled(processes, 'a scenario\'s processes'), processOrigins, brings};
	}

	private async readPart(part: ScenarioInput): Promise<SourcedTrace> {
		const {note, progress} = this.feedback;
		const options = this.optionsOf(part);
		if (options.workload !== undefined) {
			return generate(options.workload, options, progress);
		}

		const source = part.input ?? part.file;
		if (source === undefined) {
			const problem = 'it has no "input", "file", "workload" or "processes".';
			throw new InputError(`Scenario line ${part.line}: ${problem} Add one, such as "input: 7 0 1".`);
		}

		try {
			return await (part.input ? readInline(source.text, options, note) : this.readFile(source.text, options));
		} catch (error) {
			const key = part.input ? '"input"' : `"file" ${quote(source.text)}`;
			const where = `Scenario line ${source.line}, ${key}`;
			throw error instanceof InputError ? new InputError(`${where}: ${error.message}`) : error as Error;
		}
	}

	private async readFile(name: string, options: Given): Promise<SourcedTrace> {
		const file = path.resolve(this.folder, name);
		if (!exists(file)) {
			throw missingFile(path.relative('', file));
		}

		this.files.push(file);
		const {trace, log} = await readStream(file, options, this.feedback);
		// Of a saved log, a scenario takes only the accesses.
		log?.close();
		return trace;
	}
}

/** `json` and `format` say the same thing, so a flag for either overrides both. */
function overridden({given}: Scenario, flags: Given): Given {
	const hasFormat = (flags.json ?? flags.format) !== undefined;
	return override(hasFormat ? {...given, json: undefined, format: undefined} : given, flags);
}

/** Reads a scenario and its inputs. Flags override it. */
export async function loadScenario(
	file: string,
	flags: Given,
	note: Note,
	progress = silence.progress,
): Promise<Loaded> {
	const scenario = readScenario(await textOf(file), registries);
	const given = overridden(scenario, flags);
	const reader = new InputReader(scenario, path.dirname(file), flags, {note, progress});
	const trace = await reader.read();

	const {title, points} = scenario;
	const last = trace.length * Math.max(1, ...given.sweep?.processes ?? []);
	const shapeTheRun = [...runOptionNames, ...optionsIn(['input', 'workload'])];
	const outdated = differingOption(scenario.given, given, shapeTheRun) !== undefined;
	const late = outdated ? undefined : points?.find(({step}) => step > last)?.step;
	if (late !== undefined) {
		note(`The note for access ${late} is never shown: the last access is ${grouped(last)}.`);
	}

	const flagKeys = new Set(Object.keys(flags).map(name => flagName(name)));
	return {
		trace,
		// The scenario's panels were chosen for its own run, and might hide what the flags ask for.
		given: outdated ? {...given, panels: flags.panels} : given,
		files: [file, ...reader.files],
		script: {title, points, outdated},
		workloads: scenario.processes?.flatMap(({given: own}) => flags.workload ?? own.workload ?? []),
		lines: new Map([...scenario.lines].filter(([key]) => !flagKeys.has(key))),
	};
}
