import {isOnlyCount, type Answer} from '../../analysis/check/answer.ts';
import {changesPolicy, type Change, type Guess} from '../../analysis/check/explanations.ts';
import {flagName, optionNamed} from '../../options/table.ts';
import {listed} from '../../text/wording.ts';

function asFlag({name, value}: Change): string {
	const flag = flagName(name);
	if (value === undefined) {
		return `--${flag} left out`;
	}

	if (typeof value === 'boolean') {
		return value ? `--${flag}` : `--no-${flag}`;
	}

	const {short, kind} = optionNamed(name);
	return `${short === undefined ? `--${flag}` : `-${short}`} ${kind.write(value)}`;
}

/** Completes "It is right ...". */
function condition({changes, countsFills}: Guess): string {
	const withFlags = `with ${listed(changes.map(change => asFlag(change)))}`;
	const aboutFills = 'if the faults that fill empty frames are not counted';
	if (!countsFills) {
		return changes.length === 0 ? aboutFills : `${withFlags}, ${aboutFills}`;
	}

	const [{name, value}] = changes;
	if (name === 'frozen' && value === false) {
		return `${withFlags} (serve each fault before the next access)`;
	}

	// An option's summary tells what turning it on does, so it would mislead beside one that is turned off.
	const isExplained = changes.length === 1 && value !== false && value !== undefined;
	return isExplained ? `${withFlags} (${optionNamed(name).summary.toLowerCase().replace(/ \(.*/, '')})` : withFlags;
}

/** A count proves little, so an answer that is only a count is said to match, and not to be right. */
export function explanationSentences(found: readonly Guess[], answer: Answer): string[] {
	const policyFlags = found.filter(guess => changesPolicy(guess)).map(({changes}) => asFlag(changes[0]));
	const conditions = [
		...found.filter(guess => !changesPolicy(guess)).map(guess => condition(guess)),
		...policyFlags.length > 0 ? [`with another policy: ${listed(policyFlags, 'or')}`] : [],
	];
	const [first, later] = isOnlyCount(answer)
		? ['Your count would match', 'It would also match']
		: ['It is right', 'It is also right'];
	return conditions.map((text, index) => `${index === 0 ? first : later} ${text}.`);
}
