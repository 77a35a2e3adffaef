import {Box, useInput} from 'ink';
import {Fragment, useSyncExternalStore, type ReactNode} from 'react';
import {screenBands} from './bands.tsx';
import {QuestionDialog, questionHeight} from './dialogs/question.tsx';
import {dialogHeight, StepperDialog} from './dialogs/stepper-dialogs.tsx';
import type {Size} from './drawing/lines.tsx';
import {keyName, press} from './key-map.ts';
import type {Session} from './session/session.ts';
import {SessionContext} from './use-scroll.ts';

/** The stepper's screen. A dialog comes up from the bottom and covers as many bands as it needs, but never the header. */
export function Stepper({session, width, height}: Size & {readonly session: Session}): ReactNode {
	useSyncExternalStore(session.subscribe, () => session.version);
	const {dialog} = session;
	const question = dialog === undefined ? session.quiz.question : undefined;
	useInput((input, key) => {
		const name = keyName(input, key);
		if (dialog === undefined && question?.about !== 'victim') {
			press(session, name);
		} else if (name === 'Esc') {
			session.quiz.withdraw();
			session.open(undefined);
		}
	});

	const wanted = dialog === undefined ? question && questionHeight(question, height) : dialogHeight(session, {width, height: height - 1});
	const bands = screenBands(session, {width, height});
	const rowsOf = (count: number): number => bands.slice(0, count).reduce((sum, band) => sum + band.height, 0);
	const shown = bands.filter((_, index) => rowsOf(index + 1) <= Math.max(1, height - (wanted ?? 0)));
	const rest = {session, width, height: height - rowsOf(shown.length)};
	return (
		<SessionContext value={session}>
			<Box flexDirection='column' width={width} height={height}>
				{shown.map(({key, view}) => <Fragment key={key}>{view}</Fragment>)}
				{question ? <QuestionDialog {...rest} question={question} windowHeight={height}/> : <StepperDialog {...rest}/>}
			</Box>
		</SessionContext>
	);
}
