// What the options that take a list of entries have in common.
import {InputError} from '../text/errors.ts';
import {nearest} from '../text/nearest.ts';
import {grouped} from '../text/numbers.ts';
import {quote} from '../text/quoting.ts';
import {listed} from '../text/wording.ts';
import {limits} from './limits.ts';

/** An entry as it was given: a word such as `0=4`, or the fields of a map in a scenario. */
export type Item = string | Record<string, string>;

/** An entry that cannot be read. The message follows the entry, as in `"3=x": ...`. */
export class BadEntry extends Error {}

/** A pair of a map as an entry of a list: `0: 4` is `0=4`, and the key of a map of fields is its page. */
export function itemOfPair(key: string, value: unknown): unknown {
	return typeof value === 'object' && value !== null ? {page: key, ...value} : `${key}=${String(value)}`;
}

function asItem(value: unknown): Item {
	if (typeof value !== 'object' || value === null) {
		return String(value);
	}

	return Object.fromEntries(Object.entries(value).map(([key, field]) => [key, String(field)]));
}

/** Words with spaces or commas between them, or a JSON list, which is how a scenario's lists and maps arrive. */
function itemsIn(text: string): Item[] {
	if (text.startsWith('[')) {
		try {
			return (JSON.parse(text) as unknown[]).map(value => asItem(value));
		} catch {
			return [text];
		}
	}

	return text.split('=').map(part => part.trim()).join('=').split(/[\s,;]+/).filter(Boolean);
}

function itemText(item: Item): string {
	return typeof item === 'string' ? item : Object.entries(item).map(field => field.join(': ')).join(', ');
}

/** Reads each entry of a list. The error for a bad one names it. */
export function readEntries<T>(flag: string, text: string, example: string, read: (item: Item) => T): T[] {
	const items = itemsIn(text);
	if (items.length === 0 || items.length > limits.givenEntries) {
		const range = `from 1 to ${grouped(limits.givenEntries)} entries`;
		throw new InputError(`--${flag} must have ${range}, such as "${example}".`);
	}

	return items.map(item => {
		try {
			return read(item);
		} catch (error) {
			const where = `--${flag} has ${quote(itemText(item))}`;
			throw error instanceof BadEntry ? new InputError(`${where}: ${error.message}`) : error as Error;
		}
	});
}

/** The two sides of a word such as `0=4`. */
export function sidesOf(word: string, example: string): [string, string] {
	const sides = word.split('=');
	if (sides.length !== 2 || sides.includes('')) {
		throw new BadEntry(`write each entry like ${example}.`);
	}

	return sides as [string, string];
}

export function refuseUnknownFields(fields: Record<string, string>, known: readonly string[]): void {
	const unknown = Object.keys(fields).find(key => !known.includes(key));
	if (unknown !== undefined) {
		const near = nearest(unknown, known);
		const advice = near === undefined ? `The fields are ${listed(known)}.` : `Did you mean ${near}?`;
		throw new BadEntry(`an entry has no field ${quote(unknown)}. ${advice}`);
	}
}
