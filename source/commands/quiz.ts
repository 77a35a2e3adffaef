import process from 'node:process';
import {hasInput, refuseSeveral} from '../inputs/input.ts';
import {withDefaults} from '../options/parse.ts';
import {openKeyboard} from '../terminal/terminal.ts';
import {InputError} from '../text/errors.ts';
import type {Invocation} from './catalog.ts';
import {showLive} from './live.ts';
import {tell} from './messages.ts';
import {writeStandardOutput} from './standard-output.ts';
import {loadStart} from './start.ts';

export async function main(invocation: Invocation): Promise<void> {
	const keyboard = openKeyboard(invocation.words.includes('-'));
	if (keyboard === undefined) {
		throw new InputError('The quiz needs a terminal. For an exercise on paper, use pagestep run INPUT --blank.');
	}

	// With two pages more than frames, about half the accesses hit.
	const {frames, seed} = withDefaults(invocation.given);
	const exercise = {workload: 'uniform', pages: frames + 2, length: Math.min(4 * frames, 40) + 2};
	refuseSeveral(invocation.given);
	const isOwn = hasInput(invocation);
	const start = await loadStart(isOwn ? invocation : {...invocation, given: {...exercise, ...invocation.given}}, tell);
	const session = await showLive(keyboard, {
		...start,
		opening: {
			...start.opening, timelines: start.opening.timelines.slice(0, 1), asking: true, show: undefined,
		},
	});
	await writeStandardOutput(`${session!.quiz.score}.${isOwn ? '' : ` For another exercise, give --seed ${seed + 1}.`}\n`);
	process.exit(0);
}
