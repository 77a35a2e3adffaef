import {isOnlyCount, type Answer} from '../../analysis/check/answer.ts';
import type {Rerun} from '../../analysis/check/explanations.ts';
import type {Judgement, VictimMistake} from '../../analysis/check/judge.ts';
import {checkAnswer, type MistakeContext, type Verdict} from '../../analysis/check/verdict.ts';
import {none} from '../../log/events.ts';
import {counted, grouped} from '../../text/numbers.ts';
import {listed} from '../../text/wording.ts';
import type {Run} from '../../timeline/run.ts';
import type {Task} from '../../timeline/task.ts';
import {describeInput, describeSetup} from '../description.ts';
import {wholeStep} from '../story.ts';
import {explanationSentences} from './explanation-sentences.ts';

/** What the verdict needs of the command line, so that what it suggests works when it is typed. */
export type Suggestions = {
	rerun: Rerun;
	/** Whether the stepper must be given the same pipe again. */
	needsPipe: boolean;
	/** The command that opens the stepper on the same run, at an access or at the start. */
	stepper(at: number | undefined): string;
};

/** The sentences of a step that say what happened and why. */
const reasonTones = new Set(['hit', 'fault', 'segfault', 'probe', 'remark', 'choose', 'tie']);
const mostReasons = 12;

function rightAnswer({faults, victims, pattern}: Answer, judgement: Judgement): string {
	return listed([
		...faults === undefined && pattern === undefined ? [] : [counted(judgement.faults, 'fault')],
		...victims === undefined ? [] : [counted(judgement.evictions, 'victim')],
	]);
}

function claimAndFact({mistake, evictsAbsentPage, timeline}: MistakeContext): string {
	if ('claimed' in mistake) {
		return `you have a ${mistake.claimed}, but it is a ${mistake.actual}`;
	}

	const {pages} = timeline.run.trace;
	const claimed = mistake.claimedVictim === none ? 'nothing' : `page ${pages.label(mistake.claimedVictim)}`;
	const actual = `${evictsAbsentPage ? 'it is not in memory. Page' : 'page'} ${pages.label(mistake.victim)} goes`;
	return `you evict ${claimed}, but ${actual}`;
}

/** What memory held before the access that went wrong, and why the simulator did what it did. */
function mistakeLines(context: MistakeContext): string[] {
	const {mistake, heldBefore, timeline} = context;
	const held = heldBefore.map(page => page === none ? 'nothing' : timeline.run.trace.pages.label(page));
	const story = wholeStep(timeline, 1000, 200).filter(({tone}) => reasonTones.has(tone));
	const reasons = story.length > mostReasons ? story.filter(({tone}) => tone !== 'probe') : story;
	return [
		`It first goes wrong at access ${mistake.step}: ${claimAndFact(context)}.`,
		`  Before it, the frames hold ${held.join(', ')}${timeline.state.frames.count > held.length ? ', ...' : '.'}`,
		...reasons.slice(0, mostReasons).map(({lines}) => `  ${lines[0]}`),
	];
}

function tieSentence({step, claimedVictim, victim}: VictimMistake, {trace: {pages}, options}: Run): string {
	const choices = `you evict page ${pages.label(claimedVictim)} where pagestep evicts page ${pages.label(victim)}`;
	const why = options.policy === 'random' ? 'To Random all pages tie' : 'That is a tie';
	return `At access ${step} ${choices}. ${why}, so either is right.`;
}

function aboutSeed({victims}: Answer, {options: {policy, seed}}: Run): string[] {
	const advice = 'To check draws of your own, give them with --victims.';
	return policy === 'random' && victims === undefined ? [`Random's result is that of --seed ${seed}. ${advice}`] : [];
}

function aboutChance(answer: Answer): string[] {
	const advice = 'To be sure, give the pages that you evict with --victims, or your hits and faults with --pattern.';
	return isOnlyCount(answer) ? [`A count can match by chance. ${advice}`] : [];
}

/** Past a tie that the answer settles otherwise, the stepper shows another run. */
function stepperAdvice({mistake, tie}: Judgement, suggestions: Suggestions): string {
	const howFar = tie ? ' as far as the tie' : '';
	const how = suggestions.needsPipe ? ', with the same input piped in' : '';
	return `Step through it${howFar}${how}: ${suggestions.stepper((tie ?? mistake)?.step)}`;
}

export function verdictLines(verdict: Verdict, suggestions: Suggestions): string[] {
	const {answer, run, judgement, explanations, context} = verdict;
	const {right, tie, faults, evictions} = judgement;
	const choice = tie ? `, with your choice at access ${tie.step},` : '';
	const setup = `${describeSetup(run).join(', ')}${choice} gives ${rightAnswer(answer, judgement)}`;
	const freeChoice = tie ? [tieSentence(tie, run)] : [];
	if (right) {
		return [describeInput(run), `Right: ${setup}.`, ...freeChoice, ...aboutChance(answer)];
	}

	const claimedFaults = answer.faults ?? faults;
	const named = answer.victims?.length ?? evictions;
	return [
		describeInput(run),
		`Wrong as it stands: ${setup}${claimedFaults === faults ? '' : `, not ${grouped(claimedFaults)}`}.`,
		...named === evictions ? [] : [`Your list is the wrong length: it has ${counted(named, 'victim')}.`],
		...aboutSeed(answer, run),
		...explanationSentences(explanations, answer),
		...aboutChance(answer),
		...freeChoice,
		...context ? mistakeLines(context) : [],
		stepperAdvice(judgement, suggestions),
	];
}

type WordedVerdict = {right: boolean; lines: string[]};

/** The verdict of `checkAnswer`, in words. */
export function * verdictOn(answer: Answer, run: Run, suggestions: Suggestions): Task<WordedVerdict> {
	const verdict = yield * checkAnswer(answer, run, suggestions.rerun);
	return {right: verdict.judgement.right, lines: verdictLines(verdict, suggestions)};
}
