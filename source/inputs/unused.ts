// No option is ignored in silence.
import {
	bufferSize, isLocal, usesSeed, watermarks,
} from '../machine/setup.ts';
import type {Given} from '../options/sweep.ts';
import {
	flagName, optionNamed, optionNames, optionsIn,
} from '../options/table.ts';
import {policyNamed} from '../policies/registry.ts';
import {listed} from '../text/wording.ts';
import type {Run} from '../timeline/run.ts';
import {pagesIn} from '../traces/page-set.ts';
import type {Note} from '../traces/trace.ts';
import {workloadNamed} from '../traces/workloads/registry.ts';

type Setup = Pick<Run, 'trace' | 'options'>;

/** What an option or a panel may need, and how to say that it is missing. */
const needs: Record<string, [(setup: Setup) => boolean, string]> = {
	tlb: [({options}) => options.tlb > 0, 'without --tlb'],
	processes: [({trace}) => trace.pages.processes.count > 0, 'without processes, such as A:1 B:1 or --processes 2'],
	switches: [({trace, options}) => options.tlb > 0 && trace.pages.processes.count > 0, 'without both --tlb and processes'],
	scope: [({trace, options}) => isLocal(trace, options), 'without processes and --scope local'],
	cache: [({options}) => options.cachePages > 0, 'without --cache-pages'],
	'free-frames': [({options}) => watermarks(options) !== undefined || bufferSize(options) > 0, 'without watermarks or --buffer'],
	scheduler: [({trace}) => trace.starts !== undefined, 'unless processes are scheduled, as by --processes 2'],
};

/** Notes each option that was given but makes no difference to any of these runs. */
export function noteUnused(given: Given, runs: readonly Setup[], note: Note): void {
	const policies = [...new Set(runs.map(({options}) => options.policy))];
	const [{trace}] = runs;
	const drawn = runs.some(run => usesSeed(run));
	const used = new Set<string>([...policies.flatMap(policy => policyNamed(policy).options ?? []), ...drawn ? ['seed'] : []]);
	for (const name of optionNames.filter(name => given[name] !== undefined)) {
		const {group} = optionNamed(name);
		const need = name === 'show' && given.show! in needs ? given.show : optionNamed(name).needs;
		if ((group === 'convention' || group === 'chance') && !used.has(name)) {
			note(`--${flagName(name)} makes no difference to what ${listed(policies, 'or')} chooses.`);
		} else if (need !== undefined && !runs.some(run => needs[need][0](run))) {
			note(`--${flagName(name)} makes no difference ${needs[need][1]}.`);
		} else if ((name === 'lock' || name === 'readOnly') && !pagesIn(trace.pages, given[name]!, flagName(name)).includes(1)) {
			note(`--${flagName(name)} makes no difference: the input has none of its pages.`);
		}
	}
}

export function noteUnusedByWorkload(given: Given, note: Note, workloads = given.workload === undefined ? [] : [given.workload]): void {
	const used = new Set(workloads.flatMap(workload => ['workload', 'length', 'writes', ...workloadNamed(workload).options]));
	for (const name of optionsIn(['workload'])) {
		if (given[name] !== undefined && !used.has(name)) {
			note(`--${flagName(name)} makes no difference ${workloads.length === 0 ? 'without --workload' : `to the ${listed([...new Set(workloads)], 'or')} workload`}.`);
		}
	}
}
