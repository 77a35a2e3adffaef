import process from 'node:process';
import {checkCastFlags, planCast} from '../casts/cast-options.ts';
import {takeAnimation} from '../casts/pictures/pictures.ts';
import {Recording, virtualDevices} from '../casts/recording.ts';
import {followsPoints, recordCast} from '../casts/tour.ts';
import type {Invocation} from '../options/command.ts';
import {typeOfName} from '../options/file-types.ts';
import {progressLine, standardError, tell} from '../terminal/messages.ts';
import {writeOutput} from '../terminal/output.ts';
import {loadInk} from './live.ts';
import {loadStart, type Start} from './start.ts';

export async function startRecording(start: Start): Promise<Recording> {
	const {mount} = await loadInk();
	const devices = virtualDevices(start.options);
	// If a component fails, the unhandled rejection of `ended` ends the process before any file is written.
	return new Recording(mount(devices, start), devices, start.options);
}

export async function main(invocation: Invocation): Promise<void> {
	checkCastFlags(invocation.given, tell);
	const start = await loadStart(invocation, undefined, followsPoints);
	const {options, files, opening} = start;
	const plan = planCast(invocation.given, options, opening);
	const recording = await startRecording(start);
	const type = typeOfName(options.output!);
	const contents = type === 'svg' || type === 'gif'
		? await takeAnimation(type, {recording, plan, options}, standardError)
		: await recordCast(recording, plan, progressLine);
	await writeOutput(contents, {output: options.output, input: files});
	process.exit(0);
}
