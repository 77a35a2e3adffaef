import type {Frame} from '../log/events.ts';
import type {Run} from '../timeline/run.ts';
import {Pace, type Task} from '../timeline/task.ts';

/** The frames that ever hold a page, in order. Undefined if they are more than `most`. */
export function * framesUsed(run: Run, most: number): Task<Frame[] | undefined> {
	const source = run.open();
	const used = new Set<Frame>();
	const pace = new Pace();
	for (let events = source.prelude; ; events = source.record()) {
		for (const event of events) {
			if (event.type === 'load') {
				used.add(event.frame);
			}
		}

		if (used.size > most) {
			return undefined;
		}

		if (source.finished) {
			return [...used].toSorted((a, b) => a - b);
		}

		if (pace.isDueAfter(events.length)) {
			yield source.state.totals.accesses / run.trace.length;
		}
	}
}
