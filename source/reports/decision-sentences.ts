// Sentences about what a policy decides. The words for each rule are in the file of the policy that gives it.
import {internal} from '../log/containers/specs.ts';
import type {EventOf, Reason} from '../log/events.ts';
import type {State} from '../log/state.ts';
import {candidateSentences} from '../policies/candidates.ts';
import type {VictimReason, VictimWords} from '../policies/policy.ts';
import {tieClauses} from '../policies/ranking.ts';
import {policies} from '../policies/registry.ts';
import {userReasons} from '../policies/user/adapter.ts';
import {grouped} from '../text/numbers.ts';
import {capitalized, listed} from '../text/wording.ts';
import type {Trace} from '../traces/trace.ts';
import {machineRemarks} from './machine-sentences.ts';
import {
	factsOf, frameName, type SentenceTable, type Setting,
} from './sentence-table.ts';

type Choice = EventOf<'choose' | 'tlb-choose'>;

function byRule<T>(tables: ReadonlyArray<Readonly<Record<string, T>>>): Map<string, T> {
	return new Map(tables.flatMap(table => Object.entries(table)));
}

// The rule alone finds the words, so a saved log is told without running its policy.
const victimReasons = byRule([userReasons, ...policies.map(policy => policy.victimReasons)]);
const ruleSentences = byRule([candidateSentences, machineRemarks, ...policies.map(policy => policy.sentences ?? {})]);

/** For a rule that this version does not know, as in a log that another program wrote. */
const unknownRule = ({rule}: Reason, label: string): string => `Page ${label}: ${rule}.`;

function ruleSentence(event: Reason, label: string, {state}: Setting): string {
	const facts = factsOf(event);
	const frame = event.facts?.frame === undefined ? '?' : state.frameNumbers.label(facts.frame);
	return ruleSentences.get(event.rule)?.(label, facts, frame) ?? unknownRule(event, label);
}

const onlyEntry: VictimReason = ({it}) => `${it} is the only one in the set`;

/** The sentence that a user's policy gave. It is told as it was written. */
const givenReason = (event: Choice): string | undefined => event.type === 'choose' ? event.reason : undefined;

function victimReasonOf({type, rule}: Choice, {options}: Setting): VictimReason | undefined {
	const isDirectMapped = (options.tlbWays ?? options.tlb) === 1;
	return type === 'tlb-choose' && isDirectMapped ? onlyEntry : victimReasons.get(rule);
}

/** The frame, or the entry of the TLB, that the facts of a choice name. */
function placeOf(event: Choice, setting: Setting): string {
	const {frame} = factsOf(event);
	return event.type === 'choose' && frame >= 0 ? frameName(frame, setting) : `entry ${frame}`;
}

/** Pages are locked by `--lock`, and under a scheduler also while they wait for the disk. */
function hasLockedPages(setting: Setting): boolean {
	if (setting.options.lock !== undefined) {
		return true;
	}

	const waitingForDisk = ({lists}: State): number => lists.get(internal.diskQueue)?.instances[0][0].size ?? 0;
	return setting.trace.starts !== undefined && setting.lookBack(waitingForDisk) > 0;
}

/** Makes a sentence of a clause about a choice, which holds only among the pages that are not locked. */
function qualified(clause: string, {type}: Choice, setting: Setting): string {
	const isQualified = type === 'choose' && hasLockedPages(setting);
	return isQualified ? `Of the unlocked pages, ${clause}.` : `${capitalized(clause)}.`;
}

/** Names the victim, and then gives the reason: "The victim is page 7: it was loaded first." */
function choiceSentence(event: Choice, label: string, setting: Setting): string {
	const given = givenReason(event);
	if (given !== undefined) {
		return `The victim is page ${label}: ${given}`;
	}

	const frame = placeOf(event, setting);
	const words: VictimWords = {
		it: 'it', its: 'its', itsFrame: frame, frame,
	};
	const reason = victimReasonOf(event, setting)?.(words, factsOf(event));
	if (reason === undefined) {
		return unknownRule(event, label);
	}

	const opening = `${event.type === 'choose' ? 'the victim is' : 'the TLB replaces the entry of'} page ${label}`;
	if (typeof reason === 'string') {
		return qualified(`${opening}: ${reason}`, event, setting);
	}

	const {is, because} = reason;
	return qualified(because === undefined ? `${opening}: ${is}` : `${opening}, ${is}: ${because}`, event, setting);
}

/** The reason for a victim as a sentence of its own: "Page 7 was loaded first." */
export function reasonFor(event: Choice, setting: Setting): string {
	const given = givenReason(event);
	if (given !== undefined) {
		return given;
	}

	const label = setting.trace.pages.label(event.page);
	const page = `page ${label}`;
	const frame = placeOf(event, setting);
	const words: VictimWords = {
		it: page, its: `${page}'s`, itsFrame: `${frame}, which holds ${page}`, frame,
	};
	const reason = victimReasonOf(event, setting)?.(words, factsOf(event));
	if (reason === undefined) {
		return unknownRule(event, label);
	}

	if (typeof reason === 'string') {
		return qualified(reason, event, setting);
	}

	const {is, because} = reason;
	return qualified(because === undefined ? `${page} is ${is}` : `${page} is ${is}: ${because}`, event, setting);
}

const ties = byRule([tieClauses]);
const mostTiesNamed = 4;

export function tieSentence({tied = [], moreTied, tie = ''}: EventOf<'choose'>, {pages}: Trace): string | undefined {
	if (tied.length === 0) {
		return undefined;
	}

	const names = tied.slice(0, mostTiesNamed).map(page => `page ${pages.label(page)}`);
	if (tied.length > mostTiesNamed) {
		names.push(moreTied ? 'many more' : `${grouped(tied.length - mostTiesNamed)} more`);
	}

	return `Tied with ${listed(names)}: ${ties.get(tie) ?? 'one goes'} (--tie ${tie}).`;
}

export const decisionSentences = {
	probe: ruleSentence,
	choose: choiceSentence,
	'tlb-choose': choiceSentence,
	remark: ruleSentence,
} satisfies Partial<SentenceTable>;
