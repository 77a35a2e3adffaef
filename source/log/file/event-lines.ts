import {printable} from '../../text/quoting.ts';
import {eventDefinitions, type Event, type Page} from '../events.ts';
import {longestReason} from '../events/decisions.ts';
import type {FieldKind} from '../events/definition.ts';

/** A line that is not what a log may hold. The reader adds which line. */
export class Damage extends Error {}

/** In memory a page is an id; in a file it is a name. */
export type PageNames = {
	name(page: Page): string;
	process(page: Page): string | undefined;
	fullName(page: Page): string;
	processName(process: number): string;
};

/** The other way: from a name in a file to an id. */
export type Finder = {page(fullName: string): Page | undefined; process(name: string): number | undefined};

const isWord = (value: unknown): boolean => typeof value === 'string' && /^[\w -]{1,64}$/.test(value);

const isPrintable = (text: string): boolean => printable(text) === text;

function isObject(value: unknown): value is Record<string, unknown> {
	return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** The check for each kind of field that is written as it is. */
const plainKinds = {
	flag: (value: unknown) => typeof value === 'boolean',
	integer: (value: unknown) => Number.isSafeInteger(value),
	number: (value: unknown) => typeof value === 'number',
	word: isWord,
	prose: (value: unknown) => typeof value === 'string' && value.length <= longestReason && isPrintable(value),
	facts: (value: unknown) => isObject(value) && Object.values(value).every(fact => typeof fact === 'number'),
};

type Field = {key: string; kind: FieldKind; optional: boolean};

function fieldList(fields: Record<string, string>): Field[] {
	return Object.entries(fields).map(([key, kind]) => ({
		key,
		kind: kind.replace('?', '') as FieldKind,
		optional: kind.endsWith('?'),
	}));
}

const fieldsByType = new Map<unknown, Field[]>(eventDefinitions.map(({type, fields}) => [type, fieldList(fields)]));

export const eventTypes: Array<Event['type']> = eventDefinitions.map(({type}) => type);

/** One line of JSON. An event's own page is split into `page` and `process`; other pages go by their full names. */
export function encodeEvent(event: Event, pages: PageNames): string {
	const record: Record<string, unknown> = {type: event.type};
	for (const {key, kind} of fieldsByType.get(event.type)!) {
		const value = (event as Record<string, unknown>)[key];
		if (key === 'page') {
			record.page = pages.name(value as Page);
			record.process = pages.process(value as Page);
		} else if (value !== undefined) {
			record[key] = encodeValue(value, kind, pages);
		}
	}

	return `${JSON.stringify(record)}\n`;
}

function encodeValue(value: unknown, kind: FieldKind, pages: PageNames): unknown {
	if (kind === 'page') {
		return pages.fullName(value as Page);
	}

	if (kind === 'pages') {
		return (value as Page[]).map(page => pages.fullName(page));
	}

	if (kind === 'json') {
		return JSON.parse(value as string);
	}

	return kind === 'process' ? pages.processName(value as number) : value;
}

export function parseLine(line: string): Record<string, unknown> {
	let record: unknown;
	try {
		record = JSON.parse(line);
	} catch {
		throw new Damage('it is not JSON');
	}

	if (!isObject(record)) {
		throw new Damage('it is not a JSON object');
	}

	return record;
}

export function decodeEvent(record: Record<string, unknown>, find: Finder): Event {
	const fields = fieldsByType.get(record.type);
	if (fields === undefined) {
		throw new Damage('its type is not an event');
	}

	const event: Record<string, unknown> = {type: record.type};
	for (const {key, kind, optional} of fields) {
		const value = record[key];
		if (value !== undefined || !optional) {
			const inProcess = key === 'page' && typeof record.process === 'string' && typeof value === 'string';
			event[key] = decodeValue(inProcess ? `${record.process as string}:${value}` : value, kind, find);
			if (event[key] === undefined) {
				throw new Damage(`its "${key}" is ${value === undefined ? 'missing' : 'not valid'}`);
			}
		}
	}

	return event as Event;
}

function decodeValue(value: unknown, kind: FieldKind, find: Finder): unknown {
	if (kind === 'page' || kind === 'process') {
		return typeof value === 'string' ? find[kind](value) : undefined;
	}

	if (kind === 'pages') {
		const pages = Array.isArray(value) ? value.map(name => decodeValue(name, 'page', find)) : [undefined];
		return pages.includes(undefined) ? undefined : pages;
	}

	if (kind === 'json') {
		return isObject(value) ? jsonText(value) : undefined;
	}

	return plainKinds[kind](value) ? value : undefined;
}

function jsonText(value: Record<string, unknown>): string | undefined {
	try {
		const text = JSON.stringify(value);
		return isPrintable(text) ? text : undefined;
	} catch {
		// It is nested too deeply for the stack.
		return undefined;
	}
}
