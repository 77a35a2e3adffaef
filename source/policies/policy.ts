import type {Bits} from '../log/containers/bits.ts';
import type {Column} from '../log/containers/column.ts';
import type {PageList} from '../log/containers/page-lists.ts';
import type {Register} from '../log/containers/register.ts';
import type {ColumnSpec, ListsSpec, RegisterSpec} from '../log/containers/specs.ts';
import type {Frame, Page, Recorder} from '../log/events.ts';
import type {Store} from '../log/store.ts';

/** A policy only ranks pages. It hears what happens to them, and names a victim when asked. */
export type Policy = {
	/** A page that is not in memory was accessed. This comes before any victim is chosen for it. */
	onMiss?(page: Page): void;
	onLoad?(page: Page): void;
	/** A page in memory was accessed. The access that loads a page is not told again here. */
	onHit?(page: Page): void;
	/** A page is gone: `evicted` as a victim, or `released` because nobody will want it again. */
	onRemove?(page: Page, why: 'evicted' | 'released'): void;
	/** An access is over and its bits are set: the moment for a timer's tick, or to drop pages unasked. */
	afterAccess?(page: Page): void;
	/**
	Picks a page for which `mayEvict` holds; there always is one. It must emit a `choose` event with its reason.
	`incoming` is the page that needs the frame, or `none` if a frame is only being freed.
	*/
	chooseVictim(incoming: Page): Page;
};

export type TieRule = 'oldest' | 'newest' | 'lru' | 'frame';

export type PolicyOptions = {tie: TieRule | undefined; useBitOnLoad: number; seed: number};

/** All that a policy may know and do. State kept anywhere but in these containers would be lost on a rewind. */
export type PolicyContext = {
	readonly options: PolicyOptions;
	readonly log: Recorder;
	/** How many pages it may keep in memory. */
	readonly size: number;
	/** The frames that its pages stand in. */
	readonly frames: {readonly first: Frame; readonly count: number; pageIn(frame: Frame): Page; frameOf(page: Page): Frame};
	/** For private indexes, which are saved with checkpoints but not logged. */
	readonly scratch: Store;

	/** False for `none`, and for a page that is locked or already on its way out. */
	mayEvict(page: Page): boolean;
	/** The number of the access under way, counting from 1. */
	now(): number;
	/** Asks for the future: a function that gives the number of a page's next access, or `none`. */
	foresee(): (page: Page) => number;

	/** Evicts a page now, though no frame was asked for. */
	evict(page: Page): void;
	/** Writes a dirty page to swap and leaves it in memory, clean. */
	writeOut(page: Page): void;

	// Recorded containers. Each shows in the policy's panel, and each change to one is an event.
	bit(name: 'use' | 'dirty'): Bits;
	column(spec: Omit<ColumnSpec, 'kind'>): Column;
	register(spec: Omit<RegisterSpec, 'kind' | 'instances'>): Register;
	lists(spec: Omit<ListsSpec, 'kind' | 'instances'>): PageList[];

	/** A whole number for each page, in `scratch`. Instances of a policy share the array of one name. */
	scratchColumn(name: string): Int32Array;
};

export type PolicyDefinition = {
	readonly name: string;
	readonly aliases?: readonly string[];
	/** Its rule in a line, for help, the picker and its panel. */
	readonly summary: string;
	/** The options that can change its choices. */
	readonly options?: ReadonlyArray<keyof PolicyOptions>;
	create(context: PolicyContext): Policy;
};
