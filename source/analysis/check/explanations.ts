import {
	flagName, optionNamed, optionsIn, type OptionName, type Options,
} from '../../options/table.ts';
import {policies, policyNamed} from '../../policies/registry.ts';
import {listed} from '../../text/wording.ts';
import type {Run} from '../../timeline/run.ts';
import {portion, type Task} from '../../timeline/task.ts';
import {isOnlyCount, type Answer} from './answer.ts';
import {judge} from './judge.ts';

/** The run that the user would get by changing these flags, if there is one. */
export type Rerun = (changes: Partial<Options>) => Run | undefined;

/** One option at another value. */
type Change = {name: OptionName; value: unknown};

/** Another way in which an answer may have been worked out. */
type Guess = {changes: Change[]; countsFills: boolean};

/** Each try is a whole run, so they stop at this many accesses in all. */
const mostWork = 3e7;
const mostListed = 3;

/** The policies that most courses set exercises on, the likeliest first. */
const commonPolicies = ['fifo', 'lru', 'opt', 'clock', 'second-chance', 'lfu', 'mru'];

/** An option with more values than this is a number, such as `--tick`. Of many numbers, one often matches by chance. */
const mostCommonValues = 4;

function isCommon({name, value}: Change): boolean {
	if (name === 'policy') {
		return commonPolicies.includes(value as string);
	}

	return (optionNamed(name).kind.tries?.length ?? 0) <= mostCommonValues;
}

/** Every other value, from the table of options, of each convention that the policy goes by. */
function otherConventions({options}: Run): Change[] {
	const used: readonly string[] = policyNamed(options.policy).options ?? [];
	return optionsIn(['convention']).filter(name => used.includes(name)).flatMap(name => {
		const {kind, default: usual} = optionNamed(name);
		const values = new Set([...kind.tries ?? [], usual]);
		return [...values].filter(value => value !== options[name]).map(value => ({name, value}));
	});
}

/** Under Random any victim is right, which explains nothing. */
function otherPolicies({options}: Run): Change[] {
	const names = new Set([...commonPolicies, ...policies.map(({name}) => name)]);
	const others = [...names].filter(name => name !== options.policy && name !== 'random');
	return others.map(value => ({name: 'policy', value}));
}

/** The guesses in rounds, the likeliest first: common before odd, and one difference before two. */
function guessesFor(answer: Answer, run: Run): Guess[][] {
	const conventions = otherConventions(run);
	const counting = (...changes: Change[]): Guess => ({changes, countsFills: true});
	const canSkipFills = answer.faults !== undefined || answer.pattern !== undefined;
	const skippingFills = (...changes: Change[]): Guess[] => canSkipFills ? [{changes, countsFills: false}] : [];
	const singles = [...skippingFills(), ...[...conventions, ...otherPolicies(run)].map(change => counting(change))];
	const pairs = conventions.flatMap((one, index) => [
		...skippingFills(one),
		...conventions.slice(index).filter(({name}) => name !== one.name).map(other => counting(one, other)),
	]);
	const common = ({changes}: Guess): boolean => changes.every(change => isCommon(change));
	const odd = (guess: Guess): boolean => !common(guess);
	return [singles.filter(common), pairs.filter(common), singles.filter(odd), pairs.filter(odd)];
}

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

function isOfPolicy({changes}: Guess): boolean {
	return changes.at(0)?.name === 'policy';
}

/** Completes "It is right ...". */
function condition({changes, countsFills}: Guess): string {
	const withFlags = `with ${listed(changes.map(change => asFlag(change)))}`;
	const aboutFills = 'if the faults that fill empty frames are not counted';
	if (!countsFills) {
		return changes.length === 0 ? aboutFills : `${withFlags}, ${aboutFills}`;
	}

	// An option's summary tells what turning it on does, so it would mislead beside one that is turned off.
	const [{name, value}] = changes;
	const isExplained = changes.length === 1 && value !== false && value !== undefined;
	return isExplained ? `${withFlags} (${optionNamed(name).summary.toLowerCase().replace(/ \(.*/, '')})` : withFlags;
}

/** A count proves little, so nothing is said to be right on its strength. */
function sentencesFor(found: readonly Guess[], answer: Answer): string[] {
	const policyFlags = found.filter(guess => isOfPolicy(guess)).map(({changes}) => asFlag(changes[0]));
	const conditions = [
		...found.filter(guess => !isOfPolicy(guess)).map(guess => condition(guess)),
		...policyFlags.length > 0 ? [`with another policy: ${listed(policyFlags, 'or')}`] : [],
	];
	const [first, later] = isOnlyCount(answer)
		? ['Your count would match', 'It would also match']
		: ['It is right', 'It is also right'];
	return conditions.map((text, index) => `${index === 0 ? first : later} ${text}.`);
}

/** Whether two guesses differ only in the values of their conventions. One value is enough to name. */
function isAlike(one: Guess, other: Guess): boolean {
	const namesOf = ({changes, countsFills}: Guess): string => [countsFills, ...changes.map(({name}) => name)].join(' ');
	return !isOfPolicy(one) && namesOf(one) === namesOf(other);
}

/** The ways in which a wrong answer could be right, the likeliest first. Each is a sentence. */
export function * explanationsOf(answer: Answer, run: Run, rerun: Rerun): Task<string[]> {
	let work = 0;
	function * holds({changes, countsFills}: Guess): Task<boolean> {
		const changed = Object.fromEntries(changes.map(({name, value}) => [name, value]));
		work += run.trace.length;
		const other = work > mostWork ? undefined : (changes.length === 0 ? run : rerun(changed));
		const share = work / mostWork;
		return other !== undefined && (yield * portion(judge(answer, other, countsFills), share, share)).right;
	}

	for (const round of guessesFor(answer, run)) {
		const found: Guess[] = [];
		for (const guess of round) {
			if (found.length < mostListed && !found.some(other => isAlike(guess, other)) && (yield * holds(guess))) {
				found.push(guess);
			}
		}

		if (found.length > 0) {
			return sentencesFor(found, answer);
		}
	}

	return [];
}
