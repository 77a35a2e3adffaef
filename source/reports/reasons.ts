import {none} from '../log/events.ts';
import {accesses, decimal, grouped} from './wording.ts';

/** `page` is the page's label, `now` the number of the access, and the rest are the facts that the policy gave. */
type Sentence = (page: string, facts: Record<string, number>, now: number) => string;

const underHand = (page: string, frame: number): string => `Frame ${frame} holds page ${page}`;
const withBits = (page: string, {frame, use, dirty}: Record<string, number>): string => `${underHand(page, frame)} (use ${use}, dirty ${dirty})`;

/** A sentence for each rule that a policy gives as its reason. */
export const reasons = new Map(Object.entries<Sentence>({
	'may-not-go': page => `Page ${page} may not be evicted: pass over it.`,

	'loaded-first': page => `The victim is page ${page}: it was loaded first.`,

	'used-longest-ago': page => `The victim is page ${page}: it was used longest ago.`,
	'used-last': page => `The victim is page ${page}: it was used last.`,

	'needed-last': (page, {next}, now) => next === none
		? `The victim is page ${page}: it has no next use.`
		: `The victim is page ${page}: its next use, in ${accesses(next - now)}, is furthest ahead.`,

	drawn: (page, {frame}) => `The victim is page ${page}: the draw fell on frame ${frame}.`,

	'lowest-count': (page, {count}) => `The victim is page ${page}: its count, ${grouped(count)}, is the lowest.`,
	'highest-count': (page, {count}) => `The victim is page ${page}: its count, ${grouped(count)}, is the highest.`,

	'second-chance': (page, {frame}) => `${underHand(page, frame)}, use bit 1: it gets a second chance.`,
	'use-bit-clear': (page, {frame}) => `The victim is page ${page}: the hand finds its use bit clear, in frame ${frame}.`,

	'not-unused-clean': (page, facts) => `${withBits(page, facts)}: this turn wants (0, 0).`,
	'not-unused-dirty': (page, facts) => `${withBits(page, facts)}: this turn wants (0, 1) and clears use bits.`,
	'unused-clean': page => `The victim is page ${page}: the first from the hand that is unused and clean.`,
	'unused-dirty': page => `The victim is page ${page}: unused but dirty, as none was unused and clean.`,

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
