import {InputError} from '../text/errors.ts';
import {shellCommand} from '../text/shell.ts';
import {flagsOf, type RefusedInput} from '../traces/alternatives.ts';
import type {Invocation} from './catalog.ts';

/** A longer command is easier to get from the shell's history, with the flag added. */
const longestCommand = 60;

/** Spells out the command for each way of reading an input, if that is the typed command with one more flag. */
export function withCommands(refusal: RefusedInput, {argv, words, given}: Invocation): InputError {
	const command = shellCommand(['pagestep', ...argv ?? []]);
	const isPiped = words.length === 0 || words[0] === '-';
	const hasRival = [given.column, given.columns, given.inputFormat, given.skip].some(value => value !== undefined);
	if (argv === undefined || argv.includes('--') || isPiped || hasRival || command.length > longestCommand) {
		return refusal;
	}

	const ways = refusal.suggestions.flatMap(({condition, preview, options}) =>
		[`  ${condition} (${preview}):`, `    ${command} ${shellCommand(flagsOf(options))}`]);
	const message = [refusal.reason, ...ways].join('\n');
	return new InputError(message.length < 560 ? message : refusal.message);
}
