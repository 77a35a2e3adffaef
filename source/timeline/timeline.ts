import type {Event} from '../log/events.ts';
import {apply, revert} from '../log/replay.ts';
import {State} from '../log/state.ts';
import {runsAsWritten} from '../machine/setup.ts';
import {Player, type Matcher, type Position} from './player.ts';
import {RunIndex, type IndexBudget} from './run-index.ts';
import type {Run} from './run.ts';
import {calmSteps} from './step-record.ts';
import {Pace, type Task} from './task.ts';

export type WindowSize = {
	/** Steps recorded on each side of the cursor. */
	reach: number;
	/** The window moves when the cursor comes this near its edge, as the grid shows the steps around the cursor. */
	margin: number;
	/** A sweep over many frames makes a step long, and then the window holds fewer steps. */
	events: number;
};

type Limits = {budget?: IndexBudget; window?: WindowSize};

const defaultWindow: WindowSize = {reach: 512, margin: 160, events: 500_000};

/** The events of the steps from `first` on. It `isShortened` if the limit on events left it fewer steps. */
type Window = {first: number; steps: Event[][]; isShortened: boolean};

/**
A cursor in a run. Its `state` is always the events before it, applied.

Only a window of events around the cursor is held. Within it the cursor moves by applying and reverting them;
to go further, the window is recorded again from the nearest checkpoint.
*/
export class Timeline {
	readonly state: State;
	readonly index: RunIndex;
	step = 0;
	/** How many of this step's events have been applied: at least the `access`, except at the start. */
	applied = 0;
	private readonly player: Player;
	private readonly size: WindowSize;
	private window: Window = {first: 1, steps: [], isShortened: false};

	/** Call `seek` before anything else: it records the first window. */
	constructor(readonly run: Run, {budget, window = defaultWindow}: Limits = {}) {
		const keepsUses = !runsAsWritten(run.trace, run.options);
		const calm = calmSteps(run.options, run.trace.pages.processes.count);
		const source = run.open();
		this.index = run.saved?.index ?? new RunIndex(source, run.trace.length, {budget, keepsUses, calm});
		this.player = run.saved ? new Player(source, this.index) : new Player(run.open(), this.index, source);
		this.state = new State(this.player.source.state.shape);
		this.size = window;
	}

	get length(): number {
		return this.index.length;
	}

	/** All the events of the cursor's step, applied or not. */
	get events(): readonly Event[] {
		return this.eventsOf(this.step) ?? [];
	}

	get atStepEnd(): boolean {
		return this.applied === this.events.length;
	}

	/** The events of a step near the cursor. */
	eventsOf(step: number): readonly Event[] | undefined {
		return this.window.steps[step - this.window.first];
	}

	/** Goes to a step, to its end unless told how many events to apply. Out of range, it goes as far as it can. */
	* seek(step: number, applied?: number): Task {
		const move = yield * this.prepare(step, applied);
		move();
	}

	/**
	The long part of a `seek`, which leaves the cursor where it is.
	It returns the move itself, which must be made before any other task starts.
	*/
	* prepare(wanted: number, applied = Number.POSITIVE_INFINITY): Task<() => void> {
		yield * this.index.cover(wanted + this.size.reach);
		const step = Math.max(0, Math.min(wanted, this.length));
		const window = this.windowCovers(step) ? undefined : yield * this.recordAround(step);
		return () => {
			if (window) {
				// The source stands at the new window's end, so the cursor starts from there.
				this.state.store.copyFrom(this.player.source.state.store);
				this.window = window;
				this.step = this.player.step;
				this.applied = this.events.length;
			}

			this.walk(step, Math.min(Math.max(1, applied), this.eventsOf(step)?.length ?? 0));
		};
	}

	/** A number made from the events of each step from `first` to `last`. */
	* measure(first: number, last: number, measure: (events: readonly Event[]) => number): Task<Int32Array> {
		const values = new Int32Array(last - first + 1);
		yield * this.player.goTo(first - 1);
		const pace = new Pace();
		for (let index = 0; index < values.length && !this.player.source.finished; index++) {
			const events = this.player.source.record();
			values[index] = measure(events);
			if (pace.isDueAfter(events.length)) {
				yield index / values.length;
			}
		}

		return values;
	}

	/** Moves by so many events, forwards or backwards, across steps if need be. */
	* moveByEvents(count: number): Task {
		for (let left = count; left !== 0; left -= Math.sign(count)) {
			if (count > 0 ? !this.atStepEnd : this.applied > 1) {
				this.walk(this.step, this.applied + Math.sign(count));
			} else if (count > 0 ? this.step < this.length : this.step > 0) {
				yield * (count > 0 ? this.seek(this.step + 1, 1) : this.seek(this.step - 1));
				yield 1 - (left / count);
			} else {
				return;
			}
		}
	}

	/** The nearest matching event after a position, no further than step `last`. */
	* findAfter(matches: Matcher, from: Position, last = this.length): Task<Position | undefined> {
		let {step} = from;
		for (; step <= last && (step === 0 || this.eventsOf(step)); step++) {
			const skip = step === from.step ? from.applied : 0;
			const index = this.eventsOf(step)?.findIndex((event, index) => index >= skip && matches(event)) ?? -1;
			if (index !== -1) {
				return {step, applied: index + 1};
			}
		}

		return step > last ? undefined : yield * this.player.findFirst(matches, step, last);
	}

	/** The nearest one before it, no further back than step `first`. The event last applied there does not count. */
	* findBefore(matches: Matcher, from: Position, first = 1): Task<Position | undefined> {
		let {step} = from;
		for (; step >= first && this.eventsOf(step); step--) {
			const end = step === from.step ? from.applied - 1 : Number.POSITIVE_INFINITY;
			const index = this.eventsOf(step)!.findLastIndex((event, index) => index < end && matches(event));
			if (index !== -1) {
				return {step, applied: index + 1};
			}
		}

		return step < first ? undefined : yield * this.player.findLast(matches, first, step);
	}

	/** Looks at the state as it was with only so many of this step's events applied. */
	peek<T>(applied: number, look: (state: State) => T): T {
		const here = this.applied;
		this.walk(this.step, applied);
		try {
			return look(this.state);
		} finally {
			this.walk(this.step, here);
		}
	}

	private windowCovers(step: number): boolean {
		const margin = this.window.isShortened ? 0 : this.size.margin;
		const isHeld = (edge: number): boolean => this.eventsOf(Math.max(1, Math.min(edge, this.length))) !== undefined;
		return this.length === 0 || (isHeld(step - margin) && isHeld(step + margin));
	}

	private * recordAround(step: number): Task<Window> {
		const {player, size} = this;
		const window: Window = {first: Math.max(1, step - size.reach), steps: [], isShortened: false};
		yield * player.goTo(window.first - 1);
		for (let held = 0; player.step < step + size.reach && !player.source.finished;) {
			const events = player.source.record();
			window.steps.push(events);
			held += events.length;
			window.isShortened ||= held > size.events;
			if (held > size.events && player.step >= step) {
				break;
			}

			for (; held > size.events; window.first++) {
				held -= window.steps.shift()!.length;
			}

			if (window.isShortened) {
				yield 1;
			}
		}

		return window;
	}

	/** Applies or reverts every event between the cursor and a position in the window. */
	private walk(step: number, applied: number): void {
		while (this.step < step || (this.step === step && this.applied < applied)) {
			if (this.atStepEnd) {
				this.step++;
				this.applied = 0;
			}

			apply(this.state, this.events[this.applied++]);
		}

		while (this.step > step || (this.step === step && this.applied > applied)) {
			revert(this.state, this.events[--this.applied]);
			if (this.applied === 0) {
				this.step--;
				this.applied = this.events.length;
			}
		}
	}
}
