import {Damage, parseLine} from '../log/file/event-lines.ts';
import {decodeHeader, logVersion, type Header} from '../log/file/header.ts';
import {LineFile} from '../log/file/line-file.ts';
import {atLine, DamageAt, LogSource} from '../log/file/log-source.ts';
import {grouped, InputError} from '../options/errors.ts';
import {limits} from '../options/limits.ts';
import {readOptions, withDefaults} from '../options/parse.ts';
import {runOptionNames, type Options} from '../options/table.ts';
import type {Registries} from '../options/values.ts';
import {TraceBuilder} from '../traces/builder.ts';
import {nameCharacter, Pages} from '../traces/pages.ts';
import type {Note} from '../traces/trace.ts';
import {RunIndex} from './run-index.ts';
import type {Run} from './run.ts';
import type {Task} from './task.ts';

/** Opens a saved log. It is read through once, which checks every line, rebuilds its trace and makes its checkpoints. */
export function * openLog(descriptor: number, registries: Registries, note: Note): Task<Run> {
	try {
		return yield * readLog(new LineFile(descriptor), registries, note);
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
	const options = atLine(1, () => optionsOf(header, registries));
	const pages = atLine(1, () => pagesOf(header));
	const ids = new Map(header.pages.map((name, page) => [name, page]));
	const shape = {pageCount: pages.count, frameCount: options.frames, containers: header.containers};
	const open = (): LogSource => new LogSource(file, {offset: first.next, line: 2, events: 0}, shape, name => ids.get(name));

	const {readAs, accesses, pageSize} = header.input;
	const builder = new TraceBuilder({pageSize}, pages);
	const source = open();
	source.onAccess = ({page, write, offset = 0}) => {
		builder.addPage(page, write, offset);
	};

	const index = new RunIndex(source, accesses);
	yield * index.cover();
	if (index.length === 0) {
		throw new InputError('The log is cut off before its first access ends. Write it again with pagestep log.');
	}

	if (!source.complete) {
		note(`The log is cut off. It opens as far as it is whole: ${grouped(index.length)} of ${grouped(accesses)} accesses.`);
	}

	return {
		trace: builder.finish(readAs), options, rule: header.rule, open, saved: {index, cutOff: !source.complete},
	};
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

function optionsOf(header: Header, registries: Registries): Options {
	try {
		return withDefaults(readOptions(header.options, runOptionNames, registries));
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
