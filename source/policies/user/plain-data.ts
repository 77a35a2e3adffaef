import {grouped} from '../../text/numbers.ts';
import {printable} from '../../text/quoting.ts';
import {describe, Mistake} from './mistake.ts';

/** Each checkpoint holds a copy of the state, and each change to it is a line of the log. */
const limits = {characters: 1_000_000, depth: 64};

const plainData = 'Keep only numbers, text, true, false, null, arrays and plain objects in state.';

function isPlain(value: unknown): value is Record<string, unknown> {
	const prototype: unknown = typeof value === 'object' ? Object.getPrototypeOf(value) : undefined;
	return prototype === null || prototype === Object.prototype || prototype === Array.prototype;
}

function tooLarge(): Mistake {
	return new Mistake(`has a state of over ${grouped(limits.characters)} characters as JSON. Keep less in it.`);
}

/** A copy that JSON can hold and a terminal can show. `keys` lead from the state to the value. */
function shownCopy(value: unknown, keys: string[]): unknown {
	if (typeof value === 'string' || typeof value === 'number') {
		// JSON would write Infinity and NaN as null.
		return Number.isFinite(value) ? value : printable(String(value));
	}

	if (value === undefined || value === null || typeof value === 'boolean') {
		return value;
	}

	if (!isPlain(value)) {
		const place = printable(['state', ...keys].join('.').slice(0, 60));
		throw new Mistake(`put ${describe(value)} in ${place}, which cannot be restored on a step back. ${plainData}`);
	}

	if (keys.length > limits.depth) {
		const place = printable(`state.${keys[0]}`.slice(0, 60));
		throw new Mistake(`made ${place} contain itself, or go over ${limits.depth} levels deep. Use a flat array.`);
	}

	const copyAt = (key: string): unknown => shownCopy(value[key], [...keys, key]);
	if (!Array.isArray(value)) {
		return Object.fromEntries(Object.keys(value).map(key => [printable(key), copyAt(key)]));
	}

	// A page's number makes a very long array if it is used as an index.
	if (value.length > limits.characters) {
		throw tooLarge();
	}

	return value.map((_, index) => copyAt(String(index)));
}

/** The state as the log and the panel have it. Throws a `Mistake` unless it is plain data. */
export function stateText(state: Record<string, unknown>): string {
	const text = JSON.stringify(shownCopy(state, []));
	if (text.length > limits.characters) {
		throw tooLarge();
	}

	return text;
}
