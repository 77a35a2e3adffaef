// What the quiz says of a wrong answer. To make a `Miss`, the cursor must stand at the end of its access.
import type {AddressMistake} from '../analysis/check/judge.ts';
import {slipBehind} from '../analysis/check/slips.ts';
import {outcomeOf} from '../analysis/outcome.ts';
import {
	isOutcome, none, type EventOf, type Page,
} from '../log/events.ts';
import {
	claimText, destinationText, slipSentence, workingLines,
} from '../reports/check/translation-sentences.ts';
import {
	reasonFor, sentenceFor, tieSentence, virtualAddress,
} from '../reports/sentences.ts';
import {settingOf} from '../reports/story.ts';
import {wrap} from '../text/width.ts';
import {listed} from '../text/wording.ts';
import type {Timeline} from '../timeline/timeline.ts';

/** A question, the answer that was given, the right one, and the sentences that say why. */
export type Miss = {asked: string; given: string; answer: string; why: string[]};

const mostFramesListed = 8;

const pageName = ({run}: Timeline, page: Page): string => `page ${run.trace.pages.label(page)}`;

function accessText({step, events}: Timeline, what: string): string {
	return `Access ${step} ${outcomeOf(events).access.write ? 'writes' : 'reads'} ${what}`;
}

function tell(timeline: Timeline, index: number): string {
	return sentenceFor(timeline.events[index], settingOf(timeline, index));
}

function heldBefore(timeline: Timeline): string[] {
	const {count} = timeline.state.frames;
	if (count > mostFramesListed) {
		return [];
	}

	const held = timeline.peek(1, ({frames}) => Array.from({length: count}, (_, frame) => frames.pageIn(frame)));
	const names = held.filter(page => page !== none).map(page => pageName(timeline, page));
	return [names.length === 0 ? 'Memory was empty.' : `Memory held ${listed(names)}.`];
}

export function outcomeMiss(timeline: Timeline, claimed: string, actual: string): Miss {
	const page = pageName(timeline, outcomeOf(timeline.events).access.page);
	const outcome = tell(timeline, timeline.events.findIndex(event => isOutcome(event)));
	return {
		asked: `${accessText(timeline, page)}: hit or fault?`,
		given: `a ${claimed}`,
		answer: `a ${actual}`,
		why: [...actual === 'fault' ? heldBefore(timeline) : [], outcome],
	};
}

/** It tells why the victim goes, and why the claimed page stays if the policy looked at that and spared it. */
export function victimMiss(timeline: Timeline, claimed: Page, victim: Page): Miss {
	const {events, run: {trace}} = timeline;
	const chosenAt = events.findIndex(event => event.type === 'choose' && event.page === victim);
	const choice = events[chosenAt] as EventOf<'choose'>;
	const search = events.slice(0, chosenAt);
	const sparedAt = (page: Page): number => search.findIndex(event => event.type === 'probe' && event.page === page);
	const probes = [sparedAt(claimed), sparedAt(victim)].filter(index => index !== -1).toSorted((a, b) => a - b);
	const tie = tieSentence(choice, trace);
	return {
		asked: `${accessText(timeline, pageName(timeline, outcomeOf(events).access.page))}: which page goes?`,
		given: pageName(timeline, claimed),
		answer: pageName(timeline, victim),
		why: [
			...probes.map(index => tell(timeline, index)),
			...sparedAt(victim) === -1 ? [] : [`The search goes all the way round, to ${pageName(timeline, victim)}.`],
			reasonFor(choice, settingOf(timeline, chosenAt)),
			...tie === undefined ? [] : [tie],
		],
	};
}

export function addressMiss(timeline: Timeline, mistake: AddressMistake): Miss {
	const {run, state, events} = timeline;
	const {trace} = run;
	const {claim, destination} = mistake;
	const {access} = outcomeOf(events);
	const slip = claim.kind === 'address' && slipBehind(claim.numeral, destination.address, {trace, state, access});
	const address = virtualAddress(trace, access.page, access.offset!);
	return {
		asked: `${accessText(timeline, address)}: what is the physical address?`,
		given: claimText(claim),
		answer: destinationText(destination, run, claim),
		why: [...slip ? [slipSentence(slip)] : [], ...workingLines(mistake, timeline)],
	};
}

/** The review as plain text, which stays on the terminal after the quiz. */
export function missesText(misses: readonly Miss[], width: number): string[] {
	return misses.map(({asked, given, answer, why}) => {
		const lines = [`You said ${given}. It is ${answer}.`, why.join(' ')].flatMap(text => wrap(text, width - 2));
		return `${[...wrap(asked, width), ...lines.map(line => `  ${line}`)].join('\n')}\n\n`;
	});
}
