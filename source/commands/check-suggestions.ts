// What `check` suggests must work when it is typed, so it is made from the command line as it was given.
import fs from 'node:fs';
import type {TypedInput} from '../inputs/input-words.ts';
import {rerun, typedAgain} from '../inputs/repeat.ts';
import type {OneRun} from '../inputs/runs.ts';
import {simulating, type Invocation} from '../options/command.ts';
import {flagWords} from '../options/flag-words.ts';
import {varied} from '../options/sweep.ts';
import {optionsIn} from '../options/table.ts';
import type {Suggestions} from '../reports/check/verdict.ts';
import {shellCommand} from '../text/shell.ts';

/** With no command before it, an input must not look like a command, nor like a flag. */
function stepperCommand({words, given}: TypedInput, commandNames: readonly string[]): string {
	const flags = flagWords(given, optionsIn([...simulating, 'stepper', 'picture']));
	const isCommand = [...commandNames, 'help'].includes(words[0]);
	const hasDash = words.some(word => /^-./s.test(word));
	if (words.length === 1 && (isCommand || hasDash) && fs.existsSync(words[0])) {
		return shellCommand(['pagestep', `./${words[0]}`, ...flags]);
	}

	const input = isCommand ? [words.join(' ')] : words;
	return shellCommand(['pagestep', ...hasDash ? [...flags, '--', ...input] : [...input, ...flags]]);
}

export async function suggestionsFor(invocation: Invocation, input: OneRun): Promise<Suggestions> {
	const typed = await typedAgain(invocation, input);
	const {words, given} = typed ?? {...invocation, words: ['-']};
	// Of a scenario's runs side by side, only the first was judged.
	const picked = Object.fromEntries(varied(input.given.sweep).map(name => [name, input.run.options[name]]));
	return {
		rerun: changes => rerun(invocation, input, changes),
		stepper: at => stepperCommand({words, given: {...given, ...picked, at}}, invocation.commandNames),
		needsPipe: typed === undefined,
	};
}
