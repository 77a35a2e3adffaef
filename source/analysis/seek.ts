import {seekAll} from '../timeline/lockstep.ts';
import {portion, type Task} from '../timeline/task.ts';
import type {Timeline} from '../timeline/timeline.ts';
import {AccessMap} from './access-map.ts';
import {LineCursor} from './line-cursor.ts';

/** A run of up to so many steps takes a moment to count, so it is never shown without its counts. */
const countedAtOnce = 2 ** 20;

/** As `seekAll`, but the map and a traced program's faults are first counted that far, so the screen arrives whole. */
export function * seekCounted(timelines: readonly Timeline[], step: number, applied?: number): Task {
	for (const [nth, timeline] of timelines.entries()) {
		const mapping = AccessMap.of(timeline.index, timeline.run.trace).build(step);
		yield * portion(mapping, nth / timelines.length, (nth + 1) / timelines.length);
		yield * LineCursor.of(timeline)?.cover(timeline.length <= countedAtOnce ? undefined : step) ?? [];
	}

	yield * seekAll(timelines, step, applied);
}
