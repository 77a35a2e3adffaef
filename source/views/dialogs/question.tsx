import type {ReactNode} from 'react';
import type {Question} from '../../session/quiz.ts';
import type {Session} from '../../session/session.ts';
import {Lines, type Size} from '../drawing/lines.tsx';
import {partsThatFit, styled} from '../drawing/text.ts';
import {leastForFullView} from '../layout.ts';
import {PolicyStrip} from '../panels/policy-panel.tsx';
import {sceneOf} from '../scene.ts';
import {Dialog, dialogFrame} from './dialog.tsx';
import {Prompt} from './prompt.tsx';

const outcomeHints: Array<[string, string]> = [['h', 'hit'], ['f', 'fault'], ['→', 'show'], ['←', 'back'], ['a', 'stop asking'], ['?', 'help'], ['q', 'quit']];

/** In a low window the policy's state is out of sight, so the question about the victim brings it along. */
export function questionHeight({about}: Question, windowHeight: number): number {
	return dialogFrame + (about === 'victim' ? (windowHeight < leastForFullView ? 3 : 2) : 1);
}

/** What the quiz asks, under what it thought of the last answer. */
export function QuestionDialog({session, question, windowHeight, width, height}: Size & {readonly session: Session; readonly question: Question; readonly windowHeight: number}): ReactNode {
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

		const isLow = windowHeight < leastForFullView;
		return (
			<Dialog title='Which page goes?' aside={quiz.score} hints={[['Enter', 'answer'], ['Esc', 'back']]} width={width} height={height}>
				{isLow && <PolicyStrip scene={sceneOf(timeline, {hidesFuture: true})} width={width} focused={false}/>}
				<Prompt width={width} height={inner.height - (isLow ? 1 : 0)} help={`Right: ${page} faults${width < 60 ? '' : ', and memory is full'}.`} onSubmit={submit}/>
			</Dialog>
		);
	}

	const asked = partsThatFit([
		{line: [`Access ${step} ${access.write ? 'writes' : 'reads'}`], priority: 0},
		{line: [styled('strong', `${page}:`)], priority: 1},
		{line: [styled('accent', 'hit or fault?')], priority: 2},
	], ' ', width - 2);
	return (
		<Dialog title={quiz.feedback?.text ?? 'Quiz'} aside={quiz.score} hints={width < 40 ? [['?', 'help'], ...outcomeHints.slice(0, 2)] : outcomeHints} width={width} height={height}>
			<Lines {...inner} lines={[[' ', ...asked]]}/>
		</Dialog>
	);
}
