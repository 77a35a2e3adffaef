import {isGiven, policyOf} from '../../machine/setup.ts';
import {
	optionNamed, optionsIn, type OptionName, type Options,
} from '../../options/table.ts';
import {policies} from '../../policies/registry.ts';
import type {Run} from '../../timeline/run.ts';
import {portion, type Task} from '../../timeline/task.ts';
import type {Answer} from './answer.ts';
import {judge} from './judge.ts';

/** The run that the user would get by changing these flags, if there is one. */
export type Rerun = (changes: Partial<Options>) => Run | undefined;

/** One option at another value. */
export type Change = {name: OptionName; value: unknown};

/** Another way in which an answer may have been worked out. A fill is a fault that finds a free frame. */
export type Guess = {changes: Change[]; countsFills: boolean};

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
	const used: readonly string[] = policyOf(options).options ?? [];
	return optionsIn(['convention']).filter(name => used.includes(name)).flatMap(name => {
		const {kind, default: usual} = optionNamed(name);
		const values = new Set([...kind.tries ?? [], usual]);
		return [...values].filter(value => value !== options[name]).map(value => ({name, value}));
	});
}

/** A policy that draws its victims can match an answer by chance, which explains nothing. */
function otherPolicies({options}: Run): Change[] {
	const names = new Set([...commonPolicies, ...policies.map(({name}) => name)]);
	const draws = (policy: string): boolean => policyOf({policy}).options?.includes('seed') ?? false;
	const others = [...names].filter(name => name !== options.policy && !draws(name));
	return others.map(value => ({name: 'policy', value}));
}

/** Exercises on a given machine differ in whether each access starts from the given state, and do not always say. */
function otherFreezing({options}: Run): Change[] {
	return isGiven(options) || options.frozen ? [{name: 'frozen', value: !options.frozen}] : [];
}

/** The guesses in rounds, the likeliest first: common before rare, and one difference before two. */
function guessesFor(answer: Answer, run: Run): Guess[][] {
	const conventions = otherConventions(run);
	const counting = (...changes: Change[]): Guess => ({changes, countsFills: true});
	const canSkipFills = answer.faults !== undefined || answer.pattern !== undefined;
	const skippingFills = (...changes: Change[]): Guess[] => canSkipFills ? [{changes, countsFills: false}] : [];
	const others = [...otherFreezing(run), ...conventions, ...run.options.frozen ? [] : otherPolicies(run)];
	const singles = [...skippingFills(), ...others.map(change => counting(change))];
	const pairs = conventions.flatMap((one, index) => [
		...skippingFills(one),
		...conventions.slice(index).filter(({name}) => name !== one.name).map(other => counting(one, other)),
	]);
	const common = ({changes}: Guess): boolean => changes.every(change => isCommon(change));
	const rare = (guess: Guess): boolean => !common(guess);
	return [singles.filter(common), pairs.filter(common), singles.filter(rare), pairs.filter(rare)];
}

export function changesPolicy({changes}: Guess): boolean {
	return changes.at(0)?.name === 'policy';
}

/** Whether two guesses differ only in the values of their conventions. One value is enough to name. */
function isAlike(one: Guess, other: Guess): boolean {
	const namesOf = ({changes}: Guess): string => changes.map(({name}) => name).join(' ');
	return !changesPolicy(one) && one.countsFills === other.countsFills && namesOf(one) === namesOf(other);
}

/** The ways in which a wrong answer could be right, the likeliest first. */
export function * explanationsOf(answer: Answer, run: Run, rerun: Rerun): Task<Guess[]> {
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
			return found;
		}
	}

	return [];
}
