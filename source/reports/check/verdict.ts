import {isOnlyCount, type Answer} from '../../analysis/check/answer.ts';
import {explanationsOf, type Rerun} from '../../analysis/check/explanations.ts';
import {
	judge, type Judgement, type Slip, type VictimSlip,
} from '../../analysis/check/judge.ts';
import {none} from '../../log/events.ts';
import {counted, grouped} from '../../text/numbers.ts';
import {listed} from '../../text/wording.ts';
import type {Run} from '../../timeline/run.ts';
import type {Task} from '../../timeline/task.ts';
import {Timeline} from '../../timeline/timeline.ts';
import {describeInput, describeSetup} from '../description.ts';
import {wholeStep} from '../story.ts';

/** What the verdict needs of the command line, so that what it suggests works when it is typed. */
export type Suggestions = {
	rerun: Rerun;
	/** Whether the stepper must be given the same pipe again. */
	needsPipe: boolean;
	/** The command that opens the stepper on the same run, at an access or at the start. */
	stepper(at: number | undefined): string;
};

export type Verdict = {right: boolean; lines: string[]};

const mostFramesListed = 16;

function rightAnswer({faults, victims, pattern}: Answer, judgement: Judgement): string {
	return listed([
		...faults === undefined && pattern === undefined ? [] : [counted(judgement.faults, 'fault')],
		...victims === undefined ? [] : [counted(judgement.evictions, 'victim')],
	]);
}

/** What memory held before the access that went wrong, and why the simulator did what it did. */
function * describeSlip(slip: Slip, run: Run): Task<string[]> {
	const {pages} = run.trace;
	const timeline = new Timeline(run);
	yield * timeline.seek(slip.step - 1);
	const {frames} = timeline.state;
	const held = Array.from({length: Math.min(frames.count, mostFramesListed)}, (_, frame) => frames.pageIn(frame) === none ? 'nothing' : pages.label(frames.pageIn(frame)));
	const isAbsent = 'claimedVictim' in slip && slip.claimedVictim !== none && frames.frameOf(slip.claimedVictim) === none;
	yield * timeline.seek(slip.step);
	const story = wholeStep(timeline, 1000, 200).filter(({tone}) => ['hit', 'fault', 'segfault', 'probe', 'remark', 'choose', 'tie'].includes(tone));
	const claim = 'claimed' in slip
		? `you have a ${slip.claimed}, but it is a ${slip.actual}`
		: `you evict ${slip.claimedVictim === none ? 'nothing' : `page ${pages.label(slip.claimedVictim)}`}, but ${isAbsent ? 'it is not in memory. Page' : 'page'} ${pages.label(slip.victim)} goes`;
	return [
		`It first goes wrong at access ${slip.step}: ${claim}.`,
		`  Before it, the frames hold ${held.join(', ')}${frames.count > held.length ? ', ...' : '.'}`,
		...(story.length > 12 ? story.filter(({tone}) => tone !== 'probe') : story).slice(0, 12).map(({lines}) => `  ${lines[0]}`),
	];
}

function tieSentence({step, claimedVictim, victim}: VictimSlip, {trace: {pages}, options}: Run): string {
	const why = options.policy === 'random' ? 'To Random all pages tie' : 'That is a tie';
	return `At access ${step} you evict page ${pages.label(claimedVictim)} where pagestep evicts page ${pages.label(victim)}. ${why}, so either is right.`;
}

function aboutLuck({victims}: Answer, {options: {policy, seed}}: Run): string[] {
	return policy === 'random' && victims === undefined ? [`Random's result is that of --seed ${seed}. To check draws of your own, give them with --victims.`] : [];
}

function aboutChance(answer: Answer): string[] {
	const advice = 'To be sure, give the pages that you evict with --victims, or your hits and faults with --pattern.';
	return isOnlyCount(answer) ? [`A count can match by chance. ${advice}`] : [];
}

/** Past a tie that the answer settles otherwise, the stepper shows another run. */
function invitation({slip, tie}: Judgement, suggestions: Suggestions): string {
	const howFar = tie ? ' as far as the tie' : '';
	const how = suggestions.needsPipe ? ', with the same input piped in' : '';
	return `Step through it${howFar}${how}: ${suggestions.stepper((tie ?? slip)?.step)}`;
}

/** Judges an answer, and says why it differs if it does. */
export function * verdictOn(answer: Answer, run: Run, suggestions: Suggestions): Task<Verdict> {
	const judgement = yield * judge(answer, run);
	const {right, slip, tie, faults, evictions} = judgement;
	const choice = tie ? `, with your choice at access ${tie.step},` : '';
	const setup = `${describeSetup(run).join(', ')}${choice} gives ${rightAnswer(answer, judgement)}`;
	const freeChoice = tie ? [tieSentence(tie, run)] : [];
	if (right) {
		return {right, lines: [describeInput(run), `Right: ${setup}.`, ...freeChoice, ...aboutChance(answer)]};
	}

	const claimedFaults = answer.faults ?? faults;
	const named = answer.victims?.length ?? evictions;
	return {
		right,
		lines: [
			describeInput(run),
			`Wrong as it stands: ${setup}${claimedFaults === faults ? '' : `, not ${grouped(claimedFaults)}`}.`,
			...named === evictions ? [] : [`Your list is the wrong length: it has ${counted(named, 'victim')}.`],
			...aboutLuck(answer, run),
			...yield * explanationsOf(answer, run, suggestions.rerun),
			...aboutChance(answer),
			...freeChoice,
			...slip ? yield * describeSlip(slip, judgement.run) : [],
			invitation(judgement, suggestions),
		],
	};
}
