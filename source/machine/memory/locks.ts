import {PageList, PageLists} from '../../log/containers/page-lists.ts';
import type {ListsSpec} from '../../log/containers/specs.ts';
import {
	none, unrecorded, type Frame, type Page,
} from '../../log/events.ts';
import type {LockedPages} from '../../policies/policy.ts';
import {FreeSlots} from '../free-slots.ts';
import type {Parts} from '../parts.ts';
import {permissionsOf} from '../setup.ts';
import type {FrameRange} from './free-frames.ts';

/**
The pages of `--lock`, which are never victims. They keep their places in a policy's lists and on a clock's face, where
they count toward sizes and show on screen. Beside each of those stands a private index that leaves them out, so that
a search for a victim can skip any number of them at once.
*/
export class Locks implements LockedPages {
	static of(parts: Parts): Locks | undefined {
		const {locked} = permissionsOf(parts.trace, parts.options);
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

	/** A page has become present. */
	onMap(page: Page): void {
		if (this.has(page)) {
			this.frames.take(this.parts.state.frames.frameOf(page));
		}
	}

	/** A page is about to lose its frame, though it is no victim. */
	onRelease(page: Page): void {
		const {present, frames} = this.parts.state;
		if (this.has(page) && present.get(page) === 1) {
			this.frames.release(frames.frameOf(page));
		}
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
