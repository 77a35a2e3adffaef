import {none} from '../../log/events.ts';
import type {Run} from '../../timeline/run.ts';
import type {Task} from '../../timeline/task.ts';
import {Timeline} from '../../timeline/timeline.ts';
import {describeInput, describeSetup} from '../description.ts';
import {wholeStep} from '../story.ts';
import {counted, grouped, listed} from '../wording.ts';
import type {Answer} from './answer.ts';
import {explanationsOf} from './explanations.ts';
import {
	following, judge, type Judgement, type Slip,
} from './judge.ts';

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

function tieSentence({step, claimedVictim, victim}: Extract<Slip, {victim: number}>, {trace: {pages}, options}: Run): string {
	const why = options.policy === 'random' ? 'To Random all pages tie' : 'That is a tie';
	return `At access ${step} you evict page ${pages.label(claimedVictim)} where pagestep evicts page ${pages.label(victim)}. ${why}, so either is right.`;
}

function aboutLuck({victims}: Answer, {options: {policy, seed}}: Run): string[] {
	return policy === 'random' && victims === undefined ? [`Random's result is that of --seed ${seed}. To check draws of your own, give them with --victims.`] : [];
}

/** Judges an answer, and says why it differs if it does. `command` opens the stepper on the same run. */
export function * verdictOn(answer: Answer, run: Run, command: string): Task<{right: boolean; lines: string[]}> {
	const strict = yield * judge(answer, run);
	const followed = following(answer, run);
	const judgement = strict.right || followed === run ? strict : yield * judge(answer, followed);
	const {right, slip, evictions} = judgement;
	const tie = strict.slip && 'victim' in strict.slip && strict.slip.step < (slip?.step ?? Number.POSITIVE_INFINITY) ? strict.slip : undefined;
	const setup = `${describeSetup(run).join(', ')}${tie ? `, with your choice at access ${tie.step},` : ''} gives ${rightAnswer(answer, judgement)}`;
	const freeChoice = tie ? [tieSentence(tie, run)] : [];
	if (right) {
		return {right, lines: [describeInput(run), `Right: ${setup}.`, ...freeChoice]};
	}

	const miscounted = answer.victims !== undefined && answer.victims.length !== evictions;
	return {
		right,
		lines: [
			describeInput(run),
			`Wrong as it stands: ${setup}${answer.faults === undefined || answer.faults === judgement.faults ? '' : `, not ${grouped(answer.faults)}`}.`,
			...miscounted ? [`Your list is the wrong length: it has ${counted(answer.victims!.length, 'victim')}.`] : [],
			...aboutLuck(answer, run),
			...yield * explanationsOf(answer, run),
			...slip ? [...freeChoice, ...yield * describeSlip(slip, followed)] : [],
			// Past a tie that the answer settles otherwise, the stepper shows another run.
			slip ? `Step through it${tie ? ' as far as the tie' : ''}: ${command} --at ${(tie ?? slip).step}` : `Step through it: ${command}`,
		],
	};
}
