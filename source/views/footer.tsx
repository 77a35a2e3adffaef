import type {ReactNode} from 'react';
import type {Session} from '../session/session.ts';
import {wrap} from '../text/width.ts';
import {withArrowKeys} from './arrow-keys.ts';
import {Lines, type Size} from './drawing/lines.tsx';
import {
	lineWidth, partsThatFit, spread, styled, type Line,
} from './drawing/text.ts';
import {hintsFor, isExplaining} from './key-map.ts';
import {positionBar} from './position-bar.ts';
import {totalsLine} from './totals.ts';

/** Keys and what they do. Where room is short the later ones go, but never the last. */
export function hintLine(pairs: ReadonlyArray<readonly [string, string]>, width: number): Line {
	const parts = pairs.map(([keys, does], index) => ({line: [styled('strong', withArrowKeys(keys)), styled('dim', ` ${does}`)], priority: index >= pairs.length - 2 ? index : -index}));
	return partsThatFit(parts, '  ', width);
}

/** What stands in for the hints for a moment: work under way, a count being typed, or a message. */
export function notice(session: Session): Line | undefined {
	const {worker, count, message, quiz, timeline} = session;
	if (worker.progress) {
		return [styled('accent', `${worker.progress.label} ${Math.floor(100 * worker.progress.share)}%`), styled('dim', '  Esc cancels')];
	}

	if (count !== '') {
		return [styled('accent', count), styled('dim', '  g go there  % percent  l repeat')];
	}

	if (message === undefined && isExplaining(session)) {
		return [styled('fault', quiz.feedback!.text), styled('dim', withArrowKeys('  ↓ steps through it  → skips'))];
	}

	if (message === undefined && quiz.on && timeline.step === timeline.length) {
		return [styled('accent', `${quiz.score}.`), styled('dim', ` ${quiz.feedback?.text ?? ''}  q quits`)];
	}

	return message === undefined ? undefined : [styled('aside', message)];
}

/** The position bar, the totals and the hints: a row each, or one row for all. Runs side by side have their own totals. */
export function Footer({session, hidden, width, height}: Size & {readonly session: Session; readonly hidden: readonly string[]}): ReactNode {
	const {timeline, marks, runs, quiz} = session;
	const room = width - 2;
	// A long message, such as a refusal, takes as many of the rows as it needs.
	const long = wrap(session.message ?? '', room);
	if (long.length > 1 && height > 1) {
		return <Lines width={width} height={height} lines={long.map(text => [' ', styled('aside', text)])}/>;
	}

	if (height > 1) {
		const lines = [positionBar(timeline, marks, room, quiz.on), ...height > 2 ? [totalsLine(timeline, room)] : [], notice(session) ?? hintLine(hintsFor(session, hidden), room)];
		return <Lines width={width} height={height} lines={lines.map(line => [' ', ...line])}/>;
	}

	const bare = timeline.step === 0 || runs.sideBySide;
	const keys = hintLine([runs.sideBySide ? ['Enter', 'open'] : ['Tab', 'more'], ['?', 'help']], bare ? room : 6);
	const totals = bare ? [] : [...totalsLine(timeline, Math.max(Math.min(room - 7, 26), room - 20)), ' '];
	const barWidth = room - lineWidth(totals) - lineWidth(keys) - 1;
	const line = notice(session) ?? spread([...totals, ...barWidth >= 4 ? positionBar(timeline, marks, barWidth, quiz.on) : []], keys, room);
	return <Lines width={width} height={height} lines={[[' ', ...line]]}/>;
}
