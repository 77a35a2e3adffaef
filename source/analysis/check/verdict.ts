import {none, type Page} from '../../log/events.ts';
import type {Run} from '../../timeline/run.ts';
import type {Task} from '../../timeline/task.ts';
import {Timeline} from '../../timeline/timeline.ts';
import {outcomeOf} from '../outcome.ts';
import type {Answer} from './answer.ts';
import {explanationsOf, type Guess, type Rerun} from './explanations.ts';
import {judge, type Judgement, type Mistake} from './judge.ts';
import {slipBehind, type Slip} from './slips.ts';

/** The machine around the access at which an answer first goes wrong. */
export type MistakeContext = {
	mistake: Mistake;
	/** The page in each of the first frames before that access, or `none`. */
	heldBefore: Page[];
	/** Whether the answer evicts a page that is not in memory. */
	evictsAbsentPage: boolean;
	/** What may have led to a wrong physical address. */
	slip: Slip | undefined;
	/** It stands at the end of that access. */
	timeline: Timeline;
};

export type Verdict = {
	answer: Answer;
	run: Run;
	judgement: Judgement;
	/** The ways in which a wrong answer could be right, the likeliest first. */
	explanations: Guess[];
	context?: MistakeContext;
};

const mostFramesListed = 16;

function slipOf(mistake: Mistake, {run: {trace}, state, events}: Timeline): Slip | undefined {
	if (!('claim' in mistake) || mistake.claim.kind !== 'address') {
		return undefined;
	}

	const {access} = outcomeOf(events);
	return slipBehind(mistake.claim.numeral, mistake.destination.address, {trace, state, access});
}

function * contextOf(mistake: Mistake, run: Run): Task<MistakeContext> {
	const timeline = new Timeline(run);
	yield * timeline.seek(mistake.step - 1);
	const {frames} = timeline.state;
	const length = Math.min(frames.count, mostFramesListed);
	const heldBefore = Array.from({length}, (_, frame) => frames.pageIn(frame));
	const claimedVictim = 'claimedVictim' in mistake ? mistake.claimedVictim : none;
	const evictsAbsentPage = claimedVictim !== none && frames.frameOf(claimedVictim) === none;
	yield * timeline.seek(mistake.step);
	return {
		mistake, heldBefore, evictsAbsentPage, slip: slipOf(mistake, timeline), timeline,
	};
}

/** Judges an answer. If it is wrong, this finds where, and how it may have come about. */
export function * checkAnswer(answer: Answer, run: Run, rerun: Rerun): Task<Verdict> {
	const judgement = yield * judge(answer, run);
	const {right, mistake} = judgement;
	const explanations = right ? [] : yield * explanationsOf(answer, run, rerun);
	const context = mistake && (yield * contextOf(mistake, judgement.run));
	return {
		answer, run, judgement, explanations, context,
	};
}
