import {none, type Page, type Why} from '../../log/events.ts';
import type {State} from '../../log/state.ts';
import type {Memory} from '../memory/memory.ts';
import type {Swap} from '../memory/swap.ts';
import type {Parts} from '../parts.ts';
import {canFillSwap, killsOnThrashing} from '../setup.ts';

/** Takes a whole process out of memory: when it ends, is killed, or is swapped out. */
export class Reaper {
	private readonly state: State;
	/** With no way for a process to be killed, the hot path need not ask. */
	private readonly canKill: boolean;
	private pagesByProcess: Page[][] | undefined;

	constructor(private readonly parts: Parts, private readonly memory: Memory, private readonly swap: Swap) {
		this.state = parts.state;
		this.canKill = canFillSwap(parts.options) || killsOnThrashing(parts);
	}

	/** Whether a page's process has been killed. */
	isOrphan(page: Page): boolean {
		return this.canKill && this.state.processes.hasEnded(this.state.processes.ownerOf(page));
	}

	/** An orphan was on its way in when its process was killed. Frees its frame, if it had been given one. */
	collect(orphan: Page): void {
		if (this.state.frames.frameOf(orphan) !== none) {
			this.memory.release(orphan);
		}
	}

	pagesHeldBy(process: number): number {
		const {processes, totals} = this.state;
		return processes.owners ? processes.accounts.resident[process] : totals.resident;
	}

	/** Of these processes, the one that holds most pages; the first, if several do. */
	largest(processes: readonly number[]): number {
		const held = processes.map(process => this.pagesHeldBy(process));
		return processes[held.indexOf(Math.max(...held))];
	}

	/** A dirty page must go and swap has no block for it. The out-of-memory killer may kill even the last process. */
	outOfSwap(): void {
		this.kill(this.largest(this.state.processes.living()), 'swap-full');
	}

	kill(process: number, rule: string): void {
		this.state.totals.kills++;
		this.end(process, 'killed', {rule, facts: {pages: this.pagesHeldBy(process)}});
	}

	/** Frees a process's frames and blocks. A frame under I/O is left until its page arrives. */
	end(process: number, state: 'done' | 'killed', why: Why): void {
		this.state.processes.setState(process, state, why);
		for (const page of this.pagesOf(process)) {
			if (this.state.present.get(page) === 1) {
				this.memory.release(page);
			} else {
				this.parts.hooks.onDiscard?.(page);
			}

			this.swap.discard?.(page);
		}
	}

	/** Writes a process's dirty pages and frees its frames, but for those that are locked. */
	swapOut(process: number): void {
		const {memory, swap, state: {present, lock, dirty}} = this;
		for (const page of this.pagesOf(process)) {
			const leaves = (): boolean => present.get(page) === 1 && lock.get(page) === 0;
			while (leaves() && !swap.canSave(page)) {
				this.outOfSwap();
			}

			if (leaves()) {
				if (dirty.get(page) === 1) {
					swap.write(page);
				}

				memory.release(page);
			}
		}
	}

	private pagesOf(process: number): readonly Page[] {
		const {processes, pageCount} = this.state;
		if (!this.pagesByProcess) {
			this.pagesByProcess = Array.from({length: processes.count}, () => []);
			for (let page = 0; page < pageCount; page++) {
				this.pagesByProcess[processes.ownerOf(page)].push(page);
			}
		}

		return this.pagesByProcess[process];
	}
}
