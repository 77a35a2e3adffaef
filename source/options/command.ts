import type {FileType} from './file-types.ts';
import type {Given} from './sweep.ts';
import {
	optionNamed, optionNames, type Option, type OptionGroup, type OptionName,
} from './table.ts';

/** The groups of options that are taken wherever a run is made. */
export const simulating = [
	'memory', 'convention', 'mechanism', 'given', 'levels', 'processes', 'chance', 'time', 'input', 'workload',
] as const;

/** What parsing and help need to know of a command. */
export type CommandSpec = {
	summary: string;
	usage: string;
	groups: readonly OptionGroup[];
	/** Options that it reads in its own way. It takes one from any other group by moving it to one of its own. */
	redefines?: Partial<Record<OptionName, Option>>;
	/** With nothing after its name, it prints its help. */
	helpsWhenAlone?: boolean;
	/** The options that `--help` shows. `--help-all` shows every one in the groups. */
	featured: readonly OptionName[];
	/** What it can write to `-o`. */
	writes?: readonly FileType[];
	examples: readonly string[];
};

/** An option as this command reads it. */
export function optionFor({redefines}: CommandSpec, name: OptionName): Option {
	return redefines?.[name] ?? optionNamed(name);
}

/** The options that a command takes, or those that it has in these groups. */
export function optionsOf(command: CommandSpec, groups = command.groups): OptionName[] {
	return optionNames.filter(name => groups.includes(optionFor(command, name).group));
}

/** The commands by name, and the one that needs no name. */
export type Catalog<Command extends CommandSpec = CommandSpec> = {
	stepper: Command;
	commands: ReadonlyMap<string, Command>;
};

/** What a command is given. */
export type Invocation = {
	/** The words after its name that are not flags. */
	words: string[];
	given: Given;
	/** The whole command line and the name of every command, from which messages make their suggestions. */
	argv: readonly string[];
	commandNames: readonly string[];
};
