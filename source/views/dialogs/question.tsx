import type {ReactNode} from 'react';
import {virtualAddress} from '../../reports/sentences.ts';
import type {Question} from '../../session/quiz.ts';
import type {Session} from '../../session/session.ts';
import {size} from '../../text/numbers.ts';
import {capitalized} from '../../text/wording.ts';
import {Lines, type Size} from '../drawing/lines.tsx';
import {partsThatFit, styled} from '../drawing/text.ts';
import type {Hint} from '../key-map.ts';
import {policyLines} from '../policy/picture.ts';
import {sceneOf} from '../scene.ts';
import {withTiles} from '../tiles.ts';
import {Dialog, dialogFrame} from './dialog.tsx';
import {Prompt} from './prompt.tsx';
import {fieldLines} from './text-field.ts';

const answers: Hint[] = [['h', 'hit'], ['f', 'fault']];
const otherKeys: Hint[] = [['→', 'show'], ['←', 'back'], ['a', 'stop asking'], ['?', 'help'], ['q', 'quit']];

/** In a low window the policy's state may be out of sight, so the question about the victim brings it along. */
const isLow = (windowHeight: number): boolean => windowHeight < 20;

export function questionHeight({about}: Question, windowHeight: number): number {
	return dialogFrame + (about === 'victim' ? (isLow(windowHeight) ? 3 : 2) : (about === 'address' ? 2 : 1));
}

type Properties = Size & {readonly session: Session; readonly question: Question; readonly windowHeight: number};

function VictimQuestion({session, question, windowHeight, width, height}: Properties): ReactNode {
	const {quiz, timeline} = session;
	const submit = (text: string): string | undefined => {
		const error = quiz.answerVictim(text);
		session.changed();
		return error;
	};

	const scene = sceneOf(timeline, {hidesFuture: true});
	const policy = isLow(windowHeight) ? policyLines(scene, {width: width - 2, height: 1}) : [];
	const page = timeline.run.trace.pages.label(question.access.page);
	const help = `Right: page ${page} faults${width < 60 ? '' : ', and memory is full'}.`;
	const hints: Hint[] = [['Enter', 'answer'], ['Esc', 'back']];
	return (
		<Dialog title='Which page goes?' aside={quiz.score} hints={hints} width={width} height={height}>
			<Lines width={width} height={policy.length} lines={policy.map(line => [' ', ...line])}/>
			<Prompt width={width} height={height - dialogFrame - policy.length} help={help} onSubmit={submit}/>
		</Dialog>
	);
}

const openingKeys: Hint[] = [['→', 'show'], ['←', 'back'], ['Esc', 'stop asking'], ['?', 'help'], ['q', 'quit']];
const typingKeys: Hint[] = [['Enter', 'answer'], ['Esc', 'clear']];

/** The field has examples in it until something is typed. Advice on a text that is no answer covers the question. */
function AddressQuestion({session, question: {step, access}, width, height}: Properties): ReactNode {
	const {quiz, timeline: {run: {trace}}} = session;
	const {typed, advice} = quiz;
	const process = trace.pages.processes.count === 0 ? '' : `${trace.pages.process(access.page)}:`;
	const address = process + virtualAddress(trace, access.page, access.offset!);
	const isNarrow = width < 70;
	const verb = access.write ? 'write' : 'read';
	const asked = partsThatFit([
		{line: [isNarrow ? capitalized(verb) : `Access ${step} ${verb}s`], priority: 0},
		{line: [styled('strong', address), ':'], priority: 2},
		{line: [styled('accent', isNarrow ? 'physical address?' : 'what is the physical address?')], priority: 1},
		{line: [styled('dim', `A page is ${size(trace.pageSize!)}.`)], priority: -1},
	], ' ', width - 2);
	const {lines, cursorRow} = fieldLines({before: typed, after: '', cut: ''}, width - 4);
	const examples = typed === '' ? [styled('dim', '31, 0x1f, fault or segfault')] : [];
	const field = [styled('accent', ' > '), ...lines[cursorRow], ...examples];
	const title = quiz.feedback?.text ?? 'Quiz';
	const hints = typed === '' ? openingKeys : typingKeys;
	const above = advice === undefined ? asked : [styled('fault', advice)];
	return (
		<Dialog title={title} aside={quiz.score} hints={hints} width={width} height={height}>
			<Lines width={width} height={height - dialogFrame} lines={[[' ', ...above], field]}/>
		</Dialog>
	);
}

/** What the quiz asks, under what it thought of the last answer. */
export function QuestionDialog(properties: Properties): ReactNode {
	const {session: {quiz, timeline}, question: {step, access, about}, width, height} = properties;
	if (about === 'victim') {
		return <VictimQuestion {...properties}/>;
	}

	if (about === 'address') {
		return <AddressQuestion {...properties}/>;
	}

	const page = withTiles(sceneOf(timeline), `page ${timeline.run.trace.pages.label(access.page)}:`);
	const asked = partsThatFit([
		{line: [`Access ${step} ${access.write ? 'writes' : 'reads'}`], priority: 0},
		{line: page, priority: 1},
		{line: [styled('accent', 'hit or fault?')], priority: 2},
	], ' ', width - 2);
	const hints: Hint[] = width < 40 ? [['?', 'help'], ...answers] : [...answers, ...otherKeys];
	return (
		<Dialog title={quiz.feedback?.text ?? 'Quiz'} aside={quiz.score} hints={hints} width={width} height={height}>
			<Lines width={width} height={height - dialogFrame} lines={[[' ', ...asked]]}/>
		</Dialog>
	);
}
