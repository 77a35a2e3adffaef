import type {Event, ProcessState} from '../log/events.ts';
import {internal} from '../log/containers/specs.ts';
import {durationOf} from '../machine/times.ts';
import type {Timeline} from '../timeline/timeline.ts';

/** A stretch of simulated time, in nanoseconds, in which no process changed its state. */
export type Period = {
	start: number;
	end: number;
	states: readonly ProcessState[];
	/** The process whose page the disk is working on. */
	served: number | undefined;
};

/** No further back than the timeline is sure to hold, so that every way of coming to a step gives one picture. */
const mostSteps = 150;

/** What the processes and the disk did in the steps up to the cursor, latest first. It is `now` at the cursor. */
export function recentPeriods(timeline: Timeline, now: number): Period[] {
	const {state: {processes, lists, totals}, run} = timeline;
	let states = Array.from({length: processes.count}, (_, process) => processes.stateOf(process));
	const list = lists.get(internal.diskQueue)!.instances[0][0];
	const queue: number[] = [];
	for (let page = list.front; queue.length < list.size; page = list.after(page)) {
		queue.push(processes.ownerOf(page));
	}

	const periods: Period[] = [];
	let time = now;
	const undo = (event: Event): void => {
		const duration = durationOf(event, totals, run.options);
		if (duration > 0) {
			periods.push({
				start: time - duration, end: time, states, served: queue.at(0),
			});
		}

		time -= duration;
		if (event.type === 'process') {
			states = states.with(event.process ?? 0, event.from);
		} else if (event.type === 'move' && event.lists === internal.diskQueue) {
			// Requests join at the back and leave from the front.
			const leaves = event.to === undefined;
			queue.splice(leaves ? 0 : -1, leaves ? 0 : 1, ...leaves ? [processes.ownerOf(event.page)] : []);
		}
	};

	for (let {step} = timeline; step > Math.max(0, timeline.step - mostSteps); step--) {
		const events = timeline.eventsOf(step) ?? [];
		for (let index = (step === timeline.step ? timeline.applied : events.length) - 1; index >= 0; index--) {
			undo(events[index]);
		}
	}

	return periods;
}
