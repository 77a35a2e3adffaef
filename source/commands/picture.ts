import process from 'node:process';
import {planStill, stillType} from '../casts/pictures/still-options.ts';
import {takeStill} from '../casts/pictures/pictures.ts';
import type {Invocation} from '../options/command.ts';
import {standardError, tell} from '../terminal/messages.ts';
import {writeOutput} from '../terminal/output.ts';
import {startRecording} from './record.ts';
import {loadStart} from './start.ts';

export async function main(invocation: Invocation): Promise<void> {
	const type = stillType(invocation.given, tell);
	const plan = planStill(invocation.given);
	const start = await loadStart(invocation);
	const {options, files} = start;
	// A scenario's `to` is for its cast, and must not cut the keys short.
	const recording = await startRecording({...start, options: {...options, to: undefined}});
	const contents = await takeStill(type, {recording, plan, options}, standardError);
	await writeOutput(contents, {output: options.output, input: files});
	process.exit(0);
}
