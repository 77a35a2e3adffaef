import type {
	Page, ProcessState, Recorder, Why,
} from '../events.ts';
import type {Store} from '../store.ts';
import {accountNames, type AccountName} from '../totals.ts';
import type {Shape} from './specs.ts';

/** Each process's state and totals. An input that names no process has one. */
export class ProcessTable {
	readonly count: number;
	/** Each page's process, where the input names any. */
	readonly owners: Uint8Array | undefined;
	readonly accounts: Record<AccountName, Int32Array>;
	private readonly states: ProcessState[];

	constructor({processCount: count, owners}: Shape, store: Store, private readonly log: Recorder) {
		this.count = count;
		this.owners = owners;
		this.states = store.keepList(Array.from({length: count}, (): ProcessState => 'ready'));
		const accounts = owners ? accountNames.map(name => [name, store.add(new Int32Array(count))]) : [];
		this.accounts = Object.fromEntries(accounts) as Record<AccountName, Int32Array>;
	}

	ownerOf(page: Page): number {
		return this.owners?.[page] ?? 0;
	}

	/** Counts toward the total of a page's process. With one unnamed process the run's own totals are enough. */
	charge(account: Int32Array, page: Page, by = 1): void {
		if (this.owners !== undefined) {
			account[this.owners[page]] += by;
		}
	}

	stateOf(process: number): ProcessState {
		return this.states[process];
	}

	hasEnded(process: number): boolean {
		const state = this.stateOf(process);
		return state === 'done' || state === 'killed';
	}

	/** The processes that have not ended. */
	living(): number[] {
		return [...this.states.keys()].filter(process => !this.hasEnded(process));
	}

	/** Those of them that are not suspended, and so compete for memory. */
	active(): number[] {
		return this.living().filter(process => this.stateOf(process) !== 'suspended');
	}

	setState(process: number, to: ProcessState, why: Why): void {
		this.log.emit?.({
			type: 'process', process: this.owners && process, from: this.stateOf(process), to, ...why,
		});
		this.states[process] = to;
	}
}
