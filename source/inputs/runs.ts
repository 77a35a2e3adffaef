// The runs that an input and its options ask for.
import {AccessMap} from '../analysis/access-map.ts';
import {LineCursor} from '../analysis/line-cursor.ts';
import {LineProfile} from '../analysis/line-profile.ts';
import {seekCounted} from '../analysis/seek.ts';
import type {Source} from '../log/source.ts';
import {namedFrameCount} from '../options/given-values.ts';
import {
	runCount, variants, varied, type Given, type Sweep,
} from '../options/sweep.ts';
import type {Options} from '../options/table.ts';
import {policyNamed} from '../policies/registry.ts';
import {InputError} from '../text/errors.ts';
import {grouped} from '../text/numbers.ts';
import {advanceTo} from '../timeline/advance.ts';
import {seekAll} from '../timeline/lockstep.ts';
import {restoreCheckpoint} from '../timeline/run-index.ts';
import {trySimulation, type Run} from '../timeline/run.ts';
import {Timeline} from '../timeline/timeline.ts';
import type {Note} from '../traces/trace.ts';
import {complete, type Feedback, type Progress} from './feedback.ts';
import type {Input} from './loaded.ts';
import {noteUnused} from './unused.ts';

/** What sets each run apart. By default, a policy with a window has as many frames as the window is long. */
export function variantsOf(input: Pick<Input, 'given' | 'options'>, sweep: Sweep | undefined): Array<Partial<Options>> {
	const {given, options} = input;
	return variants(sweep).map(variant => {
		const {windowed} = policyNamed(variant.policy ?? options.policy);
		const hasFrames = (variant.frames ?? given.frames ?? namedFrameCount(given)) !== undefined;
		return windowed && !hasFrames ? {...variant, frames: options.window} : variant;
	});
}

/** If the run is refused for an option that a scenario gave, the error names that line. */
export function runOf({trace, options, lines}: Input, variant: Partial<Options>): Run {
	const run = trySimulation(trace, {...options, ...variant});
	if (typeof run === 'string') {
		const key = run.match(/(?<=--)[a-z-]+/g)?.find(flag => lines?.has(flag));
		throw new InputError(key === undefined ? run : `Scenario line ${lines!.get(key)}, "${key}": ${run}`);
	}

	return run;
}

/** A run for each value in the lists of policies, frames and processes. A log is replayed as it stands. */
function runsOf(input: Input, note: Note): Run[] {
	const {given, saved} = input;
	if (saved) {
		return [saved];
	}

	const runs = variantsOf(input, given.sweep).map(variant => runOf(input, variant));
	noteUnused(given, runs, note);
	return runs;
}

export function refuseSeveral({sweep}: Given): void {
	const several = varied(sweep).at(0);
	if (several !== undefined) {
		const problem = `This command makes one run, but --${several} has several values.`;
		throw new InputError(`${problem} Give one, or use pagestep compare.`);
	}
}

export type OneRun = Input & {run: Run};

/** A scenario may have several runs side by side. This takes the first of them. */
export function oneRunOf(input: Input, note: Note): OneRun {
	const {sweep = {}} = input.given;
	const flags = varied(sweep).map(name => `--${name}`);
	if (flags.length > 0) {
		const advice = `Pick another with ${flags.join(' and ')}, or use pagestep compare.`;
		note(`The scenario has several runs, and this is the first. ${advice}`);
	}

	const first: Sweep = Object.fromEntries(Object.entries(sweep).map(([name, values]) => [name, values.slice(0, 1)]));
	return {...input, run: runsOf({...input, given: {...input.given, sweep: first}}, note)[0]};
}

/** A new source. If the trace has a program, a profile counts its lines as the source goes on. */
export function openProfiled(run: Run): {source: Source; profile: LineProfile | undefined} {
	const source = run.open();
	return {source, profile: LineProfile.listeningTo(source, run)};
}

/** Takes a new source to the end of the run. A saved log starts from its last checkpoint. */
export async function runToEnd(run: Run, progress: Progress, source = run.open()): Promise<Source> {
	if (run.saved) {
		restoreCheckpoint(source, run.saved.index.checkpointAtOrBefore(run.trace.length));
	}

	await complete('Simulating', advanceTo(source, run.trace.length), progress);
	return source;
}

/** A timeline that stands at the end of the run, with the map of the whole of it built. */
export async function mappedToEnd(run: Run, progress: Progress): Promise<Timeline> {
	const timeline = new Timeline(run);
	await complete('Simulating', AccessMap.of(timeline.index, run.trace).build(), progress);
	await complete('Simulating', seekAll([timeline], timeline.length), progress);
	return timeline;
}

const mostSideBySide = 4;

export function refuseTooManyToStep({sweep}: Given): void {
	const count = runCount(sweep);
	if (count > mostSideBySide) {
		const problem = `That makes ${grouped(count)} runs, and at most ${mostSideBySide} step side by side.`;
		throw new InputError(`${problem} For more, use pagestep compare.`);
	}
}

/** A traced program opens at `main`, unless a scenario holds it or a cast is to end sooner. */
async function startOf({given, options, lines}: Input, timeline: Timeline, progress: Progress): Promise<number> {
	const {from, at, to = Number.POSITIVE_INFINITY} = options;
	const cursor = (from ?? given.at ?? lines) === undefined ? LineCursor.of(timeline) : undefined;
	const main = cursor && await complete('Going to main', cursor.findMain(), progress);
	return main !== undefined && main <= to ? main : from ?? at;
}

/** A timeline for each run, at the access that `--from` or `--at` names, or else where its input starts. */
export async function timelinesOf(input: Input, {note, progress}: Feedback): Promise<Timeline[]> {
	refuseTooManyToStep(input.given);
	const timelines = runsOf(input, note).map(run => new Timeline(run));
	const [{length}] = timelines;
	const start = await startOf(input, timelines[0], progress);
	if (start > length) {
		const flag = input.options.from === undefined ? '--at' : '--from';
		throw new InputError(`${flag} ${start} is past the end: the last access is ${grouped(length)}.`);
	}

	await complete('Going there', seekCounted(timelines, start), progress);
	return timelines;
}
