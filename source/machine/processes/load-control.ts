import {none} from '../../log/events.ts';
import type {State} from '../../log/state.ts';
import type {Parts} from '../parts.ts';
import {residentFrames} from '../setup.ts';
import type {Reaper} from './reaper.ts';
import type {WorkingSets} from './working-sets.ts';

/**
Watches for thrashing, and applies `--on-thrash`. The system thrashes when both of these hold:

- Over the recent accesses, between half a window and a whole one, the processor has waited for the disk longer than
  it has run.
- The working sets of the active processes, which are neither suspended nor ended, exceed memory.
*/
export class LoadControl {
	private readonly state: State;
	private readonly frames: number;
	private readonly counters;

	constructor(private readonly parts: Parts, private readonly sets: WorkingSets, private readonly reaper: Reaper) {
		this.state = parts.state;
		this.frames = residentFrames(parts.options);
		this.counters = parts.scratch.keepNumbers({
			/** The sum of the working sets of the active processes. */
			demand: 0,
			/** The total of kills when `demand` was last counted afresh. */
			kills: 0,
			/** A process that is to be swapped out once its pending access completes. */
			leaving: none,
			/** 1 if a suspended process may have come to fit. */
			mayReadmit: 0,
			// A mark is set every half window, and the times are measured from the mark before the latest.
			markedAt: 0,
			idleAtMark: 0,
			runningAtMark: 0,
			idleBefore: 0,
			runningBefore: 0,
		});
	}

	/** A running process's working set has changed by so many pages. */
	grow(pages: number): void {
		this.counters.demand += pages;
		this.counters.mayReadmit ||= pages < 0 ? 1 : 0;
	}

	/** A process has ended, or was suspended or readmitted. */
	recount(): void {
		const active = this.state.processes.active();
		this.counters.demand = active.reduce((sum, process) => sum + this.sets.sizeOf(process), 0);
		this.counters.kills = this.state.totals.kills;
		this.counters.mayReadmit = 1;
	}

	/** Called between accesses, with the time that processes have run. `readmit` puts one back in the queue. */
	review(running: number, readmit: (process: number) => void): void {
		const {counters, state: {totals, processes}} = this;
		if (counters.kills !== totals.kills) {
			this.recount();
		}

		this.judge(running);
		if (totals.thrashing === 1 && this.parts.options.onThrash !== 'none' && counters.leaving === none) {
			this.cure();
		}

		if (counters.leaving !== none && processes.stateOf(counters.leaving) !== 'blocked') {
			this.suspend(counters.leaving);
			counters.leaving = none;
		}

		if (counters.mayReadmit === 1 && totals.suspensions > 0) {
			this.readmitWhatFits(readmit);
		}
	}

	private judge(running: number): void {
		const {counters, state: {totals, log}} = this;
		if (2 * (totals.accesses - counters.markedAt) >= this.sets.window) {
			counters.idleBefore = counters.idleAtMark;
			counters.runningBefore = counters.runningAtMark;
			counters.markedAt = totals.accesses;
			counters.idleAtMark = totals.idleNs;
			counters.runningAtMark = running;
		}

		const waited = totals.idleNs - counters.idleBefore;
		const ran = running - counters.runningBefore;
		const on = waited > ran && counters.demand > this.frames;
		if (on !== (totals.thrashing === 1)) {
			log.emit?.({
				type: 'thrashing',
				on,
				facts: {
					waited, ran, demand: counters.demand, frames: this.frames,
				},
			});
			totals.thrashing = on ? 1 : 0;
		}
	}

	/** Both cures pick the process that holds most pages, and spare the last one. */
	private cure(): void {
		const active = this.state.processes.active();
		if (active.length > 1 && this.parts.options.onThrash === 'kill') {
			this.reaper.kill(this.reaper.largest(active), 'thrashing');
			this.recount();
		} else if (active.length > 1) {
			this.counters.leaving = this.reaper.largest(active);
		}
	}

	private suspend(process: number): void {
		const {processes, totals} = this.state;
		// While its access was pending, it may have ended, become the last one, or come to fit with the others.
		if (!processes.hasEnded(process) && processes.active().length > 1 && this.counters.demand > this.frames) {
			const facts = {pages: this.reaper.pagesHeldBy(process)};
			processes.setState(process, 'suspended', {rule: 'thrashing', facts});
			totals.suspensions++;
			this.reaper.swapOut(process);
			this.recount();
		}
	}

	private readmitWhatFits(readmit: (process: number) => void): void {
		const {counters, state: {processes}} = this;
		for (let process = 0; process < processes.count; process++) {
			const needs = this.sets.sizeOf(process);
			const spare = this.frames - counters.demand;
			const fits = needs <= spare;
			if (processes.stateOf(process) === 'suspended' && (fits || processes.active().length === 0)) {
				processes.setState(process, 'ready', {rule: fits ? 'fits' : 'alone', facts: {needs, spare}});
				readmit(process);
				this.recount();
			}
		}

		counters.mayReadmit = 0;
	}
}
