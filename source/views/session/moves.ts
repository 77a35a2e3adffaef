import type {Position} from '../../timeline/player.ts';
import type {Task} from '../../timeline/task.ts';
import type {Timeline} from '../../timeline/timeline.ts';
import type {Watch} from './watch.ts';

/** The step that so many accesses lead to. From the middle of a step, the first one forwards is to finish it. */
export function stepAfter(timeline: Timeline, accesses: number): number {
	return Math.max(0, timeline.step + accesses - (accesses > 0 && !timeline.atStepEnd ? 1 : 0));
}

/** Where the nth match lies, forwards or backwards as `count` is signed; the furthest if there are fewer. */
export function * search(timeline: Timeline, {matches, exact}: Watch, count: number, limit?: number): Task<Position | undefined> {
	let found: Position | undefined;
	for (let left = Math.abs(count); left > 0; left--) {
		const {step, applied} = found ?? timeline;
		const next = count > 0
			? yield * timeline.findAfter(matches, {step, applied}, limit)
			: yield * timeline.findBefore(matches, {step, applied: exact ? applied : 0}, limit);
		if (next === undefined) {
			break;
		}

		found = exact ? next : {step: next.step, applied: Number.POSITIVE_INFINITY};
		yield 1 - (left / Math.abs(count));
	}

	return found;
}
