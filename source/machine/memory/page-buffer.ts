import type {PageList} from '../../log/containers/page-lists.ts';
import {internal} from '../../log/containers/specs.ts';
import {none, type Page} from '../../log/events.ts';
import type {State} from '../../log/state.ts';
import {counted} from '../../text/numbers.ts';
import {bufferSize, residentFrames} from '../setup.ts';
import type {AddOn} from './add-on.ts';
import type {FaultHandler} from './fault-handler.ts';
import {freeFramesPanel} from './free-frames.ts';
import type {Kernel} from './kernel.ts';
import type {VictimStore} from './replacement.ts';

/**
Page buffering, as in VMS (Levy and Lipman, 1982). A victim keeps its frame for a while, on the free list if it is
clean and on the modified list if not. A fault on it then needs no disk, and dirty pages can be written in clusters.
*/
class PageBuffer implements VictimStore, FaultHandler {
	private readonly state: State;
	private readonly size: number;
	private readonly cluster: number;
	private readonly free: PageList;
	private readonly modified: PageList;
	/** For each page in the buffer, the count of evictions when it joined. */
	private readonly joined: Int32Array;

	/** `hardFaults` handles the faults on pages that are not in the buffer. */
	constructor(private readonly kernel: Kernel, private readonly hardFaults: FaultHandler) {
		const {state, scratch, options} = kernel.parts;
		this.state = state;
		this.size = bufferSize(options);
		this.cluster = options.cluster ?? 1;
		this.joined = scratch.add(new Int32Array(state.pageCount));
		const lists = [{name: 'free list', about: 'clean'}, {name: 'modified list', about: 'dirty'}];
		[[this.free, this.modified]] = state.pageLists({
			name: internal.buffer, internal: true, instances: 1, ends: ['oldest', 'newest'], lists,
		}).instances;
	}

	/** A victim needs no block until it leaves the buffer. */
	canTake(): boolean {
		return true;
	}

	/** When too many pages wait, the oldest gives up its frame. */
	take(victim: Page): void {
		const {free, modified, kernel: {memory, swap, reaper}} = this;
		memory.evict(victim, true);
		this.joined[victim] = this.state.totals.evictions;
		(this.state.dirty.get(victim) === 1 ? modified : free).pushBack(victim);
		while (free.size + modified.size > this.size) {
			if (this.oldestIsClean()) {
				this.discard(free.front);
			} else if (swap.canSave(modified.front)) {
				this.writeCluster();
			} else {
				reaper.outOfSwap();
			}
		}
	}

	start(page: Page): void {
		if (this.has(page)) {
			this.reclaim(page);
		} else {
			this.hardFaults.start(page);
		}
	}

	finish(page: Page): boolean {
		return this.hardFaults.finish(page);
	}

	/** If the page is in the buffer, frees its frame. It must be clean, unless its process has ended. */
	discard(page: Page): void {
		if (this.has(page)) {
			this.remove(page);
			this.freeFrameOf(page);
		}
	}

	private has(page: Page): boolean {
		return this.free.has(page) || this.modified.has(page);
	}

	private oldestIsClean(): boolean {
		const {free, modified, joined} = this;
		return free.size > 0 && (modified.size === 0 || joined[free.front] < joined[modified.front]);
	}

	/** A soft fault: the page leaves the buffer, before the next victim joins, and is resident again. */
	private reclaim(page: Page): void {
		const {kernel: {memory, replacement}, state: {frames, totals, log}} = this;
		this.remove(page);
		memory.policy.onMiss?.(page);
		if (memory.isFullFor(page)) {
			log.emit?.({type: 'remark', page, rule: 'no-room-to-reclaim'});
		}

		if (replacement.makeRoom(page)) {
			totals.softFaults++;
			memory.admit(page, frames.frameOf(page), true);
		} else {
			this.freeFrameOf(page);
		}
	}

	private remove(page: Page): void {
		(this.free.has(page) ? this.free : this.modified).remove(page);
	}

	private freeFrameOf(page: Page): void {
		const {memory} = this.kernel;
		memory.forgetWrites(page);
		memory.freeFrame(page, this.state.frames.release(page, true));
	}

	/** Writes the oldest dirty pages in one operation. Now clean, each moves to its place by age on the free list. */
	private writeCluster(): void {
		const {free, modified, joined, kernel: {swap}} = this;
		let older = none;
		for (let written = 0; written < this.cluster && modified.size > 0 && swap.canSave(modified.front); written++) {
			const page = modified.front;
			swap.write(page, written > 0 || undefined);
			let next = older === none ? free.front : free.after(older);
			while (next !== none && joined[next] < joined[page]) {
				older = next;
				next = free.after(next);
			}

			free.insert(page, older);
			older = page;
		}
	}
}

export const pageBuffering: AddOn = {
	options: ['buffer', 'cluster'],
	panel: freeFramesPanel,
	totals: [{
		key: 'softFaults',
		row: {label: 'soft faults', after: 'faults', remark: () => 'of those: the page was still in the buffer'},
		screen: {label: 'soft'},
	}],
	isOn: ({options}) => bufferSize(options) > 0,
	refusal({options}) {
		const {buffer, cluster, frames} = options;
		if (cluster !== undefined && buffer === 0) {
			return '--cluster gathers its pages from the page buffer, so it cannot go with --buffer 0.';
		}

		if (residentFrames(options) > 0) {
			return undefined;
		}

		const cause = buffer === undefined ? `--cluster ${cluster} makes a buffer that` : `--buffer ${buffer}`;
		return `${cause} leaves none of ${counted(frames, 'frame')} for resident pages. Give more --frames.`;
	},
	attach(kernel, handler) {
		const buffer = new PageBuffer(kernel, handler);
		kernel.replacement.sendVictimsTo(buffer);
		kernel.parts.hooks.add('onDiscard', page => buffer.discard(page));
		return buffer;
	},
};
