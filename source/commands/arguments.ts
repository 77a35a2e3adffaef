import meow from 'meow';
import {InputError} from '../options/errors.ts';
import {readOptions, type WrittenOptions} from '../options/parse.ts';
import {
	flagName, optionNamed, optionNames, optionsIn, type OptionName,
} from '../options/table.ts';
import {
	commands, registries, stepper, type Command, type Invocation,
} from './catalog.ts';

export type Request = {command: Command; help: boolean; version: boolean; invocation(): Invocation};

/** To meow every value is text: the option table reads it, and says what is wrong with it. */
const flags = Object.fromEntries(optionNames.map(name => {
	const {short, kind} = optionNamed(name);
	return [name, {type: kind.placeholder === undefined ? 'boolean' : 'string', isMultiple: true, ...short === undefined ? {} : {shortFlag: short}} as const];
}));

export function parseArguments(argv: string[]): Request {
	const {input, flags: {help, version, ...found}} = meow({
		importMeta: import.meta,
		argv,
		pkg: {name: 'pagestep'},
		autoHelp: false,
		autoVersion: false,
		booleanDefault: undefined,
		flags: {...flags, help: {type: 'boolean', shortFlag: 'h'}, version: {type: 'boolean', shortFlag: 'v'}},
	});
	const words = input[0] === 'help' && (input.length === 1 || (input.length === 2 && commands.has(input[1]))) ? input.slice(1) : input;
	const command = commands.get(words[0]) ?? stepper;
	return {
		command,
		help: help === true || words !== input,
		version: version === true,
		invocation: () => ({words: command === stepper ? words : words.slice(1), given: readFlags(found, command)}),
	};
}

function readFlags(found: Record<string, unknown>, command: Command): Invocation['given'] {
	const allowed = optionsIn(command.groups);
	const written: WrittenOptions = {};
	for (const [name, values] of Object.entries(found)) {
		// Of a flag given twice, the later one counts.
		const value = [values].flat().at(-1) as string | boolean | undefined;
		if (value === undefined) {
			continue;
		}

		if (name.length === 1) {
			throw new InputError(`There is no option -${name.replace(/\W/, '?')}. See --help.`);
		}

		if (optionNames.includes(name as OptionName) && !allowed.includes(name as OptionName)) {
			const takers = [['the stepper', stepper] as const, ...commands].filter(([, {groups}]) => groups.includes(optionNamed(name as OptionName).group));
			throw new InputError(`--${flagName(name)} does not apply to this command. It is for ${takers.map(([name]) => name).join(', ')}.`);
		}

		written[flagName(name)] = value;
	}

	return readOptions(written, allowed, registries);
}
