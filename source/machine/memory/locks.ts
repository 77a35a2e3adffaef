import {PageList, PageLists} from '../../log/containers/page-lists.ts';
import type {ListsSpec} from '../../log/containers/specs.ts';
import {
	none, unrecorded, type Frame, type Page,
} from '../../log/events.ts';
import type {LockedPages} from '../../policies/policy.ts';
import {pagesIn} from '../../traces/page-set.ts';
import {FreeSlots} from '../free-slots.ts';
import type {Mechanism} from '../mechanism.ts';
import type {Parts} from '../parts.ts';
import type {Setup} from '../setup.ts';
import {permissionsOf} from '../translation/protection.ts';
import {capacitiesOf} from './capacities.ts';
import type {FrameRange} from './free-frames.ts';

/** 1 for each page of `--lock`. */
export function lockedPages({trace, options: {lock}}: Setup): Uint8Array | undefined {
	return lock === undefined ? undefined : pagesIn(trace.pages, lock, 'lock');
}

/**
The pages of `--lock`, which are never victims. They keep their places in a policy's lists and on a clock's face,
where they count toward sizes and show on screen. Each list, and the row of frames, also has a private index that
leaves them out, so that a search for a victim can skip any number of them at once.
*/
export class Locks implements LockedPages {
	static of(parts: Parts): Locks | undefined {
		const locked = lockedPages(parts);
		return locked && new Locks(parts, locked);
	}

	/** A frame's slot is taken while a locked page is present in it. */
	private readonly frames: FreeSlots;
	private readonly indexes = new Map<string, PageLists>();

	private constructor(private readonly parts: Parts, private readonly locked: Uint8Array) {
		this.frames = new FreeSlots(parts.options.frames, parts.scratch);
	}

	has(page: Page): boolean {
		return this.locked[page] === 1;
	}

	/** A locked page has become present in the frame. */
	lock(frame: Frame): void {
		this.frames.take(frame);
	}

	/** Its process has ended, so it leaves the frame. */
	unlock(frame: Frame): void {
		this.frames.release(frame);
	}

	unlockedFrameAfter(frame: Frame, {first, count}: FrameRange): Frame {
		const later = this.frames.lowest(frame + 1);
		return later !== none && later < first + count ? later : this.frames.lowest(first);
	}

	/** One instance's lists of a family, each of which keeps its `unlocked` up to date. They must still be empty. */
	indexed(family: PageLists, instance: number): PageList[] {
		const indexes = this.indexesFor(family.spec).instances[instance];
		return indexes.map((unlocked, index) => new IndexedList(family, {instance, index}, unlocked, this));
	}

	private indexesFor(spec: ListsSpec): PageLists {
		const {state, scratch} = this.parts;
		if (!this.indexes.has(spec.name)) {
			this.indexes.set(spec.name, new PageLists(spec, state.pageCount, scratch, unrecorded));
		}

		return this.indexes.get(spec.name)!;
	}
}

/** A list that repeats each change in a second list, unless the page is locked. */
class IndexedList extends PageList {
	constructor(
		family: PageLists,
		{instance, index}: {instance: number; index: number},
		override readonly unlocked: PageList,
		private readonly locks: Locks,
	) {
		super(family, instance, index);
	}

	override pushBack(page: Page): void {
		super.pushBack(page);
		if (!this.locks.has(page)) {
			this.unlocked.pushBack(page);
		}
	}

	override remove(page: Page): void {
		super.remove(page);
		if (!this.locks.has(page)) {
			this.unlocked.remove(page);
		}
	}

	override insert(page: Page, after: Page): void {
		super.insert(page, after);
		if (!this.locks.has(page)) {
			let previous = after;
			while (previous !== none && this.locks.has(previous)) {
				previous = this.before(previous);
			}

			this.unlocked.insert(page, previous);
		}
	}
}

/** In each share the locked pages must fit, and must leave a frame if there is any other page. */
function refusal(setup: Setup): string | undefined {
	const locked = lockedPages(setup);
	if (locked === undefined) {
		return undefined;
	}

	const {valid} = permissionsOf(setup);
	const capacities = capacitiesOf(setup);
	const counts = new Map(capacities.all.map(share => [share, {locked: 0, other: 0}]));
	for (let page = 0; page < locked.length; page++) {
		counts.get(capacities.of(page))![locked[page] === 1 ? 'locked' : 'other'] += valid?.[page] ?? 1;
	}

	for (const [share, count] of counts) {
		if (count.locked + Math.min(1, count.other) > share.size) {
			const problem = `--lock leaves no frame for the other pages: it locks ${count.locked} in ${share.name}.`;
			return `${problem} Lock fewer, or give more --frames.`;
		}
	}

	return undefined;
}

export const locking: Mechanism = {
	options: ['lock'],
	isOn: ({options}) => options.lock !== undefined,
	refusal,
	noEffect: (_, setup) => lockedPages(setup)?.includes(1) ? undefined : ': the input has none of its pages',
};
