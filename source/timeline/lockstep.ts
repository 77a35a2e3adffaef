import {none, type Event, type Page} from '../log/events.ts';
import type {Run} from './run.ts';
import {Pace, portion, type Task} from './task.ts';
import type {Timeline} from './timeline.ts';

/** Takes several timelines to one step: all of them or, if the task is dropped, none. */
export function * seekAll(timelines: readonly Timeline[], step: number, applied?: number): Task {
	const moves: Array<() => void> = [];
	for (const [index, timeline] of timelines.entries()) {
		const preparation = timeline.prepare(step, applied);
		moves.push(yield * portion(preparation, index / timelines.length, (index + 1) / timelines.length));
	}

	for (const move of moves) {
		move();
	}
}

/**
A step's signature is a number that is equal in runs that agree on it: on whether it faults, and on its victim.
Victims count only if the runs have as many frames, since with more frames any policy evicts later.
*/
export function signatureFor(runs: readonly Run[]): (events: readonly Event[]) => number {
	const sameFrames = runs.every(({options}) => options.frames === runs[0].options.frames);
	return events => {
		const victim: Page = sameFrames ? events.find(event => event.type === 'evict')?.page ?? none : none;
		return (2 * victim) + (events.some(event => event.type === 'fault') ? 1 : 0);
	};
}

/** Most searches end close by, so the stretches of steps that are compared start short and grow. */
const stretch = {first: 256, longest: 2 ** 18};

type Search = Task<number | undefined>;

/** The nearest step after `from`, or before it, at which the runs differ. */
export function * findDifference(timelines: readonly Timeline[], from: number, direction: 1 | -1): Search {
	const signature = signatureFor(timelines.map(({run}) => run));
	const length = Math.min(...timelines.map(({length}) => length));
	const distance = direction > 0 ? length - from : from - 1;
	let reach = stretch.first;
	for (let done = 0; done < distance; done += reach, reach = Math.min(4 * reach, stretch.longest)) {
		const [near, far] = [done + 1, Math.min(done + reach, distance)];
		const [first, last] = direction > 0 ? [from + near, from + far] : [from - far, from - near];
		const share = done / distance;
		const signatures: Int32Array[] = [];
		for (const timeline of timelines) {
			signatures.push(yield * portion(timeline.measure(first, last, signature), share, share));
		}

		const differs = (value: number, index: number): boolean => signatures.some(other => other[index] !== value);
		const index = direction > 0 ? signatures[0].findIndex(differs) : signatures[0].findLastIndex(differs);
		if (index !== -1) {
			return first + index;
		}
	}

	return undefined;
}

/** The first step at which the runs differ, or `none`. It moves no timeline, so it can run in the background. */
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
