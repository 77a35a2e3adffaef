import type {ReactNode} from 'react';
import type {Signs} from '../session/host.ts';
import type {Session} from '../session/session.ts';
import {wrap} from '../text/width.ts';
import {Lines, type Size} from './drawing/lines.tsx';
import {
	lineWidth, partsThatFit, spread, styled, type Line,
} from './drawing/text.ts';
import {hintsFor, isExplaining, type Hint} from './key-map.ts';
import {positionBar} from './position-bar.ts';
import {withArrowKeys} from './signs.ts';
import {totalsLine} from './totals.ts';

/** Keys and what they do. Where room is short the later ones go, but the last two stay longest. */
export function hintLine(hints: readonly Hint[], width: number, signs: Signs): Line {
	const parts = hints.map(([keys, does], index) => ({
		line: [styled('strong', withArrowKeys(keys, signs)), styled('dim', ` ${does}`)],
		priority: index >= hints.length - 2 ? index : -index,
	}));
	return partsThatFit(parts, '  ', width);
}

/** What the next PgDn does. At the end of a lecture, it says that instead. */
function clickerLine({presentation, stop}: Session, isBrief: boolean): Line {
	const {ahead, turn} = presentation!;
	if (ahead === 'nothing' && stop) {
		const ending = isBrief || (turn.lecture?.count ?? 1) === 1 ? 'The end' : 'The end of the last lesson';
		return [styled('neutral', ` ${ending} `)];
	}

	const does = ahead === 'lesson' ? 'next lesson' : (stop ? 'next' : 'resume');
	return [styled('accent', 'PgDn'), styled('dim', ` ${does}`)];
}

/** The row of hints. In a presentation, the clicker's keys come first. */
export function keysLine(session: Session, hints: readonly Hint[], width: number): Line {
	const {presentation, host: {signs}} = session;
	if (!presentation) {
		return hintLine(hints, width, signs);
	}

	const clicker = clickerLine(session, width < 50);
	return [...clicker, '  ', ...hintLine([['PgUp', 'back'], ...hints], width - lineWidth(clicker) - 2, signs)];
}

/** What stands in for the hints for a moment: work under way, a count being typed, or a message. */
export function notice(session: Session): Line | undefined {
	const {worker: {progress}, count, message, quiz, timeline, host} = session;
	if (progress) {
		const work = `${progress.label} ${Math.floor(100 * progress.share)}%`;
		return [styled('accent', work), styled('dim', '  Esc cancels')];
	}

	if (count !== '') {
		return [styled('accent', count), styled('dim', '  g go there  % percent  l repeat')];
	}

	if (message === undefined && isExplaining(session)) {
		const hint = withArrowKeys('  ↓ steps through it  → skips', host.signs);
		return [styled('fault', quiz.feedback!.text), styled('dim', hint)];
	}

	if (message === undefined && quiz.isReviewing) {
		const {right = true, text = ''} = quiz.feedback ?? {};
		return [styled(right ? 'hit' : 'fault', text), styled('dim', '  Enter goes on')];
	}

	if (message === undefined && quiz.on && timeline.step === timeline.length) {
		return [styled('accent', `${quiz.score}.`), styled('dim', ` ${quiz.feedback?.text ?? ''}  q quits`)];
	}

	return message === undefined ? undefined : [styled('changed', message)];
}

/** The totals with the bar beside them, and at the right whatever else must go on that row. */
function sharedRow(session: Session, right: Line, width: number): Line {
	const {timeline, marks, quiz} = session;
	const room = width - lineWidth(right) - (right.length > 0 ? 2 : 0);
	const totals = totalsLine(session, room < 50 ? room : room - 14);
	// The bar starts at a round place, so that it does not jitter as the totals grow.
	const barWidth = room - (lineWidth(totals) === 0 ? 0 : 8 * Math.ceil((lineWidth(totals) + 2) / 8));
	const bar = barWidth >= 6 ? positionBar(timeline, marks, barWidth, quiz.on) : [];
	return spread(totals, [...bar, ...right.length > 0 ? ['  ', ...right] : []], width + (totals.length === 0 ? 1 : 0))
		.slice(totals.length === 0 ? 3 : 0);
}

function footerLines(session: Session, {width, height}: Size): Line[] {
	const {timeline, marks, runs, quiz, host} = session;
	// A long message, such as a refusal, takes as many of the rows as it needs.
	const long = wrap(session.message ?? '', width);
	if (long.length > 1 && height > 1) {
		return long.map(text => [styled('changed', text)]);
	}

	if (height === 1 && session.presentation) {
		// The totals need the room, so the clicker's key is named only where it does something new.
		const {place, ahead} = session.presentation;
		const isNews = place === 0 || ahead !== 'stop' || session.stop === undefined;
		return [notice(session) ?? sharedRow(session, isNews ? clickerLine(session, width < 70) : [], width)];
	}

	if (height === 1) {
		const first: Hint = runs.sideBySide ? ['Enter', 'open'] : ['Tab', 'more'];
		const keys = hintLine([first, ['?', 'help']], timeline.step === 0 || runs.sideBySide ? width : 6, host.signs);
		return [notice(session) ?? sharedRow(session, keys, width)];
	}

	const keys = notice(session) ?? keysLine(session, hintsFor(session), width);
	return height === 2
		? [sharedRow(session, [], width), keys]
		: [positionBar(timeline, marks, width, quiz.on), totalsLine(session, width), keys];
}

/** The position bar, the totals and the hints: a row each, or fewer rows for all. */
export function Footer({session, width, height}: Size & {readonly session: Session}): ReactNode {
	const lines = footerLines(session, {width: width - 2, height});
	return <Lines width={width} height={height} lines={lines.map(line => [' ', ...line])}/>;
}
