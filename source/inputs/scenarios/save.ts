import {Buffer} from 'node:buffer';
import path from 'node:path';
import {
	Document, isMap, isScalar, isSeq, visit,
} from 'yaml';
import {exists, fileError} from '../../files/files.ts';
import {writeNewFile} from '../../files/safe-file.ts';
import {limits} from '../../options/limits.ts';
import {keptOptions, writeOptions} from '../../options/parse.ts';
import {sweepNames, type Sweep} from '../../options/sweep.ts';
import {flagName, optionNamed, type Options} from '../../options/table.ts';
import {isPolicyFile} from '../../options/values.ts';
import {typedForm} from '../../reports/typed-form.ts';
import {InputError} from '../../text/errors.ts';
import {shellWord} from '../../text/shell.ts';
import {isPlain, type Point} from '../../timeline/points.ts';
import type {Run, Script} from '../../timeline/run.ts';
import type {SourcedTrace} from '../sourced-trace.ts';
import {scenarioVersion} from './format.ts';

function refuseOversized(bytes: number): void {
	if (bytes > limits.scenarioBytes) {
		throw new InputError('Not saved: the input is too long for a scenario. Put it in a trace file.');
	}
}

/** From the current folder, with the forward slashes that every system reads. */
function portablePath(file: string): string {
	return path.relative('', file).replaceAll(path.sep, '/');
}

/** The file that each traced program was saved to, so that a second scenario names the same one. */
const programFiles = new WeakMap<SourcedTrace, string>();

/** The keys that give a trace again: its file or its workload, or else its accesses written out. */
function inputKeys(trace: SourcedTrace, process?: number): Record<string, unknown> {
	const origin = process === undefined ? trace.origin : trace.processOrigins?.[process];
	if (origin) {
		const file = programFiles.get(trace) ?? origin.file;
		return typeof file === 'string' ? {...origin, file: portablePath(file)} : origin;
	}

	if (trace.starts && process === undefined) {
		const names = trace.pages.processes.spellings;
		return {processes: names.map((name, process) => ({name, ...inputKeys(trace, process)}))};
	}

	// Each access takes two bytes at least, so a long trace is refused before it is written out.
	const accesses = process === undefined ? trace.length : trace.starts![process + 1] - trace.starts![process];
	refuseOversized(2 * accesses);
	return {input: typedForm(trace, process), 'page-size': trace.pageSize};
}

function valuesOf(runs: readonly Run[], name: keyof Sweep): unknown[] {
	return [...new Set(runs.map(run => run.options[name]))];
}

/** The options that are lists of entries, as the lists and maps that people write. */
function entryLists(options: Options): Record<string, unknown> {
	return Object.fromEntries(keptOptions(options).flatMap(name => {
		const data = optionNamed(name).kind.asData?.(options[name]);
		return data === undefined ? [] : [[flagName(name), data]];
	}));
}

/** A scenario never loads code, so it cannot name a user's policy. */
const isUsersPolicy = (value: unknown): boolean => typeof value === 'string' && isPolicyFile(value);

/** Writes each entry of a list on one line, and its numbers without the quotes that YAML gives to text. */
function tidyEntries(list: unknown): void {
	if (isMap(list) || isSeq(list)) {
		visit(list, (_, node) => {
			if (isMap(node)) {
				node.flow = node !== list;
			} else if (isScalar(node) && /^(?:0|[1-9]\d*|0x[1-9a-f][\da-f]*)$/.test(String(node.value))) {
				node.format = String(node.value).startsWith('0x') ? 'HEX' : undefined;
				node.value = BigInt(String(node.value));
			}
		});
	}
}

/** A traced program that is in no file gets one in the current folder. Returns its name. */
function saveProgram(trace: SourcedTrace): string | undefined {
	const known = programFiles.get(trace);
	if (trace.unsaved && (known === undefined || !exists(known))) {
		programFiles.set(trace, writeNewFile(number => `program-${number}.pagestep`, trace.unsaved()));
	}

	return programFiles.get(trace);
}

/** The keys of a what-if or of one of its processes, with any file named from the current folder. */
function rebased(keys: Record<string, unknown>, folder: string): Record<string, unknown> {
	const {file, processes} = keys;
	const rebasedItem = (item: unknown): unknown =>
		typeof item === 'object' && item !== null ? rebased(item as typeof keys, folder) : item;
	return {
		...keys,
		...typeof file === 'string' && {file: portablePath(path.resolve(folder, file))},
		...Array.isArray(processes) && {processes: processes.map(item => rebasedItem(item))},
	};
}

/** A Map lets the keys be numbers, which YAML writes with no quotes. */
function notesOf(points: readonly Point[], folder: string): Map<number, unknown> {
	const notes = new Map<number, unknown[]>();
	for (const point of points) {
		const {step, line, whatIf, ...keys} = point;
		const note = isPlain(point) ? point.caption : {...keys, 'what-if': whatIf && rebased(whatIf, folder)};
		notes.set(step, notes.get(step) ?? []).get(step)!.push(note);
	}

	return new Map([...notes].map(([step, list]) => [step, list.length === 1 ? list[0] : list]));
}

export function scenarioText(runs: readonly Run[], at: number, script: Script): string {
	const {title, points, outdated, panels, folder = ''} = script;
	const [{trace, options}] = runs;
	const lists = sweepNames
		.map(name => [name, valuesOf(runs, name).filter(value => !isUsersPolicy(value))] as const);
	const entries = entryLists(options);
	const document = new Document({
		version: scenarioVersion,
		title,
		...writeOptions(options, keptOptions(options)),
		...entries,
		...Object.fromEntries(lists.map(([name, values]) => [name, values.length > 1 ? values : values[0]])),
		...inputKeys(trace.base ?? trace),
		at: at > 0 ? at : undefined,
		panels,
		notes: outdated ? undefined : points && notesOf(points, folder),
	});
	for (const [name] of lists) {
		const list = document.get(name, true);
		if (isSeq(list) && name !== 'processes') {
			list.flow = true;
		}
	}

	for (const key of Object.keys(entries)) {
		tidyEntries(document.get(key, true));
	}

	return document.toString({lineWidth: 100, flowCollectionPadding: false});
}

/** Saves the runs as a scenario in the current folder, under an unused name. Returns what to tell the user. */
export function saveScenario(runs: readonly Run[], at: number, script: Script): string {
	try {
		const program = saveProgram(runs[0].trace.base ?? runs[0].trace);
		const text = scenarioText(runs, at, script);
		refuseOversized(Buffer.byteLength(text));
		const name = writeNewFile(number => `scenario-${number}.yaml`, text);
		const saved = program === undefined ? `Saved as ${name}` : `Saved as ${name}, which needs ${program}`;
		const policies = valuesOf(runs, 'policy');
		return policies.some(policy => isUsersPolicy(policy))
			? `${saved}, without your code: open it with -p ${shellWord(policies.join(','))}.`
			: `${saved}.`;
	} catch (error) {
		const refusal = fileError(error, 'write', 'scenario-N.yaml');
		if (refusal instanceof InputError) {
			return refusal.message;
		}

		throw error;
	}
}
