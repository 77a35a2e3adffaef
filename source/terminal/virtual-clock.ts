type Timer = {at: number; action: () => void};

/** A clock on which time passes only when it is told to, and work takes none. */
export class VirtualClock {
	/** In milliseconds. */
	now = 0;
	readonly slice = Number.POSITIVE_INFINITY;
	private readonly timers = new Set<Timer>();

	after(milliseconds: number, action: () => void): () => void {
		const timer = {at: this.now + milliseconds, action};
		this.timers.add(timer);
		return () => this.timers.delete(timer);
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
