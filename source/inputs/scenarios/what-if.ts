import path from 'node:path';
import {
	differingOption, override, varied, type Given,
} from '../../options/sweep.ts';
import {
	flagName, optionNames, optionsIn, type OptionName,
} from '../../options/table.ts';
import {InputError} from '../../text/errors.ts';
import {counted} from '../../text/numbers.ts';
import {Timeline} from '../../timeline/timeline.ts';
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

/** The header has these in the same words, so it does not repeat them. A list of them is left to the header. */
function memoryChanges({policy, frames, sweep}: Given, isChanged: (name: OptionName) => boolean): string[] {
	const isNew = (name: 'policy' | 'frames'): boolean => isChanged(name) && !varied(sweep).includes(name);
	return [
		...policy !== undefined && isNew('policy') ? [policy] : [],
		...frames !== undefined && isNew('frames') ? [counted(frames, 'frame')] : [],
	];
}

/** In a few words, such as "tlb 0". A value that is long, or is a list, is left out. */
function changeIn(keys: Record<string, unknown>, input: Input, base: Input): string {
	const isChanged = (name: OptionName): boolean =>
		Object.hasOwn(keys, flagName(name)) && differingOption(input.given, base.given, [name]) !== undefined;
	const changed = optionNames.filter(name => name !== 'policy' && name !== 'frames' && isChanged(name));
	const words = changed.map(name => flagName(name)).map(key => {
		const value = keys[key];
		const isShort = typeof value === 'string' && /^[ -~]{1,16}$/.test(value) && value !== 'true';
		return value === null ? `no ${key}` : (isShort ? `${key} ${value}` : key);
	});
	const others = words.length === 0 && hasSource(keys) ? ['another input'] : words;
	return [...memoryChanges(input.given, isChanged), ...others].join(', ');
}

export type WhatIf = {timelines: readonly Timeline[]; change: string};

/** The runs that a scenario or a log has once these keys are changed. */
export async function loadWhatIf(keys: Record<string, unknown>, base: Input, progress: Progress): Promise<WhatIf> {
	try {
		const input = await inputOf(keys, base, progress);
		refuseTooManyToStep(input.given);
		const timelines = variantsOf(input, input.given.sweep).map(variant => new Timeline(runOf(input, variant)));
		return {timelines, change: changeIn(keys, input, base)};
	} catch (error) {
		if (!(error instanceof InputError)) {
			throw error;
		}

		throw new InputError(`this what-if cannot run. ${error.message.replace(/^Scenario line \d+[:,] /, '')}`);
	}
}
