// No option is ignored in silence.
import {mechanisms, mechanismsOf} from '../machine/mechanisms.ts';
import {policyOf, usesSeed, type Setup} from '../machine/setup.ts';
import type {Given} from '../options/sweep.ts';
import {
	flagName, optionNamed, optionNames, optionsIn, type OptionName,
} from '../options/table.ts';
import {listed} from '../text/wording.ts';
import type {Note} from '../traces/trace.ts';
import {workloadNamed} from '../traces/workloads/registry.ts';

// Each of the next three returns what follows "makes no difference" in the note, if no run uses what was given.

function unusedByPolicies(name: OptionName, runs: readonly Setup[]): string | undefined {
	const optionsOf = ({options}: Setup): readonly OptionName[] => policyOf(options).options ?? [];
	const uses = (run: Setup): boolean => name === 'seed' ? usesSeed(run) : optionsOf(run).includes(name);
	const policies = [...new Set(runs.map(({options}) => options.policy))];
	return runs.some(run => uses(run)) ? undefined : ` to what ${listed(policies, 'or')} chooses`;
}

function unusedPanel(id: string, runs: readonly Setup[]): string | undefined {
	const isShown = runs.some(run => mechanismsOf(run).some(({panel}) => panel?.id === id));
	return isShown ? undefined : mechanisms.find(({panel}) => panel?.id === id)?.panel!.missing;
}

function unusedByMechanism(name: OptionName, runs: readonly Setup[]): string | undefined {
	const mechanism = mechanisms.find(({options}) => options.includes(name));
	const reasonIn = (run: Setup): string | undefined => mechanism?.noEffect?.(name, run);
	return runs.every(run => reasonIn(run) !== undefined) ? reasonIn(runs[0]) : undefined;
}

function whyUnused(name: OptionName, given: Given, runs: readonly Setup[]): string | undefined {
	const {group} = optionNamed(name);
	// With `draws`, as in a scenario that was saved from a printout, the seed is the one that made the string.
	if (group === 'convention' || (group === 'chance' && given.draws === undefined)) {
		return unusedByPolicies(name, runs);
	}

	return name === 'show' ? unusedPanel(given.show!, runs) : unusedByMechanism(name, runs);
}

/** Notes each option that was given but makes no difference to any of these runs. */
export function noteUnused(given: Given, runs: readonly Setup[], note: Note): void {
	for (const name of optionNames.filter(name => given[name] !== undefined)) {
		const reason = whyUnused(name, given, runs);
		if (reason !== undefined) {
			note(`--${flagName(name)} makes no difference${reason}.`);
		}
	}
}

const ofEveryWorkload = ['workload', 'writes'];

/** `named` are the workloads of the run, if it has others than that of `--workload`. */
export function noteUnusedByWorkload(given: Given, note: Note, named?: string[]): void {
	const workloads = [...new Set(named ?? (given.workload === undefined ? [] : [given.workload]))];
	const used = new Set(workloads.flatMap(workload => [...ofEveryWorkload, ...workloadNamed(workload).options]));
	const reason = workloads.length === 0 ? 'without --workload' : `to the ${listed(workloads, 'or')} workload`;
	for (const name of optionsIn(['workload'])) {
		if (given[name] !== undefined && !used.has(name)) {
			note(`--${flagName(name)} makes no difference ${reason}.`);
		}
	}
}
