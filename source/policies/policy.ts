import type {Bits} from '../log/containers/bits.ts';
import type {Column} from '../log/containers/column.ts';
import type {PageList} from '../log/containers/page-lists.ts';
import type {Register} from '../log/containers/register.ts';
import type {ColumnSpec, ListsSpec, RegisterSpec} from '../log/containers/specs.ts';
import type {
	Facts, Frame, Page, Recorder,
} from '../log/events.ts';
import type {Store} from '../log/store.ts';

/**
What is known of a preloaded page. A policy's preloaded pages count as its accesses just before access 1, so the
`time` of the one used last is 0, that of the one before it is -1, and so on.
*/
export type Preloaded = {use: number; count: number; time: number};

/** A policy only ranks pages. It is told what happens to them, and names a victim when asked. */
export type Policy = {
	/** A page that is not in memory was accessed. This comes before any victim is chosen for it. */
	onMiss?(page: Page): void;
	onLoad?(page: Page): void;
	/** A page in memory was accessed. The access that loads a page does not count as a hit. */
	onHit?(page: Page): void;
	/** A page is gone: `evicted` as a victim, or `released` because its process has ended or is swapped out. */
	onRemove?(page: Page, why: 'evicted' | 'released'): void;
	/** After `onLoad` for all the pages of `--preload`, this is called for each, from the one used longest ago. */
	onPreload?(page: Page, given: Preloaded): void;
	/** An access is over and its bits are set: the moment for a timer's tick, or to drop pages unasked. */
	afterAccess?(page: Page): void;
	/**
	Picks a page for which `mayEvict` holds; there always is one. It must emit a `choose` event with its reason.
	`incoming` is the page that needs the frame, or `none` if a frame is only being freed.
	*/
	chooseVictim(incoming: Page): Page;
};

export type TieRule = 'oldest' | 'newest' | 'lru' | 'frame';

export type PolicyOptions = {
	frames: number;
	tie: TieRule | undefined;
	useBitOnLoad: number;
	keepCounts: boolean;
	clockMax: number | undefined;
	singleSweep: boolean;
	ageOnly: boolean;
	hand: number | undefined;
	tick: number | undefined;
	window: number;
	seed: number;
	draws: number;
};

/** Accesses are numbered from 1. A next use that never comes is `none`. */
export type Future = {now(): number; nextUse(page: Page): number};

/** Frames that are next to each other. */
type FrameRange = {readonly first: Frame; readonly count: number};

/** `numberOf` gives the number that the user knows a frame by, which differs only in a given machine. */
type FrameContents = {pageIn(frame: Frame): Page; frameOf(page: Page): Frame; numberOf(frame: Frame): number};

/** The pages of `--lock`. With this and each list's `unlocked`, a search for a victim need not visit them. */
export type LockedPages = {
	/** Whether a page is one of them, in memory or not. */
	has(page: Page): boolean;
	/** The next of these frames, going round, in which none of them is present. There must be one. */
	unlockedFrameAfter(frame: Frame, frames: FrameRange): Frame;
};

/** All that a policy may know and do. State kept anywhere but in these containers would be lost on a rewind. */
export type PolicyContext = {
	readonly options: PolicyOptions;
	/** Names its random numbers, so that the TLB's differ from memory's under one seed. */
	readonly stream: string;
	readonly log: Recorder;
	/** How many pages it may keep in memory. */
	readonly size: number;
	/** The frames that hold its pages. */
	readonly frames: FrameRange & FrameContents;
	/** Where a clock's hand starts. */
	readonly firstHand: Frame;
	/** For private indexes, which are saved with checkpoints but not logged. */
	readonly scratch: Store;
	/** Undefined without `--lock`. */
	readonly locks: LockedPages | undefined;

	/** The number of the access that is being made, counting those of every process. It is 0 before the first. */
	now(): number;
	/** A page's name as the log has it, with its process. */
	nameOf(page: Page): string;
	/** False for `none`, and for a page that is locked or not present, as on its way in. */
	mayEvict(page: Page): boolean;
	/** Asks for the future. A policy that does must say `foresees` in its definition. */
	foresee(): Future;
	/** When an answer is being checked: the page to take instead, if it ties with the victim. */
	prefer?(): Page;

	/** Evicts a page that no fault asked for. With swap full, a process is killed instead, so any page may go. */
	evict(page: Page): void;
	/** Writes a dirty page to swap and leaves it in memory, clean. Returns false if swap is full. */
	writeOut(page: Page): boolean;

	// Recorded containers. Each shows in the policy's panel, and each change to one is an event.
	bit(name: 'use' | 'dirty'): Bits;
	column(spec: Omit<ColumnSpec, 'kind'>): Column;
	register(spec: Omit<RegisterSpec, 'kind' | 'instances'>): Register;
	lists(spec: Omit<ListsSpec, 'kind' | 'instances'>): PageList[];
	/** Returns the way to record the `state` of a user's policy, as JSON text. */
	userState(): (text: string) => void;

	/** A whole number for each page, in `scratch`. Instances of a policy share the array of one name. */
	scratchColumn(name: string): Int32Array;
	/** A list of pages in `scratch`. Each instance of a policy has its own. */
	scratchList(name: string): PageList;
};

/**
How a reason refers to its victim. After "The victim is page 7:" the words are "it", "its" and "frame 2". In a reason
that stands alone they are "page 7", "page 7's" and "frame 2, which holds page 7". `frame` is always "frame 2".
Both name the frame in the event's facts.
*/
export type VictimWords = {it: string; its: string; itsFrame: string; frame: string};

/** What the victim is, such as "the oldest in T1", and perhaps why that decides. */
export type VictimRole = {is: string; because?: string};

/** Why a page is the victim: its role, or a clause with no capital and no full stop that uses one of the words. */
export type VictimReason = (words: VictimWords, facts: Facts) => string | VictimRole;

/** The whole sentence of a `probe` or a `remark`. `page` and `frame` are labels, such as "7" and "2". */
export type Sentence = (page: string, facts: Facts, frame: string) => string;

/** By the name of the rule. A rule's name means the same in every policy, and saved logs hold it, so it must stay. */
export type VictimReasons = Readonly<Record<string, VictimReason>>;
export type Sentences = Readonly<Record<string, Sentence>>;

export type PolicyDefinition = {
	readonly name: string;
	readonly aliases?: readonly string[];
	/** What it does, in a line, for help, the picker and its panel. */
	readonly summary: string;
	/** The options that can change its choices. */
	readonly options?: ReadonlyArray<keyof PolicyOptions>;
	readonly foresees?: boolean;
	/** Its frames are the window unless they are given, and the grid marks the window. */
	readonly windowed?: boolean;
	/** Its resident set grows and shrinks (variable allocation), so reports give the set's mean size. */
	readonly variableSet?: boolean;
	/** For each rule of its `choose` events. */
	readonly victimReasons: VictimReasons;
	/** For each rule of its `probe` and `remark` events, apart from those of `candidates.ts`. */
	readonly sentences?: Sentences;
	/** Why no run can be made with it, if none can. */
	readonly refusal?: string;
	create(context: PolicyContext): Policy;
};
