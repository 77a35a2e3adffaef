// Reads a command's input. Notes and progress go to standard error.
import {sourceOf} from '../inputs/input-words.ts';
import {loadInput, type InputSource} from '../inputs/input.ts';
import type {Feedback} from '../inputs/feedback.ts';
import type {Input} from '../inputs/loaded.ts';
import {oneRunOf, refuseSeveral, type OneRun} from '../inputs/runs.ts';
import type {Invocation} from '../options/command.ts';
import {standardError, tell} from '../terminal/messages.ts';
import {InputError} from '../text/errors.ts';
import {shellCommand} from '../text/shell.ts';
import {flagsOf, RefusedInput} from '../traces/alternatives.ts';
import {tuneFor} from './tuning.ts';

/** A longer command is easier to get from the shell's history, with the flag added. */
const longestCommand = 60;
const longestMessage = 560;

/** Spells out the command for each way of reading an input, if that is the typed command with one more flag. */
function withCommands(refusal: RefusedInput, {argv, words, given}: Invocation): InputError {
	const command = shellCommand(['pagestep', ...argv]);
	const isPiped = words.length === 0 || words[0] === '-';
	const hasShapeFlag = (given.column ?? given.columns ?? given.inputFormat ?? given.skip) !== undefined;
	if (argv.length === 0 || argv.includes('--') || isPiped || hasShapeFlag || command.length > longestCommand) {
		return refusal;
	}

	const ways = refusal.suggestions.flatMap(({condition, preview, options}) =>
		[`  ${condition} (${preview}):`, `    ${command} ${shellCommand(flagsOf(options))}`]);
	const message = [refusal.reason, ...ways].join('\n');
	return message.length < longestMessage ? new InputError(message) : refusal;
}

/** With a `source`, the command's words are not its input. */
export type InputRequest = Invocation & {source?: InputSource};

export async function readInput(invocation: InputRequest, feedback: Feedback = standardError): Promise<Input> {
	try {
		const source = invocation.source ?? sourceOf(invocation, invocation.commandNames);
		const input = await loadInput(source, invocation.given, feedback);
		tuneFor(input);
		return input;
	} catch (error) {
		throw error instanceof RefusedInput ? withCommands(error, invocation) : error as Error;
	}
}

/** For a command that makes a single run. */
export async function readOneRun(invocation: Invocation): Promise<OneRun> {
	refuseSeveral(invocation.given);
	return oneRunOf(await readInput(invocation), tell);
}
