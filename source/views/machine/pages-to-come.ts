import {none, type Page} from '../../log/events.ts';
import type {Timeline} from '../../timeline/timeline.ts';
import {withRows, type Table} from '../drawing/table.ts';
import {range} from '../drawing/text.ts';
import type {Scene} from '../scene.ts';

/** For each page, the first of the steps scanned so far that used it. A page that is given has 0. */
type FirstUses = {steps: Int32Array; scanned: number};

const never = (2 ** 31) - 1;
const known = new WeakMap<Timeline, FirstUses>();

function atStart({state, facts}: Scene): FirstUses {
	const steps = new Int32Array(state.pageCount).fill(never);
	for (const page of [...facts.residentAtStart, ...facts.givenRows.keys()]) {
		steps[page] = 0;
	}

	return {steps, scanned: 0};
}

/** Each page's first use, as far as the cursor at least. */
function firstUses(scene: Scene): Int32Array {
	const {timeline} = scene;
	const first = known.get(timeline) ?? atStart(scene);
	known.set(timeline, first);
	const uses = timeline.index.record.uses ?? timeline.run.trace.accessed;
	while (first.scanned < timeline.step) {
		const page = uses[first.scanned++];
		if (page !== none) {
			first.steps[page] = Math.min(first.steps[page], first.scanned);
		}
	}

	return first.steps;
}

export const hidesPagesToCome = ({hidesFuture, facts}: Scene): boolean => hidesFuture && !facts.foresees;

/** Whether a page must be kept out of sight, because a quiz has not met it yet. */
export function isPageToCome(scene: Scene, page: Page): boolean {
	const {timeline, state, changes} = scene;
	const isInSight = page === changes.page || state.frames.frameOf(page) !== none;
	return hidesPagesToCome(scene) && !isInSight && firstUses(scene)[page] > timeline.step;
}

/**
In a quiz, a table of pages has rows only for those that the run has met. The others would give away the pages
to come, and their blocks, which are numbered by first appearance, the order in which they come.
*/
export function withoutPagesToCome(scene: Scene, table: Table, pageAt: (row: number) => Page): Table {
	if (!hidesPagesToCome(scene)) {
		return table;
	}

	return withRows(table, range(table.rows).filter(row => !isPageToCome(scene, pageAt(row))));
}
