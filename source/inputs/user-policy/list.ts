// Reads a list of policies that has the user's own among them.
import {exists} from '../../files/files.ts';
import {readOption} from '../../options/parse.ts';
import type {Given} from '../../options/sweep.ts';
import {isPolicyFile} from '../../options/values.ts';
import type {PolicyDefinition} from '../../policies/policy.ts';
import {userPolicy} from '../../policies/user/adapter.ts';
import {decideWith, type UserFunction} from '../../policies/user/decision.ts';
import {printable} from '../../text/quoting.ts';
import {registries} from '../registries.ts';
import {loadFunction} from './module.ts';
import {withSpotChecks} from './spot-checks.ts';

/** Commas and spaces part the names in a list, unless they are in the name of a file that is there. */
function namesIn(text: string): string[] {
	const split = (part: string, separator: RegExp): string[] => exists(part) ? [part] : part.split(separator);
	return split(text.trim(), /\s*,\s*/).flatMap(part => split(part, /\s+/));
}

/** The brackets keep a function that is called `lru` apart from the built-in policy. */
function functionName({name}: UserFunction, taken: readonly PolicyDefinition[]): string {
	const plain = `${printable(name) || 'chooseVictim'}()`;
	return taken.some(policy => policy.name === plain) ? `${plain} ${taken.length + 1}` : plain;
}

function itemsOf(value: unknown): Array<string | UserFunction> {
	if (Array.isArray(value)) {
		return value.flatMap(item => itemsOf(item));
	}

	return typeof value === 'function' ? [value as UserFunction] : namesIn(String(value));
}

export function hasUserPolicy(value: unknown): boolean {
	return itemsOf(value).some(item => typeof item === 'function' || isPolicyFile(item));
}

/** `value` holds names, files and functions. A function is spot-checked only if it will serve `severalRuns`. */
export function loadPolicies(value: unknown, severalRuns: boolean): Given {
	const userPolicies: Array<PolicyDefinition & {file?: string}> = [];
	const names = [...new Set(itemsOf(value))].map(item => {
		if (typeof item === 'function') {
			const decide = decideWith(item);
			const name = functionName(item, userPolicies);
			userPolicies.push(userPolicy(name, severalRuns ? withSpotChecks(decide) : decide));
		} else if (isPolicyFile(item)) {
			const decide = withSpotChecks(decideWith(loadFunction(item)));
			userPolicies.push({...userPolicy(printable(item), decide), file: item});
		} else {
			return readOption('policy', item, registries).policy!;
		}

		return userPolicies.at(-1)!.name;
	});
	return {policy: names[0], sweep: {policy: [...new Set(names)]}, userPolicies};
}
