import {Buffer} from 'node:buffer';
import path from 'node:path';
import {registries} from '../../commands/catalog.ts';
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
import type {Note, Trace} from '../../traces/trace.ts';
import {workloadLength} from '../../traces/workloads/generate.ts';
import type {Loaded} from '../input.ts';
import {generate, parts, readStream} from '../sources.ts';
import {readScenario, type ScenarioInput} from './format.ts';

async function textOf(file: string): Promise<string> {
	const chunks: Uint8Array[] = [];
	let length = 0;
	for await (const chunk of await asText(fileBytes(file))) {
		length += chunk.length;
		if (length > limits.scenarioBytes) {
			throw new InputError('The scenario is more than 1 MB, which is the limit. Put a long input in a file of its own, and name it with "file".');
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

/** A scenario must always open, and its `input` is a reference string first of all. So a doubt is only a note. */
async function readInline(text: string, options: Given, note: Note): Promise<Trace> {
	try {
		return await readText(text, options, note);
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

/** Reads a scenario and its inputs. Flags override it. */
export async function loadScenario(file: string, flags: Given, note: Note): Promise<Loaded> {
	const scenario = readScenario(await textOf(file), registries);
	// `json` and `format` say the same thing, so a flag for either overrides both.
	const given = override((flags.json ?? flags.format) === undefined ? scenario.given : {...scenario.given, json: undefined, format: undefined}, flags);
	const files = [file];

	const optionsOf = ({given: own}: ScenarioInput): Given => override(override(scenario.given, own), flags);
	async function traceOf(part: ScenarioInput): Promise<Trace> {
		const {input, file: named, line} = part;
		const options = optionsOf(part);
		const source = input ?? named;
		if (options.workload !== undefined) {
			return generate(options.workload, options);
		}

		if (source === undefined) {
			throw new InputError(`Scenario line ${line}: it has no "input", "file", "workload" or "processes". Add one, such as "input: 7 0 1".`);
		}

		try {
			if (input) {
				return await readInline(input.text, options, note);
			}

			const where = path.resolve(path.dirname(file), source.text);
			if (!exists(where)) {
				throw missingFile(path.relative('', where));
			}

			files.push(where);
			const {trace} = await readStream(where, options, note);
			return trace;
		} catch (error) {
			const key = input ? '"input"' : `"file" ${quote(source.text)}`;
			throw error instanceof InputError ? new InputError(`Scenario line ${source.line}, ${key}: ${error.message}`) : error as Error;
		}
	}

	let trace: Trace;
	if (scenario.processes) {
		// The lengths are added up before any string is written out. A file's is known only once it has been read.
		const lengths = await Promise.all(scenario.processes.map(async part => knownLength(part, optionsOf(part))));
		const processes = [];
		for (const [index, process] of scenario.processes.entries()) {
			if (lengths.reduce((sum, length) => sum + length, 0) > limits.accesses) {
				throw tooManyAccesses();
			}

			processes.push({name: process.name, trace: await traceOf(process)});
			lengths[index] = processes[index].trace.length;
		}

		trace = scheduled(processes, 'a scenario\'s processes');
		parts.set(trace, processes.map(process => process.trace));
	} else {
		trace = await traceOf(scenario);
	}

	const {title, notes} = scenario;
	const last = trace.length * Math.max(1, ...given.sweep?.processes ?? []);
	const outdated = differingOption(scenario.given, given, [...runOptionNames, ...optionsIn(['input', 'workload'])]) !== undefined;
	const late = outdated ? undefined : Object.keys(notes ?? {}).find(step => Number(step) > last);
	if (late !== undefined) {
		note(`The note for access ${late} is never shown: the last access is ${grouped(last)}.`);
	}

	return {
		trace,
		given,
		files,
		script: {title, notes, outdated},
		workloads: scenario.processes?.flatMap(({given: own}) => flags.workload ?? own.workload ?? []),
		lines: new Map([...scenario.lines].filter(([key]) => !Object.keys(flags).some(name => flagName(name) === key))),
	};
}
