type Timer = {at: number; action: () => void};

/** A clock on which time passes only when it is told to, and work takes none. */
export class VirtualClock {
	/** In milliseconds. */
	now = 0;
	private readonly timers = new Set<Timer>();

	/** Long work is broken off after `slice` real milliseconds, and goes on at the same virtual moment. */
	constructor(readonly slice = Number.POSITIVE_INFINITY) {}

	after(milliseconds: number, action: () => void): () => void {
		const timer = {at: this.now + milliseconds, action};
		this.timers.add(timer);
		return () => this.timers.delete(timer);
	}

	get isReal(): boolean {
		return false;
	}

	/** Runs the next timer that is due by `end`, and says whether there was one. If not, the time is then `end`. */
	runNext(end: number): boolean {
		const next = [...this.timers].toSorted((a, b) => a.at - b.at).find(({at}) => at <= end);
		this.now = next?.at ?? end;
		if (next) {
			this.timers.delete(next);
			next.action();
		}

		return next !== undefined;
	}
}
