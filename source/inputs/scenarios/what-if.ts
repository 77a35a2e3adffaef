import path from 'node:path';
import {override, type Given} from '../../options/sweep.ts';
import {flagName, optionNames, optionsIn} from '../../options/table.ts';
import {InputError} from '../../text/errors.ts';
import type {Run} from '../../timeline/run.ts';
import {silence, type Progress} from '../feedback.ts';
import {withBrought} from '../input.ts';
import type {Input} from '../loaded.ts';
import {registries} from '../registries.ts';
import {refuseTooManyToStep, runOf, variantsOf} from '../runs.ts';
import {readScenario} from './format.ts';
import {InputReader} from './load.ts';
import {hasSource} from './points.ts';

function without({sweep = {}, ...options}: Given, names: readonly string[]): Given {
	const kept = (all: Record<string, unknown>): Given =>
		Object.fromEntries(Object.entries(all).filter(([name]) => !names.includes(name)));
	return {...kept(options), sweep: kept(sweep) as Given['sweep']};
}

async function inputOf(keys: Record<string, unknown>, base: Input, progress: Progress): Promise<Input> {
	const changes = readScenario(JSON.stringify(keys), registries);
	const unset = optionNames.filter(name => keys[flagName(name)] === null);
	// A what-if with an input of its own has all the keys that say how to read it.
	const ofInput = hasSource(keys) ? optionsIn(['input', 'workload']) : [];
	const given = override(without(base.given, [...unset, ...ofInput]), changes.given);
	const reader = new InputReader({...changes, given}, path.dirname(base.files[0] ?? ''), {}, {...silence, progress});
	const loaded = {
		given, trace: hasSource(keys) ? await reader.read() : base.trace, files: [], script: {},
	};
	base.files.push(...reader.files);
	return {...loaded, ...withBrought(loaded)};
}

/** The runs that a scenario or a log has once these keys are changed. */
export async function whatIfRuns(keys: Record<string, unknown>, base: Input, progress: Progress): Promise<Run[]> {
	try {
		const input = await inputOf(keys, base, progress);
		refuseTooManyToStep(input.given);
		return variantsOf(input, input.given.sweep).map(variant => runOf(input, variant));
	} catch (error) {
		if (!(error instanceof InputError)) {
			throw error;
		}

		throw new InputError(`this what-if cannot run. ${error.message.replace(/^Scenario line \d+[:,] /, '')}`);
	}
}
