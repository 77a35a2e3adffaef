import {work, type Task} from '../timeline/task.ts';
import type {Host} from './host.ts';

/** Progress is drawn this often, in milliseconds. Shorter work shows none, so the screen does not flicker. */
const progressInterval = 200;

/** Runs one task at a time in slices, so that a long one shows its progress and can be canceled. */
export class Worker {
	progress: {label: string; share: number} | undefined;
	private stop: (() => void) | undefined;

	constructor(private readonly host: Pick<Host, 'clock' | 'setBusy'>, private readonly onChange: () => void) {}

	get busy(): boolean {
		return this.stop !== undefined;
	}

	start(label: string, task: Task): void {
		this.cancel();
		let drawn = performance.now();
		const carryOn = (): void => {
			const next = work(task, this.host.clock.slice);
			if (next.done) {
				this.cancel();
				this.onChange();
				return;
			}

			this.stop = this.host.clock.after(0, carryOn);
			this.host.setBusy(true);
			if (performance.now() - drawn > progressInterval) {
				drawn = performance.now();
				this.progress = {label, share: next.value};
				this.onChange();
			}
		};

		carryOn();
	}

	cancel(): void {
		// An idle worker leaves the keys alone, as they may be held for another session's.
		if (this.stop) {
			this.stop();
			this.stop = undefined;
			this.host.setBusy(false);
		}

		this.progress = undefined;
	}
}
