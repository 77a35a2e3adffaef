import type {FileType} from './file-types.ts';
import type {Given} from './sweep.ts';
import type {OptionGroup, OptionName} from './table.ts';

/** The groups of options that are taken wherever a run is made. */
export const simulating = [
	'memory', 'convention', 'mechanism', 'given', 'levels', 'processes', 'chance', 'time', 'input', 'workload',
] as const;

/** What parsing and help need to know of a command. */
export type CommandSpec = {
	summary: string;
	usage: string;
	groups: readonly OptionGroup[];
	/** The options that `--help` shows. `--help-all` shows every one in the groups. */
	featured: readonly OptionName[];
	/** What it can write to `-o`. */
	writes?: readonly FileType[];
	examples: readonly string[];
};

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
