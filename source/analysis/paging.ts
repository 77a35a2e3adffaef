// How a run's addresses are split, and what the tables on the way to a page hold, as plain data for a picture.
import {none, type Page} from '../log/events.ts';
import type {State} from '../log/state.ts';
import type {Setup} from '../machine/setup.ts';
import {
	geometryOf, hasKnownWidth, hasLevels, indicesOf, type Geometry,
} from '../machine/translation/geometry.ts';
import {PageTree} from '../machine/translation/page-tree.ts';
import {bitsFor, isPowerOfTwo} from '../options/levels.ts';
import {tlbSets} from '../traces/listed-pages.ts';

/** Whether there is an address to take apart, or at least a page number that levels split. */
export function hasTranslation({trace, options}: Setup): boolean {
	return trace.offsets !== undefined || hasLevels(options);
}

/** An entry of a table, and what lies under it. */
export type Branch = {
	/** The lowest of the run's pages under it, or `none`. At the last level, this is the entry's own page. */
	page: Page;
	/** Above the last level: whether it leads to a table, and the frame of that table if it is known. */
	hasTable: boolean;
	frame: string | undefined;
};

const known = new WeakMap<Setup['options'], Paging>();

export class Paging {
	/** Views ask for each frame that they draw, and the width of a flat table takes a pass over the pages. */
	static of({trace, options}: Setup): Paging {
		if (known.get(options)?.setup.trace !== trace) {
			known.set(options, new Paging({trace, options}));
		}

		return known.get(options)!;
	}

	readonly geometry: Geometry;
	readonly levels: number;
	/** Whether each read of a table is an event. */
	readonly countsReads: boolean;
	readonly tlbSets: number;
	/** The lowest bits of a page number, which choose its set. Undefined if the sets are no power of two. */
	readonly setBits: number | undefined;
	/** The length of the longest number of a frame that holds a table, or 0 if none is given. */
	readonly tableFrameWidth: number;
	private readonly tableFrames: ReadonlyMap<string, string>;

	private constructor(private readonly setup: Setup) {
		const {options} = setup;
		this.geometry = geometryOf(setup);
		this.levels = this.geometry.indexBits.length;
		this.countsReads = hasLevels(options);
		this.tlbSets = tlbSets(options);
		this.setBits = isPowerOfTwo(this.tlbSets) ? bitsFor(this.tlbSets) : undefined;
		this.tableFrames = new Map(options.tableFrames?.map(({path, frame}) => [path.join('.'), frame]));
		this.tableFrameWidth = [...this.tableFrames.values()].reduce((most, {length}) => Math.max(most, length), 0);
	}

	/** The bits to draw for each index. Where no width is given, an address in hex takes whole digits. */
	get indexBits(): number[] {
		const {geometry: {indexBits, pageBits, offsetBits = 0}, setup: {trace, options}} = this;
		const inDigits = (4 * Math.ceil((pageBits + offsetBits) / 4)) - offsetBits;
		return hasKnownWidth(options) || !trace.pages.hex ? indexBits : [inDigits];
	}

	/** The bits to draw for a frame: as many as are given, or else as the highest frame needs. */
	frameBits({frameNumbers}: State): number {
		return Math.max(1, this.geometry.frameBits ?? bitsFor(frameNumbers.numberOf(frameNumbers.count - 1) + 1));
	}

	indicesOf(page: Page): number[] {
		return indicesOf(this.setup.trace.pages.number(page), this.geometry);
	}

	/** Whether the table of this level on the way to a page exists. Levels count from 0 at the root. */
	hasTable(state: State, page: Page, level: number): boolean {
		return level === 0 || state.tables!.exists(this.tree.tableOf(page, level));
	}

	frameOfTable(page: Page, level: number): string | undefined {
		return this.tableFrames.get(this.indicesOf(page).slice(0, level).join('.'));
	}

	/** Any entry of the table of this level on the way to a page. */
	branch(state: State, page: Page, level: number, index: number): Branch {
		const under = this.tree.pageUnder(page, level, index);
		const frame = this.tableFrames.get([...this.indicesOf(page).slice(0, level), index].join('.'));
		const leadsOn = under !== none && level + 1 < this.levels && this.hasTable(state, under, level + 1);
		return {page: under, hasTable: leadsOn || (under === none && frame !== undefined), frame};
	}

	private get tree(): PageTree {
		return PageTree.of(this.setup.trace.pages, this.geometry);
	}
}
