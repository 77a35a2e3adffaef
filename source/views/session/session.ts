import {phaseChanges} from '../../timeline/phases.ts';
import {simulation, type Run} from '../../timeline/run.ts';
import {work, type Task} from '../../timeline/task.ts';
import {Timeline} from '../../timeline/timeline.ts';
import type {Host} from './host.ts';
import {search, stepAfter} from './moves.ts';
import {Playback} from './playback.ts';
import {readWatch, type Watch} from './watch.ts';
import {Worker} from './worker.ts';

export type Dialog = 'help' | 'policy' | 'watch' | 'edit';

/** While a run is being indexed, the screen is redrawn this often, in milliseconds. */
const indexInterval = 500;

/**
Everything about a sitting at the stepper that is not in the run itself: the cursor, the marks, the focus.
Keys call its methods; the components draw it, and draw it again whenever it says that it changed.
*/
export class Session {
	/** Whether the last move was by event. Then one change is marked instead of the whole step's. */
	byEvent = false;
	/** Digits typed before a key. */
	count = '';
	message: string | undefined;
	dialog: Dialog | undefined;
	watch: Watch | undefined;
	marks: number[] = [];
	/** How many times Tab has been pressed, less Shift-Tab. The screen knows which panel that comes to. */
	focus = 0;
	zoomed = false;
	/** Counts the moves of the cursor. */
	moves = 0;
	/** Counts every change. */
	version = 0;
	readonly playback: Playback;
	readonly worker: Worker;
	private readonly listeners = new Set<() => void>();
	private scroller: ((rows: number) => boolean) | undefined;
	private stopIndexing: (() => void) | undefined;

	/** The timeline must have been sought once. `notes` are about how its input was read. */
	constructor(public timeline: Timeline, public notes: readonly string[], readonly host: Host) {
		this.worker = new Worker(host, () => {
			this.changed();
		});
		this.playback = new Playback(host.clock, accesses => {
			this.worker.start('Playing', this.play(accesses));
		});
		this.indexInBackground();
	}

	readonly subscribe = (listener: () => void): (() => void) => {
		this.listeners.add(listener);
		return () => this.listeners.delete(listener);
	};

	changed(): void {
		this.version++;
		for (const listener of this.listeners) {
			listener();
		}
	}

	/** Stops every timer. */
	close(): void {
		this.playback.pause();
		this.worker.cancel();
		this.stopIndexing?.();
	}

	goTo(step: number): void {
		this.move('Going there', this.arrive(step));
	}

	stepByAccess(count: number): void {
		this.goTo(stepAfter(this.timeline, count));
	}

	stepByEvent(count: number): void {
		this.byEvent = true;
		this.moves++;
		this.move('Stepping', this.timeline.moveByEvents(count));
	}

	find(watch: Watch | undefined, count: number): void {
		if (watch === undefined) {
			this.message = 'Nothing is watched. Press / first.';
		} else {
			this.move(`Looking for ${watch.label}`, this.goToMatch(watch, count));
		}
	}

	/** Returns what is wrong with the text, if anything is. */
	setWatch(text: string): string | undefined {
		const watch = text.trim() === '' ? undefined : readWatch(text, this.timeline.run);
		if (watch && 'error' in watch) {
			return watch.error;
		}

		this.watch = watch;
		this.message = watch ? `Watching ${watch.label}: c goes on, C back.` : 'Nothing is watched.';
		return undefined;
	}

	goToPhase(count: number): void {
		this.move('Finding phases', this.goToPhaseChange(count));
	}

	toggleMark(): void {
		const {step} = this.timeline;
		const had = this.marks.includes(step);
		this.marks = had ? this.marks.filter(mark => mark !== step) : [...this.marks, step].toSorted((a, b) => a - b);
		this.message = had ? `Unmarked access ${step}.` : `Marked access ${step}: ' comes back.`;
	}

	goToNextMark(): void {
		const marks = this.marks.filter(mark => mark <= this.timeline.length);
		if (marks.length === 0) {
			this.message = 'There is no mark. Press m to set one.';
		} else {
			this.goTo(marks.find(mark => mark > this.timeline.step) ?? marks[0]);
		}
	}

	/** Runs the same position under other options, or on another trace. */
	whatIf(changes: Partial<Run['options']>, input?: {trace: Run['trace']; notes: string[]}): void {
		const {trace, options} = this.timeline.run;
		this.move('Simulating', this.switchTo(simulation(input?.trace ?? trace, {...options, ...changes}), input?.notes));
	}

	changeFrames(by: number): void {
		const {frames} = this.timeline.run.options;
		const wanted = Math.max(1, Math.min(frames + by, this.host.mostFrames));
		if (wanted === frames) {
			this.message = by < 0 ? 'Memory needs at least one frame.' : 'That is the most frames there can be.';
		} else {
			this.whatIf({frames: wanted});
		}
	}

	open(dialog: Dialog | undefined): void {
		this.playback.pause();
		this.dialog = dialog;
		this.changed();
	}

	/** Backs out of the innermost thing: work under way, play, a zoom, then the focus. */
	cancel(): void {
		if (this.worker.busy || this.playback.direction !== 0) {
			this.message = this.playback.direction === 0 ? 'Canceled.' : undefined;
			this.worker.cancel();
			this.playback.pause();
		} else if (this.zoomed) {
			this.zoomed = false;
		} else {
			this.focus = 0;
		}
	}

	/** The list in focus says how to scroll it; its function returns whether there is anything to scroll to. */
	onScroll(scroller: (rows: number) => boolean): () => void {
		this.scroller = scroller;
		return () => {
			this.scroller = this.scroller === scroller ? undefined : this.scroller;
		};
	}

	scroll(rows: number): void {
		if (!this.scroller?.(rows)) {
			this.message = this.scroller ? 'All of it is in sight.' : 'Tab to a table, then scroll it.';
		}
	}

	private move(label: string, task: Task): void {
		this.playback.pause();
		this.worker.start(label, task);
	}

	private * arrive(step: number, applied?: number): Task {
		yield * this.timeline.seek(step, applied);
		this.byEvent = Number.isFinite(applied);
		this.moves++;
	}

	private * goToMatch(watch: Watch, count: number): Task {
		const found = yield * search(this.timeline, watch, count);
		if (found) {
			yield * this.arrive(found.step, found.applied);
		} else {
			this.message = `No ${watch.label} ${count > 0 ? 'after' : 'before'} this.`;
		}
	}

	private * goToPhaseChange(count: number): Task {
		const {index, step} = this.timeline;
		yield * index.cover();
		const ahead = count > 0 ? phaseChanges(index).filter(at => at > step) : phaseChanges(index).filter(at => at < step).toReversed();
		if (ahead.length === 0) {
			this.message = `The fault rate holds steady ${count > 0 ? 'after' : 'before'} this.`;
		} else {
			yield * this.arrive(ahead[Math.min(Math.abs(count), ahead.length) - 1]);
		}
	}

	/** One stride of play. It stops at either end, and at what is watched. */
	private * play(accesses: number): Task {
		const {timeline, watch, playback} = this;
		const target = stepAfter(timeline, accesses);
		const found = watch && (yield * search(timeline, watch, Math.sign(accesses), Math.max(1, Math.min(target, timeline.length))));
		yield * this.arrive(found?.step ?? target, found?.applied);
		if (found ?? timeline.step === (accesses > 0 ? timeline.length : 0)) {
			playback.pause();
			this.message = found && `Stopped at ${watch.label}.`;
		}

		playback.resume();
	}

	private * switchTo(run: Run, notes: string[] | undefined): Task {
		const timeline = new Timeline(run);
		yield * timeline.seek(this.timeline.step);
		if (notes) {
			// Page ids belong to a trace.
			this.watch = undefined;
			this.notes = notes;
			this.message = notes[0];
		}

		this.timeline = timeline;
		this.byEvent = false;
		this.moves++;
		this.indexInBackground();
	}

	private indexInBackground(): void {
		const {clock} = this.host;
		const {index} = this.timeline;
		const task = index.cover();
		let drawn = performance.now();
		const carryOn = (): void => {
			if (!this.worker.busy) {
				work(task, clock.slice / 2);
			}

			this.stopIndexing = index.done ? undefined : clock.after(this.worker.busy ? 50 : 0, carryOn);
			if (index.done || performance.now() - drawn > indexInterval) {
				drawn = performance.now();
				this.changed();
			}
		};

		this.stopIndexing?.();
		this.stopIndexing = index.done ? undefined : clock.after(0, carryOn);
	}
}
