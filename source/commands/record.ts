import process from 'node:process';
import {checkCastFlags, planCast} from '../casts/cast-options.ts';
import {Recording, virtualDevices} from '../casts/recording.ts';
import {recordCast} from '../casts/tour.ts';
import type {Invocation} from '../options/command.ts';
import {progressLine} from '../terminal/messages.ts';
import {writeOutput} from '../terminal/output.ts';
import {loadInk} from './live.ts';
import {loadStart} from './start.ts';

export async function main(invocation: Invocation): Promise<void> {
	checkCastFlags(invocation.given);
	const start = await loadStart(invocation);
	const {options, files, opening} = start;
	const plan = planCast(invocation.given, options, opening.timelines[0]);
	const {mount} = await loadInk();
	const devices = virtualDevices(options);
	// If a component fails, the unhandled rejection of `ended` ends the process before any file is written.
	const recording = new Recording(mount(devices, start), devices, options);
	await writeOutput(await recordCast(recording, plan, progressLine), {output: options.output, input: files});
	process.exit(0);
}
