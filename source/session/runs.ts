import {firstDifference} from '../timeline/lockstep.ts';
import {work, type Task} from '../timeline/task.ts';
import type {Timeline} from '../timeline/timeline.ts';

/** The runs of a session: one, or up to four side by side, of which one can be opened in the full view. */
export class Runs {
	selected = 0;
	opened = false;
	/** Where they first differ: `none` if nowhere, and undefined until it is known. */
	firstDifference: number | undefined;
	/** What is left to work out in the background. */
	private chores: Task | undefined;

	constructor(readonly all: readonly Timeline[]) {
		this.chores = this.doChores();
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

	get hasChores(): boolean {
		return this.chores !== undefined;
	}

	/** Goes on with the background work for about so many milliseconds. */
	work(milliseconds: number): void {
		if (this.chores && work(this.chores, milliseconds).done) {
			this.chores = undefined;
		}
	}

	select(by: number): void {
		this.selected = (((this.selected + by) % this.all.length) + this.all.length) % this.all.length;
	}

	private * doChores(): Task {
		if (this.all.length > 1) {
			this.firstDifference = yield * firstDifference(this.all.map(({run}) => run));
		}

		for (const {index} of this.all) {
			yield * index.cover();
		}
	}
}
