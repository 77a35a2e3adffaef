// What the flags of `picture` ask for.
import type {Feedback} from '../../inputs/feedback.ts';
import {typeOfName} from '../../options/file-types.ts';
import type {Given} from '../../options/sweep.ts';
import {InputError} from '../../text/errors.ts';
import {quote} from '../../text/quoting.ts';
import {refuseLiveRecording, type CastPlan} from '../cast-options.ts';
import {readKeyScript} from '../key-script.ts';

export function stillType(flags: Given, note: Feedback['note']): 'svg' | 'png' {
	refuseLiveRecording(flags);
	const {output} = flags;
	if (output === undefined) {
		const toStandardOutput = 'With -o -, an SVG goes to standard output.';
		throw new InputError(`Name the picture with -o FILE, ending in .svg or .png. ${toStandardOutput}`);
	}

	const type = typeOfName(output);
	if (type === undefined && output !== '-') {
		note(`${quote(output, 200)} ends in neither .svg nor .png, so the picture is written as SVG.`);
	}

	return type === 'png' ? type : 'svg';
}

/** Only the flag's keys are pressed. A scenario's keys are its tour, which would lead away from `--at`. */
export function planStill({keys = ''}: Given): CastPlan {
	return {tour: readKeyScript(keys), last: Number.POSITIVE_INFINITY};
}
