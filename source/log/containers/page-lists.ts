import {none, type Page, type Recorder} from '../events.ts';
import type {Store} from '../store.ts';
import type {ListsSpec} from './specs.ts';

/**
A family of doubly linked lists in which a page stands at most once, so every operation takes constant time.

Nodes are the pages, then one sentinel for each list, which closes its ring:

    sentinel ⇄ front ⇄ … ⇄ back ⇄ sentinel
*/
export class PageLists {
	/** For each node, the node before it and the node after it, side by side. */
	readonly links: Int32Array;
	/** For each page, which of the family's lists holds it, counting from 1. */
	readonly membership: Uint8Array;
	readonly sizes: Int32Array;
	/** For each instance of the policy, its lists in the spec's order. */
	readonly instances: PageList[][];

	constructor(readonly spec: ListsSpec, readonly pageCount: number, store: Store, readonly log: Recorder) {
		const listCount = spec.lists.length * spec.instances;
		this.links = store.add(new Int32Array(2 * (pageCount + listCount)));
		this.membership = store.add(new Uint8Array(pageCount));
		this.sizes = store.add(new Int32Array(listCount));
		const listsOf = (instance: number) => spec.lists.map((_, index) => new PageList(this, instance, index));
		this.instances = Array.from({length: spec.instances}, (_, instance) => listsOf(instance));
	}

	named(name: string, instance = 0): PageList | undefined {
		return this.instances[instance]?.find(list => list.name === name);
	}

	holding(page: Page, instance = 0): PageList | undefined {
		const member = this.membership[page];
		return member === 0 ? undefined : this.instances[instance][member - 1];
	}
}

/** An ordered list of pages. Pages join at the back, so the front is the oldest. */
export class PageList {
	readonly name: string;
	/** The same list less its locked pages, for reading. Under `--lock`, a policy's lists keep one beside them. */
	readonly unlocked: PageList = this;
	private readonly links: Int32Array;
	private readonly member: number;
	private readonly id: number;
	private readonly sentinel: number;

	constructor(private readonly family: PageLists, private readonly instance: number, index: number) {
		this.name = family.spec.lists[index].name;
		this.links = family.links;
		this.member = index + 1;
		this.id = (instance * family.spec.lists.length) + index;
		this.sentinel = family.pageCount + this.id;
		this.join(this.sentinel, this.sentinel);
	}

	get spec(): ListsSpec {
		return this.family.spec;
	}

	get size(): number {
		return this.family.sizes[this.id];
	}

	get front(): Page {
		return this.after(this.sentinel);
	}

	get back(): Page {
		return this.before(this.sentinel);
	}

	has(page: Page): boolean {
		return this.family.membership[page] === this.member;
	}

	before(page: Page): Page {
		const node = this.links[page << 1];
		return node === this.sentinel ? none : node;
	}

	after(page: Page): Page {
		const node = this.links[(page << 1) | 1];
		return node === this.sentinel ? none : node;
	}

	/** Puts a page at the back, taking it from wherever in the family it stands. */
	pushBack(page: Page): void {
		const last = this.links[this.sentinel << 1];
		if (last !== page) {
			this.moveBetween(page, last, this.sentinel);
		}
	}

	/** Puts a page behind `after`, or at the front if that is `none`. */
	insert(page: Page, after: Page): void {
		const previous = after === none ? this.sentinel : after;
		const next = this.links[(previous << 1) | 1];
		if (next !== page) {
			this.moveBetween(page, previous, next);
		}
	}

	remove(page: Page): void {
		const {links, family} = this;
		if (family.log.emit !== undefined) {
			this.record(page, undefined, none);
		}

		this.join(links[page << 1], links[(page << 1) | 1]);
		family.membership[page] = 0;
		family.sizes[this.id]--;
		// Stale links would do no harm, but equal states should be equal byte for byte.
		links[page << 1] = 0;
		links[(page << 1) | 1] = 0;
	}

	private moveBetween(page: Page, previous: number, next: number): void {
		const {links, family} = this;
		if (family.log.emit !== undefined) {
			this.record(page, this, previous === this.sentinel ? none : previous);
		}

		const old = family.membership[page];
		if (old !== 0) {
			this.join(links[page << 1], links[(page << 1) | 1]);
		}

		if (old !== this.member) {
			if (old !== 0) {
				family.sizes[this.id - this.member + old]--;
			}

			family.membership[page] = this.member;
			family.sizes[this.id]++;
		}

		this.join(previous, page);
		this.join(page, next);
	}

	private join(first: number, second: number): void {
		this.links[(first << 1) | 1] = second;
		this.links[second << 1] = first;
	}

	private record(page: Page, to: PageList | undefined, after: Page): void {
		const from = this.family.holding(page, this.instance);
		const before = from?.before(page) ?? none;
		this.family.log.emit?.({
			type: 'move',
			page,
			lists: this.family.spec.name,
			instance: this.instance || undefined,
			from: from?.name,
			fromAfter: before === none ? undefined : before,
			to: to?.name,
			toAfter: after === none ? undefined : after,
		});
	}
}
