import {writeOptions} from './parse.ts';
import {
	flagName, optionNamed, type OptionName, type Options,
} from './table.ts';

function wordsOf(name: OptionName, value: string | number | boolean): string[] {
	const {short} = optionNamed(name);
	const long = flagName(name);
	if (typeof value === 'boolean') {
		return [value ? `--${long}` : `--no-${long}`];
	}

	const flag = short === undefined ? `--${long}` : `-${short}`;
	return String(value).startsWith('-') ? [`--${long}=${value}`] : [flag, String(value)];
}

/** The words of a command line that set the named options to these values. */
export function flagWords(options: Partial<Options>, names: readonly OptionName[]): string[] {
	return names.flatMap(name => Object.values(writeOptions(options, [name])).flatMap(value => wordsOf(name, value)));
}
