import type {PageList} from '../../log/containers/page-lists.ts';
import {internal} from '../../log/containers/specs.ts';
import type {Page} from '../../log/events.ts';
import type {Parts} from '../parts.ts';

/** One disk, which serves requests in the order made, on the simulated clock. */
export class Disk {
	/** The pages that blocked processes wait for, the next to arrive first. */
	readonly queue: PageList;
	private readonly counters: {operations: number; freeAt: number};
	/** For each process, when its page arrives. */
	private readonly arrivals: Float64Array;

	constructor(private readonly parts: Parts) {
		const {state, scratch} = parts;
		this.counters = scratch.keepNumbers({operations: 0, freeAt: 0});
		this.arrivals = scratch.add(new Float64Array(state.processes.count));
		const lists = [{name: internal.diskQueue, about: 'awaited'}];
		[[this.queue]] = state.pageLists({
			name: internal.diskQueue, internal: true, instances: 1, ends: ['front', 'back'], lists,
		}).instances;
	}

	get nextArrival(): number {
		const {queue, arrivals, parts: {state: {processes}}} = this;
		return queue.size === 0 ? Number.POSITIVE_INFINITY : arrivals[processes.ownerOf(queue.front)];
	}

	/** Takes on the reads and writes that were counted since the last call, and says whether there were any. */
	accept(now: number): boolean {
		const {counters, parts: {state: {totals}, options}} = this;
		const added = totals.diskReads + totals.diskWrites - counters.operations;
		if (added > 0) {
			counters.operations += added;
			counters.freeAt = Math.max(counters.freeAt, now) + (added * options.diskTime);
		}

		return added > 0;
	}

	/** The page arrives once everything accepted so far is done. */
	await(page: Page): void {
		this.arrivals[this.parts.state.processes.ownerOf(page)] = this.counters.freeAt;
		this.queue.pushBack(page);
	}
}
