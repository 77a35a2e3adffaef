import {findArrival, type Targets} from '../analysis/arrivals.ts';
import {LineCursor} from '../analysis/line-cursor.ts';
import {phaseChanges} from '../analysis/phases.ts';
import {findDifference} from '../timeline/lockstep.ts';
import type {Position} from '../timeline/player.ts';
import type {Task} from '../timeline/task.ts';
import type {Timeline} from '../timeline/timeline.ts';
import type {Watch} from './watch.ts';

/** Finds the nth place that a key leads to, backwards for a negative count, or the furthest if there are fewer. */
export type Finder = Task<Position | undefined>;

const endOf = (step: number): Position => ({step, applied: Number.POSITIVE_INFINITY});

/** The step that so many accesses lead to. From the middle of a step, the first one forwards is to finish it. */
export function stepAfter(timeline: Timeline, accesses: number): number {
	return Math.max(0, timeline.step + accesses - (accesses > 0 && !timeline.atStepEnd ? 1 : 0));
}

function * repeated(count: number, start: Position, next: (from: Position) => Finder): Finder {
	let found: Position | undefined;
	for (let left = Math.abs(count); left > 0; left--) {
		const further = yield * next(found ?? start);
		if (further === undefined) {
			break;
		}

		found = further;
		yield 1 - (left / Math.abs(count));
	}

	return found;
}

function * toArrival(timelines: readonly Timeline[], targets: Targets, count: number, limit?: number): Finder {
	const direction = count > 0 ? 1 : -1;
	return yield * repeated(count, endOf(timelines[0].step), function * ({step: from}) {
		let nearest: number | undefined;
		for (const timeline of timelines) {
			const bound = nearest ?? limit ?? (count > 0 ? timeline.length : 1);
			const found = yield * findArrival(LineCursor.of(timeline)!, targets, {from, direction, limit: bound});
			nearest = found ?? nearest;
		}

		return nearest === undefined ? undefined : endOf(nearest);
	});
}

/** Side by side, a match in any run counts, and the cursor stops only at the ends of accesses. */
export function * toMatch(timelines: readonly Timeline[], watch: Watch, count: number, limit?: number): Finder {
	if ('targets' in watch) {
		return yield * toArrival(timelines, watch.targets, count, limit);
	}

	const {matches, exact} = watch;
	const stopsOnEvent = exact && timelines.length === 1;
	const {step, applied} = timelines.length === 1 ? timelines[0] : endOf(timelines[0].step);
	return yield * repeated(count, {step, applied}, function * (from) {
		let nearest: Position | undefined;
		for (const timeline of timelines) {
			const before = {step: from.step, applied: stopsOnEvent ? from.applied : 0};
			const bound = nearest?.step ?? limit;
			const found = count > 0
				? yield * timeline.findAfter(matches, from, bound)
				: yield * timeline.findBefore(matches, before, bound);
			nearest = found ?? nearest;
		}

		return nearest && !stopsOnEvent ? endOf(nearest.step) : nearest;
	});
}

export function * toDifference(timelines: readonly Timeline[], step: number, count: number): Finder {
	return yield * repeated(count, endOf(step), function * (from) {
		const found = yield * findDifference(timelines, from.step, count > 0 ? 1 : -1);
		return found === undefined ? undefined : endOf(found);
	});
}

export function * toPhase({index, step}: Timeline, count: number): Finder {
	yield * index.cover();
	const changes = phaseChanges(index);
	const ahead = count > 0 ? changes.filter(at => at > step) : changes.filter(at => at < step).toReversed();
	return ahead.length === 0 ? undefined : endOf(ahead[Math.min(Math.abs(count), ahead.length) - 1]);
}
