// The comparison that an input and its options ask for.
import {addOptimal} from '../analysis/compare/optimal.ts';
import {possible, usefulFrames, type Plan} from '../analysis/compare/plan.ts';
import {runAll} from '../analysis/compare/run-all.ts';
import {addTrials} from '../analysis/compare/trials.ts';
import {profileOf} from '../analysis/line-profile.ts';
import {
	runCount, varied, type Given, type Sweep,
} from '../options/sweep.ts';
import type {Options} from '../options/table.ts';
import type {Comparison} from '../reports/compare/report.ts';
import {describeInput} from '../reports/description.ts';
import {complete, type Feedback} from './feedback.ts';
import type {Input} from './loaded.ts';
import {runOf, variantsOf} from './runs.ts';
import {noteUnused} from './unused.ts';

const defaultPolicies = ['opt', 'lru', 'clock', 'fifo', 'random'];

/** Counting a program's lines takes each run a pass of its own, and a long list in the JSON. */
const mostRunsWithLines = 16;

const variesProcesses = (sweep: Sweep | undefined): boolean => varied(sweep).includes('processes');

/** Needs only the options, so that too many runs can be refused before the input is read. */
export function refuseTooManyToCompare({sweep, trials}: Given): void {
	runCount(variesProcesses(sweep) ? sweep : {policy: defaultPolicies, ...sweep}, trials);
}

/** The lists that were given, with default policies and frame counts for those that were not. */
export function sweepToCompare({trace, options, given: {sweep = {}}}: Input): Sweep {
	if (variesProcesses(sweep)) {
		return sweep;
	}

	// Trials ask about luck at one size.
	const frames = options.trials === undefined ? {frames: usefulFrames(trace, options)} : {};
	return {policy: defaultPolicies, ...frames, ...sweep};
}

/** A default policy or size is left out if it cannot run. One that was asked for is refused. */
function runnableVariants(input: Input, sweep: Sweep): Plan['variants'] {
	const {trace, options, given} = input;
	const all = variantsOf(input, sweep);
	const variants = possible({trace, options, variants: all});
	if (variants.length < all.length) {
		const askedFor = Object.keys(given.sweep ?? {}) as Array<keyof Sweep>;
		const keyOf = (variant: Partial<Options>): string => askedFor.map(name => variant[name]).join(' ');
		const covered = new Set(variants.map(variant => keyOf(variant)));
		const refused = all.findLast(variant => !covered.has(keyOf(variant)));
		if (refused) {
			// This throws, with the reason.
			runOf(input, refused);
		}
	}

	return variants;
}

/** Makes every run of the sweep. Only the formats with a table need the distance from OPT. */
export async function runComparison(
	input: Input,
	sweep: Sweep,
	format: Options['format'],
	{note, progress}: Feedback,
): Promise<Comparison> {
	const {trace, options, given, saved} = input;
	runCount(sweep, options.trials);
	const plan = {trace, options, variants: runnableVariants(input, sweep)};
	const lastOfPolicy = new Map<string | undefined, Partial<Options>>();
	for (const variant of plan.variants) {
		lastOfPolicy.set(variant.policy, variant);
	}

	const samples = [...lastOfPolicy.values()].map(variant => runOf(input, variant));
	noteUnused(given, samples, note);
	const results = await complete('Comparing', runAll(plan), progress);
	if (options.trials !== undefined) {
		await complete('Repeating', addTrials(results, plan, options.trials), progress);
	}

	if (format !== 'json' && format !== 'svg') {
		await complete('Comparing with OPT', addOptimal(results, plan), progress);
	}

	if (format === 'json' && trace.program && results.length <= mostRunsWithLines) {
		for (const [index, variant] of plan.variants.entries()) {
			const profile = await complete('Counting lines', profileOf(runOf(input, variant)), progress);
			results[index].lines = profile?.lines();
		}
	}

	const described = variesProcesses(sweep) ? {trace} : {...samples[0], saved: saved?.saved};
	return {input: describeInput(described), results, thin: given.sweep?.frames === undefined};
}
