// Splits a command line into its command, its flags and its other words.
import meow from 'meow';
import {InputError} from '../text/errors.ts';
import {optionsOf, type Catalog, type CommandSpec} from './command.ts';
import {regrouped, type Regrouped} from './regrouping.ts';
import {
	flagName, optionNamed, optionNames, type OptionName,
} from './table.ts';

export type Arguments<Command> = Pick<Regrouped, 'cutShort'> & {
	command: Command;
	/** What to print instead of running the command. */
	asksFor: 'version' | 'help' | 'help-all' | undefined;
	words: string[];
	/** By their names in camel case, and not yet checked. */
	flags: Record<string, unknown>;
};

/** To meow every value is text: the option table reads it, and says what is wrong with it. */
const optionFlags = Object.fromEntries(optionNames.map(name => {
	const {short, kind} = optionNamed(name);
	const type = kind.placeholder === undefined ? 'boolean' : 'string';
	return [name, short === undefined ? {type} : {type, shortFlag: short}] as const;
}));

const printingFlags = {
	help: {type: 'boolean', shortFlag: 'h'},
	helpAll: {type: 'boolean'},
	version: {type: 'boolean', shortFlag: 'v'},
} as const;

function split(argv: string[]): {input: string[]; flags: Record<string, unknown>} {
	try {
		return meow({
			importMeta: import.meta,
			argv,
			pkg: {name: 'pagestep'},
			autoHelp: false,
			autoVersion: false,
			booleanDefault: undefined,
			flags: {...optionFlags, ...printingFlags},
		});
	} catch (error) {
		const repeated = /--(\w+) can only be set once/.exec((error as Error).message)?.[1];
		if (repeated === undefined) {
			throw error;
		}

		throw new InputError(`--${flagName(repeated)} is given twice. Give it once.`);
	}
}

/** If the input `isElsewhere`, as in a pipe, a list with no quotes takes all the words after its flag. */
export function splitArguments<Command extends CommandSpec>(
	argv: readonly string[],
	{stepper, commands}: Catalog<Command>,
	isElsewhere = false,
): Arguments<Command> {
	// What follows `--` is never a flag, and is handed on as it stands.
	const end = argv.includes('--') ? argv.indexOf('--') : argv.length;
	const {words: joined, cutShort} = regrouped(argv.slice(0, end), [...commands.keys()], isElsewhere);
	const {input: leading, flags: {help, helpAll, version, ...flags}} = split(joined);
	const input = [...leading, ...argv.slice(end + 1)];
	const [first, ...rest] = input;
	const isHelpCommand = first === 'help' && (rest.length === 0 || (rest.length === 1 && commands.has(rest[0])));
	const named = isHelpCommand ? rest : input;
	const command = commands.get(named[0]);
	const wantsHelp = help === true || isHelpCommand || (argv.length === 1 && command?.helpsWhenAlone);
	const requests = [['version', version], ['help-all', helpAll], ['help', wantsHelp]] as const;
	return {
		command: command ?? stepper,
		asksFor: requests.find(([, isGiven]) => isGiven === true)?.[0],
		words: command ? named.slice(1) : named,
		flags,
		cutShort,
	};
}

/** Refuses an unknown short flag, and a flag that only other commands take. */
export function refuseForeignFlags({flags, command}: Arguments<CommandSpec>, {stepper, commands}: Catalog): void {
	for (const name of Object.keys(flags) as OptionName[]) {
		if (name.length === 1) {
			const isExec = command.groups.includes('program');
			const advice = isExec ? 'Put the program and its flags after --.' : 'See --help-all.';
			throw new InputError(`There is no option -${name.replace(/\W/, '?')}. ${advice}`);
		}

		if (optionNames.includes(name) && !optionsOf(command).includes(name)) {
			const all = [['the stepper', stepper] as const, ...commands];
			const takers = all.filter(([, other]) => optionsOf(other).includes(name)).map(([taker]) => taker);
			throw new InputError(`--${flagName(name)} does not apply to this command. It is for ${takers.join(', ')}.`);
		}
	}
}
