import type {Source} from '../log/source.ts';
import {bytesIn, type Snapshot} from '../log/store.ts';
import type {Totals} from '../log/totals.ts';
import {advanceTo} from './advance.ts';
import {StepRecord} from './step-record.ts';
import type {Task} from './task.ts';

export type Checkpoint = {step: number; state: Snapshot; scratch: Snapshot};

export function saveCheckpoint({state, scratch}: Source): Checkpoint {
	return {step: state.totals.accesses, state: state.store.save(), scratch: scratch.save()};
}

export function restoreCheckpoint({state, scratch}: Source, checkpoint: Checkpoint): void {
	state.store.restore(checkpoint.state);
	scratch.restore(checkpoint.scratch);
}

const sizeOf = ({state, scratch}: Checkpoint): number => bytesIn(state.arrays) + bytesIn(scratch.arrays);

export type IndexBudget = {bytes: number; leastSpacing: number};

/** `keepsUses` is for a run whose trace does not say which page each step uses. `calm` is as in `StepRecord`. */
type Settings = {budget?: IndexBudget; keepsUses?: boolean; calm?: number};

const defaultBudget: IndexBudget = {bytes: 96 * (2 ** 20), leastSpacing: 2048};
const mostCheckpoints = 512;
/** Saving a checkpoint reads the whole state, however little it keeps. This bounds the time that a pass spends so. */
const mostBytesRead = 2 ** 30;
const mostSamples = 4096;

/** What one pass over a run leaves behind: checkpoints within a memory budget, and the totals along the way. */
export class RunIndex {
	/** The run's steps. Until the pass is `done` this is what was expected; a run may end sooner. */
	length: number;
	/** How many steps the pass has taken. */
	covered = 0;
	readonly record: StepRecord;
	/** Steps between two samples of the totals. */
	readonly stride: number;
	/** The totals after 0 strides, 1 stride and so on. */
	readonly samples: Totals[];
	private checkpoints: Checkpoint[];
	/** Steps between two checkpoints. */
	private spacing: number;
	private readonly budget: IndexBudget;
	/** Dropped when the pass is done. */
	private source: Source | undefined;

	constructor(source: Source, expectedLength: number, settings: Settings = {}) {
		const {budget = defaultBudget, keepsUses = false, calm = 0} = settings;
		const {totals, store} = source.state;
		const stateBytes = store.byteLength + source.scratch.byteLength;
		const affordable = Math.min(Math.max(1, Math.floor(mostBytesRead / stateBytes)), mostCheckpoints);
		const leastSpacing = Math.max(budget.leastSpacing, expectedLength / affordable);
		this.source = source;
		this.budget = budget;
		this.length = expectedLength;
		this.stride = Math.ceil(expectedLength / mostSamples);
		this.spacing = this.stride * Math.ceil(leastSpacing / this.stride);
		this.checkpoints = [saveCheckpoint(source)];
		this.samples = [{...totals}];
		const record = new StepRecord(totals, expectedLength, keepsUses, calm);
		this.record = record;
		source.onUse = page => record.hear(page);
	}

	get done(): boolean {
		return this.source === undefined;
	}

	/** The faults of the whole run, once the pass is done. */
	get faults(): number | undefined {
		return this.done ? this.samples.at(-1)!.faults : undefined;
	}

	/** Carries the pass on until it covers a step. It picks up wherever an earlier task was dropped. */
	* cover(step = Number.POSITIVE_INFINITY): Task {
		while (this.source && this.covered < step) {
			const {source} = this;
			const target = this.covered + this.stride;
			for (const _ of advanceTo(source, target)) {
				yield this.covered / Math.min(step, this.length);
			}

			// Another task may have carried the pass on while this one waited.
			if (this.source && this.covered + this.stride === target) {
				this.sample(source);
			}
		}
	}

	checkpointAtOrBefore(step: number): Checkpoint {
		return this.checkpoints[Math.min(Math.floor(step / this.spacing), this.checkpoints.length - 1)];
	}

	/** The totals at the samples nearest two steps, if the pass has come that far. */
	between(from: number, to: number): [Totals, Totals] | undefined {
		const finalSample = Math.ceil(this.length / this.stride);
		const last = to >= this.length ? finalSample : Math.max(1, Math.round(to / this.stride));
		const first = Math.min(Math.round(from / this.stride), last - 1);
		return last < this.samples.length ? [this.samples[first], this.samples[last]] : undefined;
	}

	/** The share of accesses that fault between two steps. */
	faultRate(from: number, to: number): number | undefined {
		const [before, after] = this.between(from, to) ?? [];
		return before && after && (after.faults - before.faults) / (after.accesses - before.accesses);
	}

	private sample(source: Source): void {
		const {totals} = source.state;
		this.record.catchUp();
		this.covered = totals.accesses;
		this.samples.push({...totals});
		if (source.finished) {
			this.length = this.covered;
			this.record.end(this.length);
			source.onUse = undefined;
			this.source = undefined;
		} else if (this.covered % this.spacing === 0) {
			this.checkpoints.push(saveCheckpoint(source));
			this.keepWithinBudget();
		}
	}

	/** A checkpoint's size is not known until it is made. When they take too much, every second one goes. */
	private keepWithinBudget(): void {
		const bytes = (): number => this.checkpoints.reduce((sum, checkpoint) => sum + sizeOf(checkpoint), 0);
		while (this.checkpoints.length > 1 && bytes() > this.budget.bytes) {
			this.checkpoints = this.checkpoints.filter((_, index) => index % 2 === 0);
			this.spacing *= 2;
		}
	}
}
