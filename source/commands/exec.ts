import type {Feedback} from '../inputs/feedback.ts';
import {traceProgram} from '../inputs/program/exec.ts';
import type {Invocation} from '../options/command.ts';
import {Commentary} from '../terminal/commentary.ts';
import {InputError} from '../text/errors.ts';
import {main as step} from './step.ts';

export async function main(invocation: Invocation): Promise<void> {
	const {words: command, given} = invocation;
	if (command.length === 0) {
		throw new InputError('exec needs a program to trace. Name it after --, as in: pagestep exec -f 16 -- ./a.out');
	}

	const make = async (feedback: Feedback) => traceProgram({command, watcher: new Commentary()}, given, feedback);
	// Past this point, a length would be taken for a workload's.
	await step({...invocation, given: {...given, length: undefined}, source: {make}});
}
