import {Damage, parseLine} from '../log/file/event-lines.ts';
import {decodeHeader, logVersion, type Header} from '../log/file/header.ts';
import {limits} from '../options/limits.ts';
import {readOptions, withDefaults} from '../options/parse.ts';
import {runOptionNames, type Options} from '../options/table.ts';
import {isPolicyFile, type Registries} from '../options/values.ts';
import {InputError} from '../text/errors.ts';
import {printable, prose} from '../text/quoting.ts';
import {nameCharacter, Pages} from '../traces/pages.ts';
import type {Script} from './run.ts';

/** Reads a log's first line. Like the rest of this file, it throws `Damage` at what no pagestep would have written. */
export function readHeader(line: string): Header {
	const record = parseLine(line.trim());
	if (typeof record.version === 'number' && record.version > logVersion) {
		const problem = `Line 1 says that the log is version ${record.version}`;
		const wayOut = 'Install a newer pagestep.';
		throw new InputError(`${problem}, and this pagestep reads up to version ${logVersion}. ${wayOut}`);
	}

	const header = decodeHeader(record);
	const {accesses, pageSize = 1} = header.input;
	if (accesses > limits.accesses || pageSize > limits.pageSize || header.pages.length > limits.pages) {
		throw new Damage('its input is larger than the limits allow');
	}

	return header;
}

export function scriptOf({title, notes, points}: Header): Script {
	const all = points ?? Object.entries(notes ?? {}).map(([step, caption]) => ({step: Number(step), caption}));
	const safe = all.map(point => ({...point, caption: prose(point.caption)}));
	return {title: title && prose(title), points: (points ?? notes) && safe.toSorted((a, b) => a.step - b.step)};
}

/** What would be bad usage on the command line is damage in a header. */
export function asDamage<T>(read: () => T): T {
	try {
		return read();
	} catch (error) {
		throw error instanceof InputError ? new Damage(error.message.replace(/[.?]$/, '')) : error as Error;
	}
}

export function optionsOf({options}: Header, registries: Registries): Options {
	const read = (written: Header['options']): Options =>
		asDamage(() => withDefaults(readOptions(written, runOptionNames, registries)));
	const {policy, ...others} = options;
	// The name of a user's policy is only shown. Its file is never opened.
	const isUsers = typeof policy === 'string' && isPolicyFile(policy);
	return isUsers ? {...read(others), policy: printable(policy)} : read(options);
}

const name = `${nameCharacter}{1,${limits.nameLength}}`;
const fullName = new RegExp(`^(?:(${name}):)?(${name})$`, 'u');

export function pagesOf(header: Header): Pages {
	const pages = new Pages();
	const named = !/(?:^|:)\d+$/.test(header.pages[0]);
	pages.hex = header.input.hex && !named;
	for (const [id, written] of header.pages.entries()) {
		const [, process, page] = fullName.exec(written) as Array<string | undefined> | undefined ?? [];
		if (page === undefined || (!named && !/^\d{1,20}$/.test(page))) {
			throw new Damage('one of its "pages" is not a page');
		}

		const owner = process === undefined ? 0 : pages.processes.intern(process);
		const number = BigInt(named ? pages.names.intern(page) : page);
		if (owner >= limits.processes || pages.intern(number, owner) !== id || pages.fullName(id) !== written) {
			throw new Damage('its "pages" are not all different, or not all of one kind');
		}
	}

	return pages;
}
