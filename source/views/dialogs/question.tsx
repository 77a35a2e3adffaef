import type {ReactNode} from 'react';
import {Lines, type Size} from '../drawing/lines.tsx';
import {partsThatFit, styled} from '../drawing/text.ts';
import type {Question} from '../session/quiz.ts';
import type {Session} from '../session/session.ts';
import {Dialog, dialogFrame} from './dialog.tsx';
import {Prompt} from './prompt.tsx';

const outcomeHints: Array<[string, string]> = [['h', 'hit'], ['f', 'fault'], ['→', 'show'], ['←', 'back'], ['a', 'stop asking'], ['?', 'help'], ['q', 'quit']];

export function questionHeight({about}: Question): number {
	return dialogFrame + (about === 'victim' ? 2 : 1);
}

/** What the quiz asks, under what it thought of the last answer. */
export function QuestionDialog({session, question, width, height}: Size & {readonly session: Session; readonly question: Question}): ReactNode {
	const {quiz, timeline} = session;
	const {step, access, about} = question;
	const inner = {width, height: height - dialogFrame};
	const page = `page ${timeline.run.trace.pages.label(access.page)}`;
	if (about === 'victim') {
		const submit = (text: string): string | undefined => {
			const error = quiz.answerVictim(text);
			session.changed();
			return error;
		};

		return (
			<Dialog title='Which page goes?' aside={quiz.score} hints={[['Enter', 'answer'], ['Esc', 'back']]} width={width} height={height}>
				<Prompt {...inner} help={`Right: ${page} faults, and memory is full.`} onSubmit={submit}/>
			</Dialog>
		);
	}

	const asked = partsThatFit([
		{line: [`Access ${step}`], priority: 0},
		{line: [`${access.write ? 'writes' : 'reads'} `, styled('strong', `${page}:`)], priority: 1},
		{line: [styled('accent', 'hit or fault?')], priority: 2},
	], ' ', width - 2);
	return (
		<Dialog title={quiz.feedback?.text ?? 'Quiz'} aside={quiz.score} hints={outcomeHints} width={width} height={height}>
			<Lines {...inner} lines={[[' ', ...asked]]}/>
		</Dialog>
	);
}
