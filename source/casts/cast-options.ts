// What the options ask a cast to hold, and the limits on that.
import type {Feedback} from '../inputs/feedback.ts';
import {typeOfName} from '../options/file-types.ts';
import type {Given} from '../options/sweep.ts';
import type {Options} from '../options/table.ts';
import type {Opening} from '../session/opening.ts';
import {InputError} from '../text/errors.ts';
import {grouped} from '../text/numbers.ts';
import {readKeyScript, type Press} from './key-script.ts';

/** Nobody watches a longer cast, and each frame takes its time to draw. */
export const castLimits = {frames: 1000, hours: 3};

/** A tour of keys, or with none, a step to each access up to the `last`. */
export type CastPlan = {tour: Press[] | undefined; last: number};

export function refuseLiveRecording({record}: Given): void {
	if (record !== undefined) {
		const use = '--record records the live stepper: pagestep INPUT --record FILE.';
		throw new InputError(`${use} This command takes -o FILE.`);
	}
}

/** Refuses what is wrong whatever the input is, so that the user need not wait for it to be read. */
export function checkCastFlags(flags: Given, note: Feedback['note']): void {
	refuseLiveRecording(flags);
	const {output, keys, at, from, light} = flags;
	if (output === undefined) {
		const toStandardOutput = 'With -o -, a cast goes to standard output.';
		throw new InputError(`Name the recording with -o FILE, ending in .cast, .svg or .gif. ${toStandardOutput}`);
	}

	if (light && !['svg', 'gif'].includes(typeOfName(output) ?? 'cast')) {
		note('--light makes no difference to a cast, which has its player\'s colors. It is for .svg and .gif.');
	}

	if (at !== undefined && (from ?? at) !== at) {
		throw new InputError('--from and --at both say where the cast starts. Give one.');
	}

	readKeyScript(keys ?? '');
}

/** `options` are the `flags` over those of a scenario. */
export function planCast(flags: Given, options: Options, {timelines: [{step, length}], turn}: Opening): CastPlan {
	const last = options.to ?? length;
	if (last < step) {
		throw new InputError(`--to ${last} is before the start, access ${step}.`);
	}

	if (last > length) {
		throw new InputError(`--to ${last} is past the end: the last access is ${grouped(length)}.`);
	}

	// A scenario's own tour gives way to a range of accesses that the flags ask for.
	const keys = (flags.from ?? flags.to) === undefined ? options.keys : flags.keys;
	const tour = keys === undefined ? undefined : readKeyScript(keys);
	const frames = tour?.length ?? turn?.stops.length ?? last - step;
	if (frames > castLimits.frames) {
		const asked = `${grouped(frames)} ${tour ?? turn ? 'keys' : 'accesses'}`;
		const advice = 'Record a part with --from and --to, or give the keys to press with --keys.';
		throw new InputError(`That is ${asked}, but a cast holds at most ${grouped(castLimits.frames)}. ${advice}`);
	}

	return {tour, last};
}
