// The quiz's words on wrong answers: the reason straight after one, and the review of them all at the end.
import {useLayoutEffect, type ReactNode} from 'react';
import type {Miss} from '../../session/quiz-misses.ts';
import type {Session} from '../../session/session.ts';
import {counted} from '../../text/numbers.ts';
import {Lines, type Size} from '../drawing/lines.tsx';
import {styled, wrapLine, type Line} from '../drawing/text.ts';
import type {Hint} from '../key-map.ts';
import {sceneOf} from '../scene.ts';
import {withTiles} from '../tiles.ts';
import {Dialog, dialogFrame} from './dialog.tsx';

export type Review = {title: string; lines: Line[]; scrollKeys: string; hints: Hint[]};

const reasonHints: Hint[] = [['↓', 'in detail'], ['?', 'help'], ['→', 'go on'], ['q', 'quit']];
const reviewHints: Hint[] = [['←', 'back'], ['a', 'stop asking'], ['?', 'help'], ['q', 'quit']];

/** Its pages are no tiles, as a what-if may have changed the string since the miss. */
function missLines({asked, given, answer, why}: Miss, width: number): Line[] {
	const answers = ['You said ', styled('changed', given), '. It is ', styled('accent', answer), '.'];
	const indented = [answers, [why.join(' ')]].flatMap(line => wrapLine(line, width - 2)).map(line => ['  ', ...line]);
	return [...wrapLine([styled('strong', asked)], width), ...indented];
}

/** What there is to say at the cursor, if anything. */
export function reviewIn({quiz, timeline}: Session, width: number): Review | undefined {
	const {freshMiss, misses, feedback} = quiz;
	if (freshMiss) {
		const lines = wrapLine(withTiles(sceneOf(timeline), freshMiss.why.join(' ')), width - 2);
		return {
			title: feedback!.text, lines, scrollKeys: 'J K', hints: reasonHints,
		};
	}

	if (!quiz.showsMisses) {
		return undefined;
	}

	const lastAnswer = feedback?.right && width >= 80 ? `${feedback.text} ` : '';
	return {
		title: `${lastAnswer}Review: ${counted(misses.length, 'miss', 'misses')}`,
		lines: misses.flatMap(miss => [[], ...missLines(miss, width - 2)]).slice(1),
		scrollKeys: '↑↓',
		hints: reviewHints,
	};
}

export const reviewHeight = ({lines}: Review): number => dialogFrame + lines.length;

type Properties = Size & {readonly session: Session; readonly review: Review};

export function ReviewDialog({session, review, width, height}: Properties): ReactNode {
	const {quiz} = session;
	const {title, lines, scrollKeys} = review;
	const visible = height - dialogFrame;
	const last = Math.max(0, lines.length - visible);
	const top = Math.min(quiz.scrolled, last);
	useLayoutEffect(() => session.onScroll(rows => {
		quiz.scrolled = Math.max(0, Math.min(top + rows, last));
		return last > 0;
	}));
	const scrolling: Hint[] = last > 0 ? [[scrollKeys, top < last ? `${last - top} more` : 'scroll']] : [];
	return (
		<Dialog title={title} aside={quiz.score} hints={[...scrolling, ...review.hints]} width={width} height={height}>
			<Lines width={width} height={visible} lines={lines.slice(top).map(line => [' ', ...line])}/>
		</Dialog>
	);
}
