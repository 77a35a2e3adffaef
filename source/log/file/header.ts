import * as v from 'valibot';
import {bitNames} from '../events.ts';
import {Damage} from './event-lines.ts';

export const logFormat = 'pagestep-log';
export const logVersion = 1;

const word = v.pipe(v.string(), v.regex(/^[\w -]{1,64}$/));
const phrase = v.pipe(v.string(), v.regex(/^[ -~]{0,200}$/));
const count = v.pipe(v.number(), v.safeInteger(), v.minValue(1));
const instances = v.pipe(count, v.maxValue(2 ** 16));
const slotCount = v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(2 ** 24));

const named = {name: word, internal: v.optional(v.boolean())};

const container = v.variant('kind', [
	v.object({kind: v.literal('bit'), ...named, name: v.picklist(bitNames)}),
	v.object({kind: v.literal('column'), ...named, unit: v.picklist(['number', 'access', 'byte'])}),
	v.object({kind: v.literal('slots'), ...named, count: slotCount}),
	v.object({kind: v.literal('tables'), ...named, count: v.pipe(count, v.maxValue(2 ** 27))}),
	v.object({kind: v.literal('state'), ...named, instances}),
	v.object({
		kind: v.literal('register'), ...named, unit: v.picklist(['number', 'frame', 'page']), about: phrase, instances,
	}),
	v.object({
		kind: v.literal('lists'),
		...named,
		lists: v.pipe(v.array(v.object({name: word, about: phrase})), v.minLength(1), v.maxLength(8)),
		ends: v.strictTuple([word, word]),
		instances,
	}),
]);

const loop = v.object({
	shape: v.pipe(v.array(count), v.minLength(1), v.maxLength(2)),
	order: v.picklist(['rows', 'columns']),
	elementSize: count,
	base: v.pipe(v.string(), v.regex(/^(?:\d{1,20}|0x[\da-f]{1,16})$/)),
});

const input = v.object({
	readAs: phrase,
	accesses: count,
	pageSize: v.optional(count),
	hex: v.boolean(),
	scheduled: v.optional(v.boolean()),
	loop: v.optional(loop),
});

/** How PgDn gets to a teaching point. */
export const paces = ['event', 'access', 'jump'] as const;

const whole = v.pipe(v.number(), v.safeInteger(), v.minValue(0));

const point = v.object({
	/** The access under which it is listed. It is shown there too, unless it has `at`. */
	step: whole,
	caption: v.string(),
	by: v.optional(v.picklist(paces)),
	/** The number or the type of an event of the access. Without it, the point is at the access's end. */
	event: v.optional(word),
	at: v.optional(whole),
	/** A panel, or `curve`. */
	show: v.optional(word),
	zoom: v.optional(whole),
	panels: v.optional(v.pipe(v.string(), v.regex(/^[a-z,-]+$/))),
	/** Which of the runs side by side is opened, counted from 1. */
	run: v.optional(count),
	/** Keys of a scenario, as they were written. One that is null takes its option away. */
	whatIf: v.optional(v.record(v.string(), v.unknown())),
});

export type TeachingPoint = v.InferOutput<typeof point>;

const schema = v.object({
	format: v.literal(logFormat),
	version: v.literal(logVersion),
	options: v.record(v.string(), v.union([v.string(), v.number(), v.boolean()])),
	rule: phrase,
	input,
	title: v.optional(v.string()),
	notes: v.optional(v.record(v.pipe(v.string(), v.regex(/^\d+$/)), v.string())),
	/** Only if `notes` cannot hold them all. */
	points: v.optional(v.array(point)),
	containers: v.pipe(v.array(container), v.maxLength(32)),
	pages: v.pipe(v.array(v.string()), v.minLength(1)),
});

/** A log's first line: all that a replay needs besides the events. */
export type Header = v.InferOutput<typeof schema>;

export function decodeHeader(record: Record<string, unknown>): Header {
	if (record.format !== logFormat) {
		throw new Damage(`it is not a header with "format": "${logFormat}"`);
	}

	const result = v.safeParse(schema, record, {abortEarly: true});
	if (!result.success) {
		throw new Damage(`its "${String(result.issues[0].path?.[0].key)}" is missing or not valid`);
	}

	return result.output;
}
