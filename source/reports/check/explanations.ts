import {
	flagName, optionNamed, optionsIn, type OptionName, type Options,
} from '../../options/table.ts';
import {policies, policyNamed} from '../../policies/registry.ts';
import {trySimulation, type Run} from '../../timeline/run.ts';
import {portion, type Task} from '../../timeline/task.ts';
import {listed} from '../wording.ts';
import type {Answer} from './answer.ts';
import {following, judge} from './judge.ts';

/** One option at another value. */
type Change = {name: OptionName; value: unknown};

/** Each try is a whole run, so they stop at this many accesses in all. */
const mostWork = 3e7;
const mostListed = 3;

/** Every other value, from the table of options, of each convention that the policy goes by. */
function changesFor({options}: Run): Change[] {
	const used: readonly string[] = policyNamed(options.policy).options ?? [];
	return optionsIn(['convention']).filter(name => used.includes(name)).flatMap(name => {
		const {kind, default: usual} = optionNamed(name);
		return [...new Set([usual, ...kind.tries ?? []])].filter(value => value !== options[name]).map(value => ({name, value}));
	});
}

function asFlag({name, value}: Change): string {
	if (value === undefined || value === false) {
		return `no --${flagName(name)}`;
	}

	return value === true ? `--${flagName(name)}` : `--${flagName(name)} ${optionNamed(name).kind.write(value)}`;
}

/** The ways in which a wrong answer could be right, the simplest first. Each is a sentence. */
export function * explanationsOf(answer: Answer, run: Run): Task<string[]> {
	let work = 0;
	function * holdsUnder(changes: Partial<Options>, countsFills = true): Task<boolean> {
		const other = trySimulation(run.trace, {...run.options, ...changes});
		work += run.trace.length;
		if (typeof other === 'string' || work > mostWork) {
			return false;
		}

		// Under Random any victim is right, which explains nothing.
		const {right} = yield * portion(judge(answer, other.options.policy === 'random' ? other : following(answer, other), countsFills), work / mostWork, work / mostWork);
		return right;
	}

	function * conventions(sets: readonly Change[][], countsFills: boolean): Task<Change[][]> {
		const found: Change[][] = [];
		for (const set of sets) {
			// One value is enough for each option.
			const isNew = found.length < mostListed && !found.some(other => other.every(({name}, index) => name === set[index].name));
			if (isNew && (yield * holdsUnder(Object.fromEntries(set.map(({name, value}) => [name, value])), countsFills))) {
				found.push(set);
			}
		}

		return found;
	}

	const singles = changesFor(run);
	const pairs = singles.flatMap((one, index) => singles.slice(index).filter(({name}) => name !== one.name).map(other => [one, other]));
	const sentence = (set: readonly Change[]): string => `It is right with ${listed(set.map(change => asFlag(change)))}`;
	const aboutFills = 'if the faults that fill empty frames are not counted.';
	const hasFaults = answer.faults !== undefined || answer.pattern !== undefined;

	const alone = yield * conventions(singles.map(change => [change]), true);
	const found = alone.map(set => `${sentence(set)} (${optionNamed(set[0].name).summary.toLowerCase().replace(/ \(.*/, '')}).`);
	if (hasFaults && (yield * holdsUnder({}, false))) {
		found.push(`It is right ${aboutFills}`);
	}

	if (found.length === 0) {
		const together = yield * conventions(pairs, true);
		const withFills = hasFaults ? yield * conventions(singles.map(change => [change]), false) : [];
		found.push(...together.slice(0, 1).map(set => `${sentence(set)}.`), ...withFills.slice(0, 1).map(set => `${sentence(set)}, ${aboutFills}`));
	}

	const others: string[] = [];
	for (const {name} of policies.filter(({name}) => name !== run.options.policy && name !== 'random')) {
		if (others.length < mostListed && (yield * holdsUnder({policy: name}))) {
			others.push(name);
		}
	}

	return [...found, ...others.length > 0 ? [`It is ${found.length > 0 ? 'also ' : ''}the answer of another policy: ${listed(others, 'or')}.`] : []];
}
