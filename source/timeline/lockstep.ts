import {none, type Event, type Page} from '../log/events.ts';
import type {Run} from './run.ts';
import {Pace, portion, type Task} from './task.ts';
import type {Timeline} from './timeline.ts';

/** Takes several timelines to one step: all of them or, if the task is dropped, none. */
export function * seekAll(timelines: readonly Timeline[], step: number, applied?: number): Task {
	const moves: Array<() => void> = [];
	for (const [index, timeline] of timelines.entries()) {
		moves.push(yield * portion(timeline.prepare(step, applied), index / timelines.length, (index + 1) / timelines.length));
	}

	for (const move of moves) {
		move();
	}
}

/**
Returns what of a step is compared between these runs: whether it faults and, if all have as many frames, its victim.
With more frames a run evicts later whatever its policy, which is no news.
*/
export function signatureFor(runs: readonly Run[]): (events: readonly Event[]) => number {
	const sameFrames = runs.every(({options}) => options.frames === runs[0].options.frames);
	return events => {
		const victim: Page = sameFrames ? events.find(event => event.type === 'evict')?.page ?? none : none;
		return (2 * victim) + (events.some(event => event.type === 'fault') ? 1 : 0);
	};
}

/** The nearest step after `from`, or before it, at which the runs differ. */
export function * findDifference(timelines: readonly Timeline[], from: number, direction: 1 | -1): Task<number | undefined> {
	const signature = signatureFor(timelines.map(({run}) => run));
	const length = Math.min(...timelines.map(({length}) => length));
	const distance = direction > 0 ? length - from : from - 1;
	for (let done = 0, reach = 256; done < distance; done += reach, reach = Math.min(4 * reach, 2 ** 18)) {
		const [first, last] = [done + 1, Math.min(done + reach, distance)].map(steps => from + (direction * steps)).toSorted((a, b) => a - b);
		const signatures: Int32Array[] = [];
		for (const timeline of timelines) {
			signatures.push(yield * portion(timeline.measure(first, last, signature), done / distance, done / distance));
		}

		const differs = (value: number, index: number): boolean => signatures.some(other => other[index] !== value);
		const index = direction > 0 ? signatures[0].findIndex(differs) : signatures[0].findLastIndex(differs);
		if (index !== -1) {
			return first + index;
		}
	}

	return undefined;
}

/** The first step at which the runs differ, or `none`. It has sources of its own, so it can go on in the background. */
export function * firstDifference(runs: readonly Run[]): Task<number> {
	const signature = signatureFor(runs);
	const sources = runs.map(run => run.open());
	const pace = new Pace();
	for (let step = 1; sources.every(source => !source.finished); step++) {
		const steps = sources.map(source => source.record());
		if (new Set(steps.map(events => signature(events))).size > 1) {
			return step;
		}

		if (pace.isDueAfter(Math.max(...steps.map(events => events.length)))) {
			yield step / runs[0].trace.length;
		}
	}

	return none;
}
