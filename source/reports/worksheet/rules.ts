// Each policy's rules as an exam states them: all that the answer depends on, under the conventions that were chosen.
import {policyOf} from '../../machine/setup.ts';
import type {Options} from '../../options/table.ts';
import type {TieRule} from '../../policies/policy.ts';
import {tieClauses} from '../../policies/ranking.ts';
import {accesses, counted} from '../../text/numbers.ts';
import type {Run} from '../../timeline/run.ts';

type Rules = (options: Options) => string[];

const ties = ({tie}: Options, usual: TieRule = 'oldest'): string => `If pages tie, ${tieClauses[tie ?? usual]}.`;

const useBit = ({useBitOnLoad}: Options): string => useBitOnLoad === 1
	? 'Every access sets its page\'s use bit to 1, also the access that loads the page.'
	: 'A page is loaded with use bit 0, and a hit sets the bit to 1.';

const hand = ({hand = 0}: Options): string =>
	`The hand starts at frame ${hand} and goes round the frames in rising order. It moves only to find a victim, `
	+ 'and stops one frame past it.';

const counts = ({keepCounts}: Options): string =>
	`The access that loads a page counts, and a page ${keepCounts ? 'keeps' : 'loses'} its count when it is evicted.`;

const tick = ({tick, frames}: Options): string => `A timer ticks after every ${accesses(tick ?? frames)}.`;

const lruWhenFull = 'If a fault finds no free frame, evict the page that was used longest ago.';

function clock(options: Options): string[] {
	const {clockMax, useBitOnLoad} = options;
	if (clockMax === undefined) {
		const search = 'If the use bit under the hand is 1, clear it and move on. If it is 0, evict that page.';
		return [useBit(options), hand(options), search];
	}

	return [
		`A page is loaded with count ${Math.min(useBitOnLoad, clockMax)}, and a hit adds 1, up to ${clockMax}.`,
		hand(options),
		'If the count under the hand is above 0, lower it by 1 and move on. If it is 0, evict that page.',
	];
}

const singleSweep = [
	'If the use bit under the hand is 1, clear it and move on.',
	'Otherwise, if the page is dirty, write it to disk and move on. Otherwise evict it.',
];

const searchByClass = [
	'First go round once, changing nothing, and evict the first clean page with use bit 0.',
	'If there is none, go round again for a dirty page with use bit 0, and clear each use bit that you pass.',
	'If there is still none, start over.',
];

const aging: Rules = options => [
	useBit(options),
	'A page is loaded with an 8-bit age of 0.',
	tick(options),
	'At a tick, each age shifts right, the use bit comes in on the left, and the use bit is cleared.',
	options.ageOnly
		? 'Evict the page with the lowest age, whatever its use bit.'
		: 'Evict the page with the lowest age among those with use bit 0, or among all if there are none.',
	ties(options),
];

const wsclock: Rules = options => [
	useBit(options),
	'The time is the number of the access. A page is stamped with the time when it is loaded.',
	`It is old when the time less its stamp is more than ${options.window}.`,
	hand(options),
	'If the use bit under the hand is 1, clear it, stamp the page and move on.',
	'Otherwise evict the page if it is old and clean, write it to disk and move on if it is old and dirty,',
	'and just move on if it is not old.',
	'If a whole turn finds no victim, evict the first clean page from the hand, or else the page under the hand.',
];

const arc: Rules = ({frames}) => [
	'Lists T1 and T2 hold the pages in memory, and B1 and B2 the names of those evicted from each. At first p is 0.',
	'A hit makes its page the newest of T2.',
	'A fault on a page in B1 first raises p by max(1, |B2|/|B1|), and one in B2 lowers it by max(1, |B1|/|B2|).',
	`p is not rounded, and stays from 0 to ${frames}.`,
	'Evict the oldest of T1 if |T1| > p, or if |T1| = p > 0 and the faulting page is in B2.',
	'Otherwise evict the oldest of T2. A page from B1 or B2 then enters T2, and any other enters T1.',
	`Before it enters T1, forget the oldest of B1 if T1 and B1 hold ${frames},`,
	`or else the oldest of B2 if the four lists hold ${2 * frames}.`,
];

const twoQueues: Rules = ({frames}) => [
	'A1in is a FIFO queue and Am is an LRU list.',
	`A1out remembers at most ${counted(Math.floor(frames / 2), 'page')}, the latest to be evicted from A1in.`,
	'A faulting page that is in A1out leaves it before any eviction, and enters Am. Any other enters A1in.',
	`Evict from A1in if it holds more than ${counted(Math.floor(frames / 4), 'page')}, and otherwise from Am.`,
];

const lirs: Rules = ({frames}) => [
	`The first ${counted(Math.max(1, frames - 2), 'page')} to be used will be LIR, and the others HIR.`,
	'Every access puts its page on top of stack S. Then HIR pages leave the bottom of S until a LIR page is there.',
	'A HIR page that is used while in S becomes LIR and leaves queue Q,',
	'and the LIR page at the bottom of S becomes HIR and joins the back of Q.',
	'Any other HIR page that is used goes to the back of Q.',
	'Evict the front of Q, which stays in S if it is there. If Q is empty, evict the LIR page.',
];

const s3Fifo: Rules = ({frames}) => [
	'A page is loaded with count 0, and a hit adds 1, up to 3.',
	`The ghost queue remembers at most ${counted(Math.floor(0.9 * frames), 'page')},`,
	'the latest to be evicted from the small queue.',
	'A faulting page that is a ghost leaves that queue before any eviction, and enters the main queue.',
	'Any other enters the small queue.',
	`Evict from the main queue if it holds more than ${frames - Math.floor(frames / 10)} or the small one is empty.`,
	'There the oldest page goes if its count is 0, and otherwise moves to the back with 1 less.',
	'In the small queue the oldest page goes if its count is under 2,',
	'and otherwise moves to the main queue with count 0, and the search goes on.',
];

const rulesByPolicy: Partial<Record<string, Rules>> = {
	fifo: () => ['Evict the page that was loaded first.'],
	lifo: () => ['Evict the page that was loaded last.'],
	lru: () => ['Evict the page that was used longest ago.'],
	mru: () => ['Evict the page that was used last.'],
	opt: options => [
		'Evict the page whose next use is furthest ahead. A page that is never used again counts as furthest.',
		ties(options, 'newest'),
	],
	unopt: options => ['Evict the page whose next use comes soonest.', ties(options)],
	lfu: options => ['Evict the page with the fewest accesses.', counts(options), ties(options)],
	mfu: options => ['Evict the page with the most accesses.', counts(options), ties(options)],
	clock,
	'second-chance': options => [
		useBit(options),
		'The pages stand in a queue, in order of loading.',
		'If the oldest has use bit 1, clear it, move the page to the back and look again. If it has 0, evict it.',
	],
	'enhanced-clock': options => [useBit(options), hand(options), ...options.singleSweep ? singleSweep : searchByClass],
	nru: options => [
		useBit(options),
		tick(options),
		'A tick clears every use bit. Evict the page of the lowest class, which is 2 x use bit + dirty bit.',
		ties(options),
	],
	aging,
	'working-set': ({window}) => [
		`After each access, evict every page that was not used in the last ${accesses(window)}, this one included.`,
		lruWhenFull,
	],
	pff: ({window}) => [
		`If a fault comes more than ${accesses(window)} after the last fault,`,
		'first evict every page that was used neither at that fault nor since.',
		lruWhenFull,
	],
	wsclock,
	arc,
	sieve: () => [
		'The pages stand in a queue, in order of loading. A page is loaded unmarked, and a hit marks it.',
		'To find a victim, a hand moves from old to new, removes marks, and evicts the first unmarked page.',
		'It starts at the oldest page, stops at the page after its victim, and after the newest returns to the oldest.',
	],
	'2q': twoQueues,
	lirs,
	's3-fifo': s3Fifo,
};

/** A user's policy has no rules here, so the question can only name it, and say how its bits and counts are kept. */
export function rulesOf({options}: Run): string {
	const rules = rulesByPolicy[policyOf(options).name]?.(options);
	return (rules ?? ['Evict the page that this policy chooses.', useBit(options), counts(options)]).join(' ');
}
