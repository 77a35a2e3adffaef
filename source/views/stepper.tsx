import {Box, useInput} from 'ink';
import {Fragment, useSyncExternalStore, type ReactNode} from 'react';
import {click} from '../session/clicker.ts';
import type {Session} from '../session/session.ts';
import {screenBands} from './bands.tsx';
import {captionParts} from './caption.ts';
import {takeAnswerKey} from './dialogs/answer-keys.ts';
import {QuestionDialog, questionHeight} from './dialogs/question.tsx';
import {ReviewDialog, reviewHeight, reviewIn} from './dialogs/quiz-review.tsx';
import {dialogHeight, StepperDialog} from './dialogs/stepper-dialogs.tsx';
import type {Size} from './drawing/lines.tsx';
import {keyName, press} from './key-map.ts';
import {SessionContext} from './use-scroll.ts';

/**
A terminal sends Alt-P as Esc and `p`, and a slow link can join those two keys in just the same way. So an Alt key
counts as the two, except where that could cost something: in a text field, and in the quiz.
*/
function keysMeant({dialog, quiz}: Session, name: string): string[] {
	if (!name.startsWith('Alt-')) {
		return [name];
	}

	return quiz.on || dialog === 'edit' || dialog === 'watch' ? [] : ['Esc', name.slice('Alt-'.length)];
}

/** A dialog takes its own keys, but for Esc. */
function take(session: Session, name: string, text: string): void {
	const about = session.quiz.question?.about;
	if (session.dialog === undefined && about === 'address' && takeAnswerKey(session, name, text)) {
		return;
	}

	if (session.dialog === undefined && about !== 'victim') {
		press(session, name);
	} else if (name === 'Esc') {
		session.worker.cancel();
		session.quiz.withdraw();
		session.open(undefined);
	}
}

/** The stepper's screen. A dialog comes up from the bottom and covers the bands it needs, but never the header. */
export function Stepper({session, width, height}: Size & {readonly session: Session}): ReactNode {
	useSyncExternalStore(session.subscribe, () => session.version);
	const {dialog} = session;
	const question = dialog === undefined ? session.quiz.question : undefined;
	const review = dialog === undefined ? reviewIn(session, width) : undefined;
	useInput((input, key) => {
		for (const name of keysMeant(session, keyName(input, key))) {
			// Help scrolls with the clicker's keys.
			if (session.presentation && session.dialog !== 'help' && (name === 'PgDn' || name === 'PgUp')) {
				click(session, name === 'PgDn' ? 1 : -1, captionParts(session, {width, height}).length);
			} else {
				take(session, name, key.ctrl ? '' : input);
			}
		}
	});

	const forQuiz = review ? reviewHeight(review) : question && questionHeight(question, height);
	const wanted = dialog === undefined ? forQuiz : dialogHeight(session, {width, height: height - 1});
	const bands = screenBands(session, {width, height});
	const rowsOf = (count: number): number => bands.slice(0, count).reduce((sum, band) => sum + band.height, 0);
	const shown = bands.filter((_, index) => rowsOf(index + 1) <= Math.max(1, height - (wanted ?? 0)));
	const rest = {session, width, height: height - rowsOf(shown.length)};
	const asking = question && <QuestionDialog {...rest} question={question} windowHeight={height}/>;
	return (
		<SessionContext value={session}>
			<Box flexDirection='column' width={width} height={height}>
				{shown.map(({key, view}) => <Fragment key={key}>{view}</Fragment>)}
				{review && <ReviewDialog {...rest} review={review}/>}
				{asking ?? <StepperDialog {...rest}/>}
			</Box>
		</SessionContext>
	);
}
