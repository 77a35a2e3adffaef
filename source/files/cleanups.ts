// Work that must be done before the process ends. Nothing here listens for that: the program calls `cleanUp`.
const cleanups: Array<() => void> = [];

/** Has `cleanup` run once when the process ends, for whatever reason. The last one added runs first. */
export function onExit(cleanup: () => void): void {
	cleanups.push(cleanup);
}

export function cleanUp(): void {
	while (cleanups.length > 0) {
		try {
			cleanups.pop()!();
		} catch {
			// The others must still run, and the reason for leaving matters more than this failure.
		}
	}
}
