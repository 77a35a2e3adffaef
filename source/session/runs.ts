import {AccessMap} from '../analysis/access-map.ts';
import {hindsightOf} from '../analysis/hindsight.ts';
import {LineCursor} from '../analysis/line-cursor.ts';
import {firstDifference} from '../timeline/lockstep.ts';
import type {RunIndex} from '../timeline/run-index.ts';
import {work, type Task} from '../timeline/task.ts';
import type {Timeline} from '../timeline/timeline.ts';

/** The runs of a session: one, or up to four side by side, of which one can be opened in the full view. */
export class Runs {
	selected = 0;
	opened = false;
	/** Where they first differ: `none` if nowhere, and undefined until it is known. */
	firstDifference: number | undefined;
	/** What is left to work out in the background. */
	private background: Task | undefined;

	/** `earlier` are the runs that these replace. They are indexed to their ends too, to compare their totals. */
	constructor(readonly all: readonly Timeline[], private readonly earlier: readonly RunIndex[] = []) {
		this.background = this.inBackground();
	}

	get current(): Timeline {
		return this.all[this.selected];
	}

	get sideBySide(): boolean {
		return this.all.length > 1 && !this.opened;
	}

	/** Those that move with the cursor. The others catch up when the opened one is closed. */
	get shown(): readonly Timeline[] {
		return this.sideBySide ? this.all : [this.current];
	}

	get hasBackgroundWork(): boolean {
		return this.background !== undefined;
	}

	/** Goes on with the background work for about so many milliseconds. */
	work(milliseconds: number): void {
		if (this.background && work(this.background, milliseconds).done) {
			this.background = undefined;
		}
	}

	select(by: number): void {
		this.selected = (((this.selected + by) % this.all.length) + this.all.length) % this.all.length;
	}

	private * inBackground(): Task {
		if (this.all.length > 1) {
			this.firstDifference = yield * firstDifference(this.all.map(({run}) => run));
		}

		for (const timeline of this.all) {
			yield 0;
			// It takes a pass over the trace, which the first eviction on screen would otherwise wait for.
			hindsightOf(timeline);
			// A program's lines are counted along with its map, so that neither waits for the other.
			const lines = LineCursor.of(timeline);
			for (const share of AccessMap.of(timeline.index, timeline.run.trace).build()) {
				yield * lines?.cover(timeline.index.covered) ?? [];
				yield share;
			}

			yield * lines?.cover() ?? [];
		}

		for (const index of this.earlier) {
			yield * index.cover();
		}
	}
}
