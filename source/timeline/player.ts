import type {Event} from '../log/events.ts';
import type {Source} from '../log/source.ts';
import {advanceTo} from './advance.ts';
import {
	restoreCheckpoint, saveCheckpoint, type Checkpoint, type RunIndex,
} from './run-index.ts';
import {Pace, type Task} from './task.ts';

/** Counts how many of a step's events have been applied. Step 0 is the start, before any access. */
export type Position = {step: number; applied: number};

export type Matcher = (event: Event) => boolean;

/** When the player moves about within so many steps, it leaves one more checkpoint this far back, to stay quick. */
const nearbyDistance = 8192;

/** A source that can be put at any step, by way of the nearest checkpoint before it. */
export class Player {
	private nearby: Checkpoint | undefined;

	/**
	`indexer` is the source that makes the index. The player takes it over once the index is done, because V8 has by
	then compiled the simulator for that very object, and would take a third of a second to compile it for another.
	*/
	constructor(public source: Source, private readonly index: RunIndex, private readonly indexer = source) {}

	get step(): number {
		return this.source.state.totals.accesses;
	}

	/** Leaves the source with exactly `step` steps done. */
	* goTo(step: number): Task {
		yield * this.index.cover(step);
		const isMovingAbout = Math.abs(step - this.step) < nearbyDistance;
		this.source = this.index.done ? this.indexer : this.source;
		const indexed = this.index.checkpointAtOrBefore(step);
		const {nearby} = this;
		const nearest = nearby && nearby.step <= step && nearby.step > indexed.step ? nearby : indexed;
		if (this.step > step || this.step < nearest.step) {
			restoreCheckpoint(this.source, nearest);
		}

		if (isMovingAbout && step - this.step > 2 * nearbyDistance) {
			yield * advanceTo(this.source, step - nearbyDistance);
			this.nearby = saveCheckpoint(this.source);
		}

		yield * advanceTo(this.source, step);
	}

	/** The first matching event in the steps from `first` to `last`. */
	* findFirst(matches: Matcher, first: number, last: number): Task<Position | undefined> {
		yield * this.goTo(first - 1);
		const pace = new Pace();
		while (this.step < last && !this.source.finished) {
			const events = this.source.record();
			const index = events.findIndex(event => matches(event));
			if (index !== -1) {
				return {step: this.step, applied: index + 1};
			}

			if (pace.isDueAfter(events.length)) {
				yield (this.step - first) / (last - first + 1);
			}
		}

		return undefined;
	}

	/** The last matching event. A source only runs forwards, so this searches one stretch at a time, from the end. */
	* findLast(matches: Matcher, first: number, last: number): Task<Position | undefined> {
		const pace = new Pace();
		// Most searches end close by, so the stretches start short.
		for (let end = last, reach = nearbyDistance / 2; end >= first; reach *= 4) {
			const start = Math.max(first, end - reach, this.index.checkpointAtOrBefore(end - 1).step + 1);
			const share = (last - end) / (last - first + 1);
			for (const _ of this.goTo(start - 1)) {
				yield share;
			}

			let found: Position | undefined;
			while (this.step < end) {
				const events = this.source.record();
				const index = events.findLastIndex(event => matches(event));
				found = index === -1 ? found : {step: this.step, applied: index + 1};
				if (pace.isDueAfter(events.length)) {
					yield (last - end + this.step - start) / (last - first + 1);
				}
			}

			if (found) {
				return found;
			}

			end = start - 1;
		}

		return undefined;
	}
}
