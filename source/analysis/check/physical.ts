// Answers to "what is the physical address?", for `check --physical` and for the quiz.
import {none, type Event, type Page} from '../../log/events.ts';
import type {State} from '../../log/state.ts';
import type {Setup} from '../../machine/setup.ts';
import {numeralIn, type Numeral} from '../../options/numerals.ts';
import {machineFacts} from '../machine-facts.ts';
import {frameOfAccess, outcomeOf} from '../outcome.ts';

/** An address keeps the base that it was written in, which may explain a mistake. */
export type Claim = {kind: 'fault' | 'segfault'} | {kind: 'address'; numeral: Numeral};

/** What an access comes to. A fault has an address too, if it is served. */
export type Destination = {result: 'hit' | 'fault' | 'segfault'; address: bigint | undefined};

const phrases = [
	[/\b(?:seg(?:mentation)?|protection)[ _-]?(?:fault|violation)\b/gi, 'segfault'],
	[/\bnot[ _-]valid\b/gi, 'invalid'],
	[/\bpage[ _-]?fault\b/gi, 'fault'],
] as const;

/** Makes one word of each phrase, such as "page fault", so that a list can be split at its spaces. */
export function withPhrasesJoined(text: string): string {
	return phrases.reduce((joined, [phrase, word]) => joined.replaceAll(phrase, word), text);
}

/** Undefined if the text is not one answer. */
export function claimIn(text: string): Claim | undefined {
	const word = withPhrasesJoined(text.trim()).toLowerCase();
	if (['segfault', 'seg', 'invalid'].includes(word)) {
		return {kind: 'segfault'};
	}

	if (word === 'fault' || word === 'f') {
		return {kind: 'fault'};
	}

	const numeral = numeralIn(word);
	return numeral === undefined ? undefined : {kind: 'address', numeral};
}

/** How to write an answer, for someone whose text was none. */
export function claimAdvice(text: string): string {
	const isBareHex = /^[\da-f]{1,16}$/i.test(text.trim());
	return isBareHex ? `For hex, write 0x${text.trim()}.` : 'Write 31, 0x1f, 1FH, fault or segfault.';
}

export function destinationOf(events: readonly Event[], {trace}: Setup, {frameNumbers}: State): Destination {
	const {result, access} = outcomeOf(events);
	const frame = frameOfAccess(events);
	const start = frame === undefined ? undefined : BigInt(frameNumbers.numberOf(frame)) * BigInt(trace.pageSize!);
	return {
		result: result === 'soft' ? 'fault' : result!,
		address: start === undefined ? undefined : start + BigInt(access.offset!),
	};
}

/** Whether every valid page is in memory, as in OSTEP's exercises. There "fault" can mean only a segfault. */
function hasNoPageOnDisk(setup: Setup): boolean {
	const {permissions: {valid}, residentAtStart} = machineFacts(setup);
	return residentAtStart.size === (valid?.reduce((sum, bit) => sum + bit, 0) ?? setup.trace.pages.count);
}

/** A fault that is served has two right answers: that it faults, and the address that it comes to in the end. */
export function isRightClaim(claim: Claim, {result, address}: Destination, setup: Setup): boolean {
	if (claim.kind === 'address') {
		return BigInt(claim.numeral) === address;
	}

	return claim.kind === result || (result === 'segfault' && hasNoPageOnDisk(setup));
}

/** The page that must be evicted for an access to come to the claimed address, or `none`. */
export function victimImplied(claim: Claim | undefined, {trace}: Setup, state: State): Page {
	if (claim?.kind !== 'address') {
		return none;
	}

	const frame = state.frameNumbers.indexOf(Number(BigInt(claim.numeral) / BigInt(trace.pageSize!)));
	return frame === none ? none : state.frames.pageIn(frame);
}
