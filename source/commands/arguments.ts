import meow from 'meow';
import {readOptions, type WrittenOptions} from '../options/parse.ts';
import {
	flagName, optionNamed, optionNames, optionsIn, type OptionName,
} from '../options/table.ts';
import {InputError} from '../text/errors.ts';
import {
	commands, registries, stepper, type Command, type Invocation,
} from './catalog.ts';
import {withFormatOfOutput} from './file-types.ts';
import {tell} from './messages.ts';
import {regrouped} from './regrouping.ts';
import {hasPipedInput} from './standard-input.ts';

export type Request = {command: Command; help: boolean; version: boolean; invocation(): Promise<Invocation>};

/** To meow every value is text: the option table reads it, and says what is wrong with it. */
const flags = Object.fromEntries(optionNames.map(name => {
	const {short, kind} = optionNamed(name);
	return [name, {type: kind.placeholder === undefined ? 'boolean' : 'string', ...short === undefined ? {} : {shortFlag: short}} as const];
}));

function split(argv: string[]): {input: string[]; flags: Record<string, unknown>} {
	try {
		return meow({
			importMeta: import.meta,
			argv,
			pkg: {name: 'pagestep'},
			autoHelp: false,
			autoVersion: false,
			booleanDefault: undefined,
			flags: {...flags, help: {type: 'boolean', shortFlag: 'h'}, version: {type: 'boolean', shortFlag: 'v'}},
		});
	} catch (error) {
		const repeated = /--(\w+) can only be set once/.exec((error as Error).message)?.[1];
		throw repeated === undefined ? error as Error : new InputError(`--${flagName(repeated)} is given twice. Give it once.`);
	}
}

function parse(argv: string[], listsAreGreedy: boolean) {
	const {words: regroupedWords, cutShort} = regrouped(argv, word => commands.has(word), listsAreGreedy);
	const {input, flags: {help, version, ...found}} = split(regroupedWords);
	const asksHelp = input[0] === 'help' && (input.length === 1 || (input.length === 2 && commands.has(input[1])));
	const named = asksHelp ? input.slice(1) : input;
	const command = commands.get(named[0]) ?? stepper;
	return {
		command, found, cutShort, help: help === true || asksHelp, version: version === true, words: command === stepper ? named : named.slice(1),
	};
}

async function invocationOf(argv: string[]): Promise<Invocation> {
	const usual = parse(argv, false);
	// In `--victims 1 2`, the 2 is the input unless that comes from elsewhere.
	const {cutShort, found: {workload}} = usual;
	const isPiped = cutShort !== undefined && workload === undefined && await hasPipedInput();
	if (cutShort !== undefined && workload === undefined) {
		tell(isPiped
			? `The input is piped in, so all the words after ${cutShort} are its list.`
			: `${cutShort} took one word, and the words after it are the input. Put quotes around a longer list.`);
	}

	const parsed = cutShort !== undefined && (isPiped || workload !== undefined) ? parse(argv, true) : usual;
	const {words, found, command} = parsed;
	return {words, argv, given: withFormatOfOutput(readFlags(found, command), command.writes ?? [])};
}

export function parseArguments(argv: string[]): Request {
	const {command, help, version} = parse(argv, false);
	return {
		command, help, version, invocation: async () => invocationOf(argv),
	};
}

function readFlags(found: Record<string, unknown>, command: Command): Invocation['given'] {
	const allowed = optionsIn(command.groups);
	const written: WrittenOptions = {};
	for (const [name, value] of Object.entries(found)) {
		if (name.length === 1) {
			throw new InputError(`There is no option -${name.replace(/\W/, '?')}. See --help.`);
		}

		if (optionNames.includes(name as OptionName) && !allowed.includes(name as OptionName)) {
			const takers = [['the stepper', stepper] as const, ...commands].filter(([, {groups}]) => groups.includes(optionNamed(name as OptionName).group));
			throw new InputError(`--${flagName(name)} does not apply to this command. It is for ${takers.map(([name]) => name).join(', ')}.`);
		}

		written[flagName(name)] = value as string | boolean;
	}

	return readOptions(written, allowed, registries);
}
