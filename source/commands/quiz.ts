import process from 'node:process';
import {exerciseFor} from '../inputs/exercise.ts';
import {hasInput} from '../inputs/input-words.ts';
import {refuseSeveral} from '../inputs/runs.ts';
import type {Invocation} from '../options/command.ts';
import {withDefaults} from '../options/parse.ts';
import {missesText} from '../session/quiz-misses.ts';
import {reportWidth, writeOutput} from '../terminal/output.ts';
import {openKeyboard} from '../terminal/terminal.ts';
import {InputError} from '../text/errors.ts';
import {showLive} from './live.ts';
import {loadStart} from './start.ts';

export async function main(invocation: Invocation): Promise<void> {
	const keyboard = openKeyboard(invocation.words.includes('-'));
	if (keyboard === undefined) {
		throw new InputError('The quiz needs a terminal. For an exercise on paper, use pagestep run INPUT --blank.');
	}

	const {seed} = withDefaults(invocation.given);
	refuseSeveral(invocation.given);
	const hasOwn = hasInput(invocation);
	const start = await loadStart(hasOwn ? invocation : {...invocation, ...exerciseFor(invocation.given)});
	const opening = {
		...start.opening, timelines: start.opening.timelines.slice(0, 1), asking: true, show: undefined,
	};
	const session = await showLive(keyboard, {...start, opening});
	const {score, misses} = session!.quiz;
	const another = hasOwn ? '' : ` For another exercise, give --seed ${seed + 1}.`;
	await writeOutput([...missesText(misses, reportWidth(undefined, 80)), `${score}.${another}\n`]);
	process.exit(0);
}
