import process from 'node:process';
import {version} from '../../package.json';
import {hasPipedInput} from '../files/standard-input.ts';
import {registries} from '../inputs/registries.ts';
import {readUserOptions} from '../inputs/user-options.ts';
import {hasUserPolicy} from '../inputs/user-policy/list.ts';
import {refuseForeignFlags, splitArguments, type Arguments} from '../options/arguments.ts';
import {optionsOf} from '../options/command.ts';
import {withFormatOfOutput} from '../options/file-types.ts';
import {fullHelp, shortHelp} from '../options/help.ts';
import {readOption} from '../options/parse.ts';
import {override, type Given} from '../options/sweep.ts';
import type {OptionName} from '../options/table.ts';
import {tell} from '../terminal/messages.ts';
import {writeOutput} from '../terminal/output.ts';
import {catalog, type Command} from './catalog.ts';

/** In `--victims 1 2`, the 2 is the input unless that comes from a workload or a pipe. */
async function isInputElsewhere({cutShort, flags, command}: Arguments<Command>): Promise<boolean> {
	// A traced program's standard input is its own.
	if (cutShort === undefined || flags.workload !== undefined || command.groups.includes('program')) {
		return cutShort !== undefined;
	}

	const isPiped = await hasPipedInput();
	tell(isPiped
		? `The input is piped in, so all the words after ${cutShort} are its list.`
		: `${cutShort} took one word, and the words after it are the input. Put quotes around a longer list.`);
	return isPiped;
}

function readFlags({command, flags}: Arguments<Command>): Given {
	const {redefines = {}} = command;
	const own = Object.keys(flags).filter(name => Object.hasOwn(redefines, name)) as OptionName[];
	const others = Object.fromEntries(Object.entries(flags).filter(([name]) => !Object.hasOwn(redefines, name)));
	return own
		.map(name => readOption(name, String(flags[name]), registries, redefines[name]))
		.reduce((given, one) => override(given, one), readUserOptions(others, optionsOf(command)));
}

/** Does what a command line asks for. */
export async function dispatch(argv: string[]): Promise<void> {
	const usual = splitArguments(argv, catalog);
	if (usual.asksFor !== undefined) {
		const help = usual.asksFor === 'help' ? shortHelp : fullHelp;
		return writeOutput([usual.asksFor === 'version' ? `${version}\n` : help(usual.command, catalog, registries)]);
	}

	const typed = await isInputElsewhere(usual) ? splitArguments(argv, catalog, true) : usual;
	const {command, words, flags} = typed;
	refuseForeignFlags(typed, catalog);
	if (hasUserPolicy(flags.policy)) {
		// What a user's policy prints must not get into the results.
		globalThis.console = new console.Console(process.stderr);
	}

	const given = withFormatOfOutput(readFlags(typed), command.writes ?? []);
	const {main} = await command.load();
	await main({
		words, given, argv, commandNames: [...catalog.commands.keys()],
	});
}
