import {itemOfPair} from '../options/entry-lists.ts';
import {readOptions} from '../options/parse.ts';
import {override, type Given} from '../options/sweep.ts';
import {
	flagName, optionNamed, optionNames, type OptionName,
} from '../options/table.ts';
import {InputError} from '../text/errors.ts';
import {registries} from './registries.ts';
import {hasUserPolicy, loadPolicies} from './user-policy/list.ts';

const scalarTypes = new Set(['string', 'number', 'bigint', 'boolean']);

/** JSON has no big integers, and a page's name is text even if it is a number. */
function asJsonValue(key: string, value: unknown): unknown {
	return key === 'page' || typeof value === 'bigint' ? String(value) : value;
}

function takesEntries(name: string): boolean {
	return optionNames.includes(name as OptionName) && optionNamed(name as OptionName).kind.asData !== undefined;
}

/** A value as it would be typed after its flag. */
function flagText(name: string, value: unknown): string {
	if (typeof value === 'object' && value !== null && takesEntries(name)) {
		const pairs = value instanceof Map ? [...value] as Array<[unknown, unknown]> : Object.entries(value);
		const items = Array.isArray(value) ? value : pairs.map(([key, field]) => itemOfPair(String(key), field));
		return JSON.stringify(items, asJsonValue);
	}

	const items: unknown[] = Array.isArray(value) ? value : [value];
	if (!items.every(item => scalarTypes.has(typeof item))) {
		throw new InputError(`The option ${name} must be text, a number, true or false, or a list of these.`);
	}

	return items.join(',');
}

/**
Reads the options that the user gave in person, as flags or in a call to the library. Their keys are in camel case.
The options of a scenario or a log never come through here, so this is the only place where one may load code.
*/
export function readUserOptions(values: Record<string, unknown>, allowed: readonly OptionName[]): Given {
	const {policy, ...others} = values;
	if (allowed.includes('policy') && hasUserPolicy(policy)) {
		// Only a comparison takes trials.
		return override(readUserOptions(others, allowed), loadPolicies(policy, allowed.includes('trials')));
	}

	const written = Object.entries(values).map(([name, value]) => [flagName(name), flagText(name, value)] as const);
	return readOptions(Object.fromEntries(written), allowed, registries);
}
