import {isOnlyCount, type Answer} from '../../analysis/check/answer.ts';
import type {Rerun} from '../../analysis/check/explanations.ts';
import type {Judgement, VictimMistake} from '../../analysis/check/judge.ts';
import {checkAnswer, type MistakeContext, type Verdict} from '../../analysis/check/verdict.ts';
import {none} from '../../log/events.ts';
import {isGiven} from '../../machine/setup.ts';
import {counted, grouped} from '../../text/numbers.ts';
import {capitalized, listed} from '../../text/wording.ts';
import type {Run} from '../../timeline/run.ts';
import type {Task} from '../../timeline/task.ts';
import {describeInput, describeSetup} from '../description.ts';
import {frameName} from '../sentence-table.ts';
import {wholeStep} from '../story.ts';
import {explanationSentences} from './explanation-sentences.ts';
import {
	addressClaimAndFact, servedSentences, slipSentence, tallyText, workingLines,
} from './translation-sentences.ts';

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

	if ('claim' in mistake) {
		return addressClaimAndFact(mistake, timeline.run);
	}

	const {pages} = timeline.run.trace;
	const claimed = mistake.claimedVictim === none ? 'nothing' : `page ${pages.label(mistake.claimedVictim)}`;
	const actual = `${evictsAbsentPage ? 'it is not in memory. Page' : 'page'} ${pages.label(mistake.victim)} goes`;
	return `you evict ${claimed}, but ${actual}`;
}

/** The frames of a given machine may have any numbers, so they are named. */
function heldSentence({heldBefore, timeline: {run, state}}: MistakeContext): string {
	const held = heldBefore.map((page, frame) => {
		const label = page === none ? 'nothing' : run.trace.pages.label(page);
		return isGiven(run.options) ? `${label} (${frameName(frame, {state})})` : label;
	});
	return `Before it, the frames hold ${held.join(', ')}${state.frames.count > held.length ? ', ...' : '.'}`;
}

/** What memory held before the access, unless that never changes, and why the simulator did what it did. */
function reasonLines(context: MistakeContext): string[] {
	const {timeline} = context;
	const story = wholeStep(timeline, 1000, 200).filter(({tone}) => reasonTones.has(tone));
	const reasons = story.length > mostReasons ? story.filter(({tone}) => tone !== 'probe') : story;
	const held = timeline.run.options.frozen ? [] : [heldSentence(context)];
	return [...held, ...reasons.slice(0, mostReasons).map(({lines}) => lines[0])];
}

function mistakeLines(context: MistakeContext): string[] {
	const {mistake, slip, timeline} = context;
	const why = 'claim' in mistake ? workingLines(mistake, timeline) : reasonLines(context);
	return [
		`It first goes wrong at access ${mistake.step}: ${claimAndFact(context)}.`,
		...why.map(line => `  ${line}`),
		...slip ? [slipSentence(slip)] : [],
	];
}

function tieSentence({step, claimedVictim, victim}: VictimMistake, {trace: {pages}, options}: Run): string {
	const choices = `you evict page ${pages.label(claimedVictim)} where pagestep evicts page ${pages.label(victim)}`;
	const why = options.policy === 'random' ? 'To Random all pages tie' : 'That is a tie';
	return `At access ${step} ${choices}. ${why}, so either is right.`;
}

function aboutSeed({victims, physical}: Answer, {options: {policy, seed, frozen}}: Run): string[] {
	const advice = 'To check draws of your own, give them with --victims.';
	const isLeftToSeed = policy === 'random' && !frozen && (victims ?? physical) === undefined;
	return isLeftToSeed ? [`Random's result is that of --seed ${seed}. ${advice}`] : [];
}

function aboutTlb({pattern}: Answer, {options}: Run): string[] {
	return pattern && options.tlb > 0 ? ['--pattern is about page faults. A TLB miss on a present page is a hit.'] : [];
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

/** Right or wrong, and what the run gives for each part of the answer. */
function summaryLines({answer, run, judgement}: Verdict): string[] {
	const {right, tie, faults, translations} = judgement;
	const opening = right ? 'Right' : 'Wrong under these rules';
	const setup = describeSetup(run).join(', ');
	const tally = answer.physical && tallyText(translations, answer.physical.length);
	const counts = rightAnswer(answer, judgement);
	if (counts === '') {
		return [`${opening}: ${tally} (${setup}).`];
	}

	const choice = tie ? `, with your choice at access ${tie.step},` : '';
	const claimed = (answer.faults ?? faults) === faults ? '' : `, not ${grouped(answer.faults!)}`;
	return [`${opening}: ${setup}${choice} gives ${counts}${claimed}.`, ...tally ? [`${capitalized(tally)}.`] : []];
}

export function verdictLines(verdict: Verdict, suggestions: Suggestions): string[] {
	const {answer, run, judgement, explanations, context} = verdict;
	const {right, tie, evictions, translations} = judgement;
	const summary = [describeInput(run), ...summaryLines(verdict)];
	const freeChoice = tie ? [tieSentence(tie, run)] : [];
	if (right) {
		return [...summary, ...freeChoice, ...servedSentences(translations, run), ...aboutChance(answer)];
	}

	const named = answer.victims?.length ?? evictions;
	return [
		...summary,
		...aboutSeed(answer, run),
		...aboutTlb(answer, run),
		...explanationSentences(explanations, answer),
		...named === evictions ? [] : [`Your list is the wrong length: it has ${counted(named, 'victim')}.`],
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
