import {readEnding, type Unmade} from '../log/file/ending.ts';
import {Damage, parseLine} from '../log/file/event-lines.ts';
import {decodeHeader, logVersion, type Header} from '../log/file/header.ts';
import {LineFile} from '../log/file/line-file.ts';
import {atLine, DamageAt, LogSource} from '../log/file/log-source.ts';
import {refuseContradictions} from '../machine/refusals.ts';
import {shapeOf} from '../machine/setup.ts';
import {limits} from '../options/limits.ts';
import {readOptions, withDefaults} from '../options/parse.ts';
import {runOptionNames} from '../options/table.ts';
import type {Registries} from '../options/values.ts';
import {InputError} from '../text/errors.ts';
import {grouped} from '../text/numbers.ts';
import {prose} from '../text/quoting.ts';
import {TraceBuilder} from '../traces/builder.ts';
import {nameCharacter, Pages} from '../traces/pages.ts';
import {unscheduled} from '../traces/processes.ts';
import type {Note, Trace} from '../traces/trace.ts';
import {RunIndex} from './run-index.ts';
import type {Run, Script} from './run.ts';
import type {Task} from './task.ts';

const changed = (): Error => new InputError('The log was changed while it was open. Open it again once it is whole.');

/** Opens a saved log. It is read through once, which checks every line, rebuilds its trace and makes its checkpoints. */
export function * openLog(descriptor: number, registries: Registries, note: Note): Task<Run> {
	try {
		return yield * readLog(new LineFile(descriptor, changed), registries, note);
	} catch (error) {
		if (error instanceof DamageAt) {
			throw new InputError(`The log is damaged at line ${error.line}: ${error.message}. Write it again with pagestep log.`);
		}

		throw error;
	}
}

function * readLog(file: LineFile, registries: Registries, note: Note): Task<Run> {
	const first = atLine(1, () => file.lineAt(0))!;
	const header = atLine(1, () => readHeader(first.text));
	const options = atLine(1, () => asDamage(() => withDefaults(readOptions(header.options, runOptionNames, registries))));
	const pages = atLine(1, () => pagesOf(header));
	const ids = new Map(header.pages.map((name, page) => [name, page]));
	const shape = shapeOf(pages, options.frames, header.containers);
	const find = {page: (name: string) => ids.get(name), process: (name: string) => pages.processes.find(name)};
	const open = (): LogSource => new LogSource(file, {offset: first.next, line: 2, events: 0}, shape, find);

	const {readAs, accesses, pageSize, scheduled} = header.input;
	const builder = new TraceBuilder({pageSize}, pages);
	const source = open();
	const seen = new Uint8Array(pages.count);
	source.onAccess = ({page, write, offset = 0}, outcome) => {
		if (outcome.type === 'fault' && outcome.compulsory !== (seen[page] === 0)) {
			throw new Damage('a fault is compulsory on a page\'s first access, and only then');
		}

		seen[page] ||= outcome.type === 'segfault' ? 0 : 1;
		builder.addPage(page, write, offset);
	};

	const index = new RunIndex(source, accesses, {keepsUses: true});
	yield * index.cover();
	if (index.length === 0) {
		throw new InputError('The log is cut off before its first access ends. Write it again with pagestep log.');
	}

	const made = builder.finish(readAs);
	const whole = yield * withUnmade(made, readEnding(file, source.place, find, source.state), header.input);
	if (whole === undefined) {
		note(`The log is cut off. It opens as far as it is whole: ${grouped(index.length)} of ${grouped(accesses)} accesses.`);
	}

	if (made.length > accesses || (whole?.length ?? accesses) !== accesses) {
		throw new DamageAt(1, `it promises ${accesses} accesses, and there are ${(whole ?? made).length}`);
	}

	const trace = scheduled && pages.processes.count > 0 ? unscheduled(whole ?? made) : whole ?? made;
	atLine(1, () => asDamage(() => refuseContradictions(trace, options)));
	return {
		trace, options, rule: header.rule, open, saved: {index, cutOff: whole === undefined, script: scriptOf(header)},
	};
}

/** The input as it was given: the accesses that were made, with the unmade ones back in their places. Undefined if the log is cut off. */
function * withUnmade(made: Trace, ending: Generator<Unmade, boolean>, {accesses, scheduled}: Header['input']): Task<Trace | undefined> {
	let next = ending.next();
	if (next.done) {
		return next.value ? made : undefined;
	}

	const builder = new TraceBuilder(made, made.pages);
	let copied = 0;
	const copyUntil = (length: number): void => {
		for (; builder.added < length && copied < made.length; copied++) {
			builder.addPage(made.accessed[copied], made.writes[copied] === 1, made.offsets?.[copied] ?? 0);
		}
	};

	for (; !next.done; next = ending.next()) {
		const {index, page, write, offset = 0} = next.value;
		// A scheduled process's unmade accesses are simply its last.
		copyUntil(scheduled ? made.length : index);
		builder.addPage(page, write, offset);
		yield builder.added / accesses;
	}

	copyUntil(Number.POSITIVE_INFINITY);
	return next.value ? builder.finish(made.readAs) : undefined;
}

function readHeader(line: string): Header {
	const record = parseLine(line.trim());
	if (typeof record.version === 'number' && record.version > logVersion) {
		throw new InputError(`Line 1 says that the log is version ${record.version}, and this pagestep reads up to version ${logVersion}. Install a newer pagestep.`);
	}

	const header = decodeHeader(record);
	const {accesses, pageSize = 1} = header.input;
	if (accesses > limits.accesses || pageSize > limits.pageSize || header.pages.length > limits.pages) {
		throw new Damage('its input is past the limits');
	}

	return header;
}

function scriptOf({title, notes}: Header): Script {
	return {title: title && prose(title), notes: notes && Object.fromEntries(Object.entries(notes).map(([step, text]) => [step, prose(text)]))};
}

/** What would be bad usage on the command line is damage in a header. */
function asDamage<T>(read: () => T): T {
	try {
		return read();
	} catch (error) {
		throw error instanceof InputError ? new Damage(error.message.replace(/[.?]$/, '')) : error as Error;
	}
}

const name = `${nameCharacter}{1,${limits.nameLength}}`;
const fullName = new RegExp(`^(?:(${name}):)?(${name})$`, 'u');

function pagesOf(header: Header): Pages {
	const pages = new Pages();
	const named = !/(?:^|:)\d+$/.test(header.pages[0]);
	pages.hex = header.input.hex && !named;
	for (const [id, written] of header.pages.entries()) {
		const [, process, page] = fullName.exec(written) as Array<string | undefined> | undefined ?? [];
		if (page === undefined || (!named && !/^\d{1,20}$/.test(page))) {
			throw new Damage('its "pages" holds what is not a page');
		}

		const owner = process === undefined ? 0 : pages.processes.intern(process);
		if (owner >= limits.processes || pages.intern(BigInt(named ? pages.names.intern(page) : page), owner) !== id || pages.fullName(id) !== written) {
			throw new Damage('its "pages" are not all different, or not all of one kind');
		}
	}

	return pages;
}
