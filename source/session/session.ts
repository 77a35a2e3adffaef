import {seekCounted} from '../analysis/seek.ts';
import {deepestZoom} from '../reports/charts/map-chart.ts';
import type {Position} from '../timeline/player.ts';
import {eventsUpTo, type Point} from '../timeline/points.ts';
import type {RunIndex} from '../timeline/run-index.ts';
import type {Run, Script} from '../timeline/run.ts';
import type {Stop} from '../timeline/stop.ts';
import {work, type Task} from '../timeline/task.ts';
import {Timeline} from '../timeline/timeline.ts';
import {Curve} from './curve.ts';
import type {Host} from './host.ts';
import {stepAfter, toMatch, type Finder} from './moves.ts';
import {noteToOpenWith, type Opening} from './opening.ts';
import {Playback} from './playback.ts';
import {policyFaults} from './policy-faults.ts';
import {comparePositions, Presentation} from './presentation.ts';
import {Quiz} from './quiz.ts';
import {Runs} from './runs.ts';
import type {Watch} from './watch.ts';
import {Worker} from './worker.ts';

export type Dialog = 'help' | 'policy' | 'watch' | 'edit';

/** In milliseconds: how often background work redraws the screen, and how long it gives way after a key. */
const background = {redraw: 500, pause: 25};

/** How many milliseconds the first frame waits for the curve. A longer one is worked out with keys being heard. */
const longestOpening = 500;

function runsAlike(runs: readonly Run[], others: readonly Run[]): boolean {
	const baseOf = ({trace}: Run): unknown => trace.base ?? trace;
	const isAlike = (run: Run, other: Run): boolean =>
		baseOf(run) === baseOf(other) && JSON.stringify(run.options) === JSON.stringify(other.options);
	return runs.length === others.length && runs.every((run, index) => isAlike(run, others[index]));
}

/**
Everything about a user's time in the stepper that is not in the runs themselves: the cursor, the marks, the focus.
Keys act on it; the components draw it, and draw it again whenever it says that it changed.
*/
export class Session {
	runs: Runs;
	notes: readonly string[];
	script: Script;
	/** Whether the last move was by event. Then one change is marked instead of the whole step's. */
	byEvent = false;
	/** Digits typed before a key. */
	count = '';
	message: string | undefined;
	dialog: Dialog | undefined;
	watch: Watch | undefined;
	marks: number[] = [];
	/** The panel that Tab started from, and its presses less those of Shift-Tab. The screen knows where that leads. */
	focus: {from: string | undefined; by: number};
	/** How many processes on from the running one the page table is. */
	browsed = 0;
	zoomed = false;
	/** How far the map is zoomed in. At 0 it shows the whole run. */
	mapZoom = 0;
	/** The runs as they were before the latest what-if. */
	whatIf: {before: readonly RunIndex[]} | undefined;
	/** For the policy picker: how often each policy would fault, where that is known. */
	policyFaults: ReadonlyMap<string, number> = new Map();
	/** The panels to show, if not all. */
	panels: readonly string[] | undefined;
	showsCurve = false;
	/** Counts the moves of the cursor. */
	moves = 0;
	/** Counts every change. */
	version = 0;
	readonly curve = new Curve();
	readonly quiz: Quiz;
	readonly playback: Playback;
	readonly worker: Worker;
	/** Only while a scenario is presented. */
	readonly presentation: Presentation | undefined;
	/** Whether Esc leads back to the menu. */
	readonly fromMenu: boolean;
	isClosed = false;
	/** The runs that the script was written for. */
	private readonly original: readonly Run[];
	private readonly listeners = new Set<() => void>();
	private scroller: ((rows: number) => boolean) | undefined;
	private stopBackgroundWork: (() => void) | undefined;
	private changedAt = 0;

	constructor(private readonly opening: Opening, readonly host: Host) {
		const {timelines, notes, script, show, turn, asking = false, fromMenu = false} = opening;
		this.notes = notes;
		this.message = noteToOpenWith(opening);
		this.fromMenu = fromMenu;
		this.presentation = turn && new Presentation(turn);
		this.script = script;
		this.panels = script.panels?.split(',');
		this.focus = {from: show, by: 0};
		this.quiz = new Quiz(this, asking);
		this.runs = new Runs(timelines);
		this.original = script.outdated ? [] : timelines.map(({run}) => run);
		this.worker = new Worker(host, () => this.changed());
		this.playback = new Playback(host.clock, accesses => this.worker.start('Playing', this.play(accesses)));
		this.startBackgroundWork();
		const curve = show === 'curve' ? this.showCurve() : undefined;
		const preparation = this.presentation ? this.arriveAtStop(this.presentation.place) : curve;
		if (preparation && !work(preparation, longestOpening).done) {
			this.start(this.presentation ? 'Going there' : 'Working out the curve', preparation);
		}
	}

	get timeline(): Timeline {
		return this.runs.current;
	}

	get isAtRest(): boolean {
		return !this.runs.sideBySide && !this.showsCurve && this.playback.direction === 0;
	}

	/** The presentation's stop, unless other keys have led away from its runs or its position. */
	get stop(): Stop | undefined {
		const stop = this.presentation?.stop;
		return stop && comparePositions(this.cursor, stop) === 0 && this.showsRunsOf(stop) ? stop : undefined;
	}

	/** What the scenario says of this position. A caption holds only for the runs that it was written for. */
	get caption(): string | undefined {
		const {stop, script: {points = [], outdated}, timeline: {step, applied, events}} = this;
		if (stop ?? outdated) {
			return stop?.caption;
		}

		const isAtEvent = ({event, run = 1}: Point): boolean => event === undefined
			? !this.byEvent || this.runs.sideBySide
			: this.byEvent && run === this.runs.selected + 1 && eventsUpTo(event, events) === applied;
		const here = points.filter(point => !point.whatIf && (point.at ?? point.step) === step && isAtEvent(point));
		return (here.find(({show}) => (show === 'curve') === this.showsCurve) ?? here.at(0))?.caption;
	}

	readonly subscribe = (listener: () => void): (() => void) => {
		this.listeners.add(listener);
		return () => this.listeners.delete(listener);
	};

	changed(): void {
		if (this.presentation && !this.worker.busy && this.showsRunsOf(this.presentation.stop)) {
			this.presentation.follow(this.cursor);
		}

		this.version++;
		this.changedAt = performance.now();
		for (const listener of this.listeners) {
			listener();
		}
	}

	/** Stops every timer. */
	close(): void {
		this.isClosed = true;
		this.playback.pause();
		this.worker.cancel();
		this.stopBackgroundWork?.();
	}

	/** Starts what a key asks for, which ends any play. */
	start(label: string, task: Task): void {
		this.playback.pause();
		this.worker.start(label, task);
	}

	goTo(step: number, applied = Number.POSITIVE_INFINITY): void {
		this.start('Going there', this.arrive({step, applied}));
	}

	/** Shows one of the presentation's stops just as it was planned, whatever other keys have done. */
	goToStop(place: number): void {
		this.start('Going there', this.arriveAtStop(place));
	}

	/** Goes wherever a search leads, or says that it leads nowhere. */
	follow(label: string, finder: Finder, nowhere: string): void {
		this.start(label, this.arriveAtFound(finder, nowhere));
	}

	stepByEvent(count: number): void {
		this.byEvent = true;
		this.showsCurve = false;
		this.moves++;
		this.start('Stepping', this.timeline.moveByEvents(count));
	}

	/** Puts other runs in place of the present ones, at the same step. `notes` come with another input. */
	replaceRuns(runs: readonly Run[], notes?: readonly string[]): void {
		this.start('Simulating', this.switchTo(runs, notes));
	}

	toggleCurve(): void {
		if (this.showsCurve) {
			this.showsCurve = false;
		} else {
			this.start('Working out the curve', this.showCurve());
		}
	}

	/** Opens the selected run in the full view, or goes back to all of them. */
	toggleRun(): void {
		this.showsCurve = false;
		if (this.runs.opened) {
			this.start('Going there', this.closeRun());
		} else {
			this.runs.opened = this.runs.all.length > 1;
		}
	}

	open(dialog: Dialog | undefined): void {
		this.playback.pause();
		this.dialog = dialog;
		this.changed();
	}

	openPolicyPicker(): void {
		this.policyFaults = new Map();
		this.open('policy');
		// In a quiz the counts would give answers away.
		if (!this.quiz.on) {
			this.worker.start('Counting faults', this.countFaults());
		}
	}

	/**
	Backs out of the innermost thing: work under way, play, the curve, a zoom, an opened run, the focus, and then the
	session itself. What a teaching point has brought up is not the user's to back out of.
	*/
	cancel(): void {
		const {stop, focus} = this;
		const isFocused = focus.by !== 0 || (focus.from !== undefined && focus.from !== stop?.show);
		if (this.worker.busy || this.playback.direction !== 0) {
			this.message = this.playback.direction === 0 ? 'Canceled.' : undefined;
			this.worker.cancel();
			this.playback.pause();
		} else if (this.showsCurve && stop?.show !== 'curve') {
			this.showsCurve = false;
		} else if (this.zoomed) {
			this.zoomed = false;
		} else if (this.runs.opened && stop?.run === undefined) {
			this.toggleRun();
		} else if (this.fromMenu && !isFocused) {
			this.host.show();
		} else if (isFocused) {
			this.focus = {from: undefined, by: 0};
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

	private get cursor(): Position {
		const {step, applied} = this.timeline;
		// Side by side, a run that has ended early stays behind the others.
		const furthest = Math.max(step, ...this.runs.shown.map(timeline => timeline.step));
		return {step: furthest, applied: this.byEvent && step > 0 ? applied : Number.POSITIVE_INFINITY};
	}

	private showsRunsOf({timelines}: Stop): boolean {
		const {all} = this.runs;
		return all === timelines || runsAlike(all.map(({run}) => run), timelines.map(({run}) => run));
	}

	private * arriveAtStop(place: number): Task {
		const {opening, presentation} = this;
		const {timelines, step, applied, show, zoom = 0, panels, run} = presentation!.turn.stops[place];
		const selected = (run ?? 1) - 1;
		const opened = run !== undefined && timelines.length > 1;
		const shown = opened ? [timelines[selected]] : timelines;
		if (show === 'curve') {
			yield * this.curve.update(shown.map(timeline => timeline.run));
		}

		yield * seekCounted(shown, step, applied);
		presentation!.place = place;
		const isOwn = timelines === opening.timelines;
		const isComparable = !isOwn && timelines.length === opening.timelines.length;
		this.whatIf = isComparable ? {before: opening.timelines.map(({index}) => index)} : undefined;
		if (timelines !== this.runs.all) {
			// Page ids belong to a trace.
			this.watch = timelines[0].run.trace === this.timeline.run.trace ? this.watch : undefined;
			this.runs = new Runs(timelines);
			this.quiz.reset();
			this.startBackgroundWork();
		}

		Object.assign(this.runs, {selected, opened});
		this.script = {...opening.script, outdated: !isOwn};
		this.notes = isOwn ? opening.notes : [];
		this.panels = panels?.split(',');
		this.focus = {from: show === 'curve' ? undefined : show, by: 0};
		this.mapZoom = Math.min(zoom, deepestZoom(this.timeline.length));
		this.showsCurve = show === 'curve';
		this.byEvent = Number.isFinite(applied);
		this.zoomed = false;
		this.browsed = 0;
		this.moves++;
	}

	private * arrive({step, applied}: Position): Task {
		yield * seekCounted(this.runs.shown, step, applied);
		this.byEvent = Number.isFinite(applied);
		this.showsCurve = false;
		this.browsed = 0;
		this.moves++;
	}

	private * arriveAtFound(finder: Finder, nowhere: string): Task {
		const found = yield * finder;
		if (found) {
			yield * this.arrive(found);
		} else {
			this.message = nowhere;
		}
	}

	/** One stride of play. It stops at either end, and at what is watched. */
	private * play(accesses: number): Task {
		const {timeline, watch, playback} = this;
		const target = stepAfter(timeline, accesses);
		const limit = Math.max(1, Math.min(target, timeline.length));
		const found = watch && (yield * toMatch(this.runs.shown, watch, Math.sign(accesses), limit));
		yield * this.arrive(found ?? {step: target, applied: Number.POSITIVE_INFINITY});
		if (found ?? timeline.step === (accesses > 0 ? timeline.length : 0)) {
			playback.pause();
			this.message = found && `Stopped at ${watch.label}.`;
		}

		playback.resume();
	}

	private * countFaults(): Task {
		this.policyFaults = yield * policyFaults(this.timeline.run, this.host.policies.map(({name}) => name));
	}

	private * closeRun(): Task {
		yield * seekCounted(this.runs.all, this.timeline.step);
		this.runs.opened = false;
		this.byEvent = false;
		this.zoomed = false;
	}

	private * showCurve(): Task {
		yield * this.curve.update(this.runs.shown.map(({run}) => run));
		this.showsCurve = true;
	}

	private * switchTo(replacements: readonly Run[], notes: readonly string[] | undefined): Task {
		const {all, selected, opened} = this.runs;
		const timelines = replacements.map(run => all.find(timeline => timeline.run === run) ?? new Timeline(run));
		if (this.showsCurve) {
			yield * this.curve.update(opened ? [replacements[selected]] : replacements);
		}

		yield * seekCounted(timelines, this.timeline.step);
		if (notes) {
			// Page ids belong to a trace.
			this.watch = undefined;
			this.notes = notes;
			this.message = notes[0];
		}

		this.script = {...this.script, outdated: !runsAlike(replacements, this.original)};
		this.quiz.reset();
		this.whatIf = {before: all.map(({index}) => index)};
		this.runs = Object.assign(new Runs(timelines, this.whatIf.before), {selected, opened});
		this.byEvent = false;
		this.moves++;
		this.startBackgroundWork();
	}

	private startBackgroundWork(): void {
		const {runs, host: {clock}} = this;
		const carryOn = (): void => {
			const followsKey = clock.isReal && performance.now() - this.changedAt < background.pause;
			const givesWay = this.worker.busy || followsKey || (clock.isReal && this.host.hasMoreKeys?.() === true);
			if (!givesWay) {
				runs.work(clock.slice / 2);
			}

			const delay = givesWay ? background.pause : 0;
			this.stopBackgroundWork = runs.hasBackgroundWork ? clock.after(delay, carryOn) : undefined;
			if (!runs.hasBackgroundWork || performance.now() - this.changedAt > background.redraw) {
				this.changed();
			}
		};

		this.stopBackgroundWork?.();
		// A short run's background work is done before the first frame.
		const {length, state} = this.timeline;
		const isShort = length <= 20_000 && length * state.frames.count < 200_000;
		runs.work(isShort ? Number.POSITIVE_INFINITY : 0);
		this.stopBackgroundWork = runs.hasBackgroundWork ? clock.after(0, carryOn) : undefined;
	}
}
