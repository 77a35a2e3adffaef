import {InputError} from '../text/errors.ts';
import {nearest} from '../text/nearest.ts';
import {quote} from '../text/quoting.ts';
import {shellWord} from '../text/shell.ts';
import {namedFrameCount} from './given-values.ts';
import {override, readList, type Given} from './sweep.ts';
import {
	flagName, optionNamed, optionNames, runOptionNames, type OptionName, type Options,
} from './table.ts';
import {BadValue, isPolicyFile, type Registries} from './values.ts';

/** Options as a file keeps them: under their flags' names, with values as one would type them. */
export type WrittenOptions = Record<string, string | number | boolean>;

/** Reads one option's text. It loads no code, so it refuses a policy's file. */
export function readOption(name: OptionName, text: string, registries: Registries, option = optionNamed(name)): Given {
	if (name === 'policy' && text.split(/[\s,]/).some(part => isPolicyFile(part))) {
		const advice = `Take the policy out of the file, and add -p ${shellWord(text.slice(0, 200))} to the command.`;
		throw new InputError(`Only the flag -p loads code. ${advice}`);
	}

	const {kind, several} = option;
	try {
		const values = several ? readList(text.trim(), kind, registries) : [kind.read(text.trim(), registries)];
		return {[name]: values[0], sweep: several ? {[name]: values} : {}};
	} catch (error) {
		if (!(error instanceof BadValue)) {
			throw error;
		}

		const suggestion = error.suggestion === undefined ? '' : ` Did you mean ${error.suggestion}?`;
		throw new InputError(`--${flagName(name)} must be ${error.message}, not ${quote(text)}.${suggestion}`);
	}
}

/** Reads options keyed by their flags' names. A key outside `allowed` is an error. */
export function readOptions(written: WrittenOptions, allowed: readonly OptionName[], registries: Registries): Given {
	return Object.entries(written).reduce<Given>((given, [key, value]) => {
		const name = allowed.find(name => flagName(name) === key);
		if (name === undefined) {
			const near = nearest(key, allowed.map(name => flagName(name)));
			const advice = near === undefined ? 'See --help-all.' : `Did you mean --${near}?`;
			throw new InputError(`There is no option ${quote(`--${key}`)}. ${advice}`);
		}

		return override(given, readOption(name, String(value), registries));
	}, {});
}

export function writeOptions(options: Partial<Options>, names: readonly OptionName[]): WrittenOptions {
	return Object.fromEntries(names
		.filter(name => options[name] !== undefined)
		.map(name => [flagName(name), optionNamed(name).kind.write(options[name])]));
}

/** Those of the named options that are not at their defaults. */
export function changedOptions(options: Options, names: readonly OptionName[]): OptionName[] {
	return names.filter(name => options[name] !== optionNamed(name).default);
}

/** What a log or a scenario keeps of a run: its policy and frames, and whatever else is not the default. */
export function keptOptions(options: Options): OptionName[] {
	return ['policy', 'frames', ...changedOptions(options, runOptionNames)];
}

/** A given machine has the frames that it names, unless it is given more. */
export function withDefaults(partial: Partial<Options>): Options {
	const given = {...partial, frames: partial.frames ?? namedFrameCount(partial)};
	const values = optionNames.map(name => [name, given[name] ?? optionNamed(name).default]);
	return Object.fromEntries([...values, ['userPolicies', given.userPolicies]]) as Options;
}
