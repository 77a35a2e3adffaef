import {none} from '../log/events.ts';
import {
	accesses, binary, decimal, grouped,
} from '../text/numbers.ts';

/** `page` is the page's label, and the facts are those that came with the rule. */
type Sentence = (page: string, facts: Record<string, number>) => string;

const underHand = (page: string, frame: number): string => `Frame ${frame} holds page ${page}`;
const withBits = (page: string, {frame, use, dirty}: Record<string, number>): string => `${underHand(page, frame)} (use ${use}, dirty ${dirty})`;

/** A sentence for each rule that a policy, or the placing of a page, gives as its reason. */
export const reasons = new Map(Object.entries<Sentence>({
	'may-not-go': page => `Page ${page} may not be evicted: pass over it.`,
	'skip-locked': page => `Page ${page} is locked: pass over it, and over any locked pages that follow it.`,

	'loaded-first': page => `The victim is page ${page}: it was loaded first.`,
	'loaded-last': page => `The victim is page ${page}: it was loaded last.`,

	'head-used': page => `Page ${page} is at the head, but its use bit is set: it gets a second chance.`,
	'head-unused': page => `The victim is page ${page}: it is at the head, with its use bit clear.`,

	'used-longest-ago': page => `The victim is page ${page}: it was used longest ago.`,
	'used-last': page => `The victim is page ${page}: it was used last.`,

	'needed-furthest': (page, {ahead}) => `The victim is page ${page}: ${ahead === none ? 'it has no next use' : `its next use, in ${accesses(ahead)}, is furthest ahead`}.`,
	'needed-soonest': (page, {ahead}) => `The victim is page ${page}: ${ahead === none ? 'no page has a next use' : `its next use, in ${accesses(ahead)}, comes soonest`}.`,

	drawn: (page, {frame}) => `The victim is page ${page}: the draw fell on frame ${frame}.`,

	'lowest-count': (page, {count}) => `The victim is page ${page}: its count, ${grouped(count)}, is the lowest.`,
	'highest-count': (page, {count}) => `The victim is page ${page}: its count, ${grouped(count)}, is the highest.`,

	'second-chance': (page, {frame}) => `${underHand(page, frame)}, use bit 1: it gets a second chance.`,
	'use-bit-clear': (page, {frame}) => `The victim is page ${page}: the hand finds its use bit clear, in frame ${frame}.`,

	'count-down': (page, {frame, count}) => `${underHand(page, frame)}, count ${count}: count down and pass on.`,
	'count-spent': (page, {frame}) => `The victim is page ${page}: the hand finds its count at 0, in frame ${frame}.`,

	'not-unused-clean': (page, facts) => `${withBits(page, facts)}: this turn wants (0, 0).`,
	'not-unused-dirty': (page, facts) => `${withBits(page, facts)}: this turn wants (0, 1) and clears use bits.`,
	'unused-clean': page => `The victim is page ${page}: the first from the hand that is unused and clean.`,
	'unused-dirty': page => `The victim is page ${page}: unused but dirty, as none was unused and clean.`,

	'write-and-pass': (page, {frame}) => `${underHand(page, frame)}, unused but dirty: write it out and pass on.`,
	'cannot-write': page => `The victim is page ${page}: it is unused, and swap has no block to clean it into.`,

	'tick-clears': (_, facts) => `The timer ticks, after ${accesses(facts.accesses)}: every use bit is cleared.`,
	'lowest-class': (page, {rank}) => `The victim is page ${page}: its class, ${rank} (use ${rank >> 1}, dirty ${rank & 1}), is the lowest.`,
	'tick-shifts': (_, facts) => `The timer ticks, after ${accesses(facts.accesses)}: each use bit is shifted into its page's age.`,
	'lowest-age': (page, {rank}) => `The victim is page ${page}: its use bit and age, ${rank >> 8} and ${binary(rank & 255)}, are the lowest.`,
	'lowest-age-alone': (page, {rank}) => `The victim is page ${page}: its age, ${binary(rank)}, is the lowest.`,

	'outside-window': (page, {window}) => `The victim is page ${page}: it was not used in the last ${accesses(window)}.`,
	'faults-rare': (_, {gap, window}) => `It is ${accesses(gap)} since the last fault, more than the window of ${window}: shrink.`,
	'faults-frequent': (_, {gap, window}) => `It is ${accesses(gap)} since the last fault, within the window of ${window}: do not shrink.`,
	'at-ceiling': page => `The victim is page ${page}: at the ceiling of frames, it was used longest ago.`,
	'unused-since-fault': page => `The victim is page ${page}: it was not used since the last fault.`,

	'stamp-used': (page, {frame}) => `${underHand(page, frame)}, use bit 1: stamp it with the time and pass on.`,
	'in-window': (page, {frame, age, window}) => `${underHand(page, frame)}, aged ${age}: it is within the window of ${window}.`,
	'old-but-dirty': (page, {frame, age}) => `${underHand(page, frame)}, aged ${age} but dirty: write it out and pass on.`,
	'old-and-clean': (page, {age, window}) => `The victim is page ${page}: it is clean and aged ${age}, past the window of ${window}.`,
	'first-clean': page => `The victim is page ${page}: a turn found none old and clean, and it is the first clean one.`,
	'none-clean': page => `The victim is page ${page}: no page is clean, and it is under the hand.`,

	marked: page => `Page ${page} is marked: unmark it and pass on.`,
	unmarked: page => `The victim is page ${page}: it is the first from the hand that is unmarked.`,

	'ghost-in-a1out': page => `Page ${page} is a ghost in A1out: wanted again, it will enter Am.`,
	'a1in-over': (page, {size, share}) => `The victim is page ${page}, the oldest in A1in: A1in holds ${grouped(size)}, over its share of ${grouped(share)}.`,
	'a1in-within': (page, {size, share}) => `The victim is page ${page}, the oldest in Am: A1in holds ${grouped(size)}, within its share of ${grouped(share)}.`,
	'none-in-other': page => `The victim is page ${page}, the oldest in its list: the other has no page to give.`,

	'room-for-lir': page => `There is room for another LIR page, so page ${page} becomes one.`,
	'back-in-stack': page => `Page ${page} is back while still in S: it becomes LIR, in place of the one at the bottom.`,
	pruned: page => `Page ${page} is HIR, and the bottom of S must be LIR: prune it.`,
	'front-of-q': page => `The victim is page ${page}: it is the oldest HIR page in Q.`,
	'bottom-lir': page => `The victim is page ${page}, the oldest LIR page: Q has no page to give.`,

	'ghost-to-main': page => `Page ${page} is in the ghost queue: wanted again, it will enter the main queue.`,
	'proven-in-small': (page, {count}) => `Page ${page} heads the small queue with count ${count}: it has earned the main queue.`,
	'unproven-in-small': (page, {count}) => `The victim is page ${page}: it heads the small queue with count ${count}, under 2.`,
	'round-again': (page, {count}) => `Page ${page} heads the main queue with count ${count}: it goes round with one less.`,
	'spent-in-main': page => `The victim is page ${page}: it heads the main queue with count 0.`,

	'frame-of-color': (page, {color, frame}) => `Page ${page} has color ${color}, and so has free frame ${frame}.`,
	'no-frame-of-color': (page, {color}) => `Page ${page} has color ${color}, but no frame of that color is free.`,
	'no-room-to-reclaim': page => `For page ${page} to be resident again, another must go.`,

	'ghost-in-b1': page => `Page ${page} is a ghost in B1: a larger T1 would have kept it.`,
	'ghost-in-b2': page => `Page ${page} is a ghost in B2: a larger T2 would have kept it.`,
	't1-over-target': (page, {t1, p}) => t1 > p
		? `The victim is page ${page}, the oldest in T1: T1 holds ${grouped(t1)}, over its target p = ${decimal(p)}.`
		: `The victim is page ${page}, the oldest in T1: T1 is at its target p = ${decimal(p)} and the ghost was in B2.`,
	't1-within-target': (page, {t1, p}) => `The victim is page ${page}, the oldest in T2: T1 holds ${grouped(t1)}, within its target p = ${decimal(p)}.`,
	'none-in-t1': page => `The victim is page ${page}, the oldest in T2: T1 has no page to give.`,
	'none-in-t2': page => `The victim is page ${page}, the oldest in T1: T2 has no page to give.`,
}));

/** How each `--tie` rule completes "Tied with page 3; ...". */
export const tieRules = new Map([
	['oldest', 'the one loaded first goes'],
	['newest', 'the one loaded last goes'],
	['lru', 'the one used longest ago goes'],
	['frame', 'the one in the lowest frame goes'],
]);
