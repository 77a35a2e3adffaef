import type {Event, EventOf, Page} from '../events.ts';

/** A line that is not what a log may hold. The reader adds which line. */
export class Damage extends Error {}

/** In memory a page is an id; in a file it is a name. */
export type PageNames = {
	name(page: Page): string;
	process(page: Page): string | undefined;
	fullName(page: Page): string;
	processName(process: number): string;
};

export type Finder = {page(fullName: string): Page | undefined; process(name: string): number | undefined};

const isWord = (value: unknown): boolean => typeof value === 'string' && /^[\w -]{1,64}$/.test(value);
const isObject = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && value !== null && !Array.isArray(value);

const plainKinds = {
	flag: (value: unknown) => typeof value === 'boolean',
	integer: (value: unknown) => Number.isSafeInteger(value),
	number: (value: unknown) => typeof value === 'number',
	word: isWord,
	facts: (value: unknown) => isObject(value) && Object.values(value).every(fact => typeof fact === 'number'),
};

type Kind = keyof typeof plainKinds | 'page' | 'pages' | 'process';

/** A `?` marks a field that may be absent. */
type Fields<E> = {[Key in Exclude<keyof E, 'type'>]-?: undefined extends E[Key] ? `${Kind}?` : Kind};

const inFrame = {page: 'page', frame: 'integer'} as const;
const frameChange = {...inFrame, buffered: 'flag?'} as const;
const inSlot = {page: 'page', table: 'word', slot: 'integer'} as const;
const transfer = {page: 'page', block: 'integer', joins: 'flag?'} as const;
const reason = {page: 'page', rule: 'word', facts: 'facts?'} as const;

/** Every field of every event, in the order written. The compiler holds this to the `Event` type. */
const eventFields: {[Type in Event['type']]: Fields<EventOf<Type>>} = {
	access: {page: 'page', write: 'flag', offset: 'integer?'},
	segfault: {page: 'page', cause: 'word'},
	'tlb-hit': inFrame,
	'tlb-miss': {page: 'page', conflict: 'flag'},
	hit: inFrame,
	fault: {page: 'page', compulsory: 'flag', soft: 'flag?'},
	physical: {...inFrame, offset: 'integer'},
	cache: {page: 'page', slot: 'integer', hit: 'flag'},
	'find-frame': inFrame,
	'page-out': transfer,
	'page-in': {...transfer, ahead: 'flag?'},
	'zero-fill': {page: 'page'},
	'prefetch-result': {page: 'page', used: 'flag'},
	daemon: {awake: 'flag', free: 'integer', watermark: 'integer'},
	steal: {page: 'page', by: 'page'},
	'tlb-flush': {entries: 'integer'},
	thrashing: {on: 'flag', facts: 'facts'},
	retry: inFrame,
	probe: reason,
	choose: {
		...reason, tied: 'pages?', moreTied: 'flag?', tie: 'word?',
	},
	'tlb-choose': reason,
	remark: reason,
	load: frameChange,
	evict: frameChange,
	release: frameChange,
	place: inSlot,
	vacate: inSlot,
	process: {
		process: 'process?', from: 'word', to: 'word', rule: 'word', facts: 'facts?',
	},
	idle: {from: 'number', to: 'number'},
	bit: {
		page: 'page', bit: 'word', from: 'integer', to: 'integer',
	},
	set: {
		page: 'page', column: 'word', from: 'integer', to: 'integer',
	},
	register: {
		register: 'word', instance: 'integer?', from: 'number', to: 'number',
	},
	move: {
		page: 'page', lists: 'word', instance: 'integer?', from: 'word?', fromAfter: 'page?', to: 'word?', toAfter: 'page?',
	},
};

export const eventTypes = Object.keys(eventFields) as Array<Event['type']>;

const fieldsByType = new Map<unknown, Array<{key: string; kind: Kind; optional: boolean}>>(Object.entries(eventFields).map(([type, fields]) => [
	type,
	Object.entries<string>(fields).map(([key, kind]) => ({key, kind: kind.replace('?', '') as Kind, optional: kind.endsWith('?')})),
]));

/** One line of JSON. An event's own page is split into `page` and `process`; other pages go by their full names. */
export function encodeEvent(event: Event, pages: PageNames): string {
	const record: Record<string, unknown> = {type: event.type};
	for (const {key, kind} of fieldsByType.get(event.type)!) {
		const value = (event as Record<string, unknown>)[key];
		if (key === 'page') {
			record.page = pages.name(value as Page);
			record.process = pages.process(value as Page);
		} else if (value !== undefined && (kind === 'page' || kind === 'process')) {
			record[key] = kind === 'page' ? pages.fullName(value as Page) : pages.processName(value as number);
		} else {
			record[key] = kind === 'pages' ? (value as Page[] | undefined)?.map(page => pages.fullName(page)) : value;
		}
	}

	return `${JSON.stringify(record)}\n`;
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

function decodeValue(value: unknown, kind: Kind, find: Finder): unknown {
	if (kind === 'page' || kind === 'process') {
		return typeof value === 'string' ? find[kind](value) : undefined;
	}

	if (kind === 'pages') {
		const pages = Array.isArray(value) ? value.map(name => decodeValue(name, 'page', find)) : [undefined];
		return pages.includes(undefined) ? undefined : pages;
	}

	return plainKinds[kind](value) ? value : undefined;
}
