/** Compiling more takes longer, which a run of fewer accesses than this would not earn back. */
export const longRun = 500_000;

/**
Lets V8 inline so many bytes of bytecode into one function, far more than it would. The simulator is many small methods,
each with an event that is seldom built, and within the usual budget most of them stay calls.
*/
async function inline(bytes: number, ...flags: string[]): Promise<void> {
	const {setFlagsFromString} = await import('node:v8');
	// Peeling a loop's first turn off would compile all of that twice.
	for (const flag of [`--max-inlined-bytecode-size-cumulative=${bytes}`, '--no-turbo-loop-peeling', ...flags]) {
		setFlagsFromString(flag);
	}
}

/** This halves the time of a long run. */
export async function expectWork(accesses: number): Promise<void> {
	if (accesses >= longRun) {
		// The engine is compiled while the frames are still filling, when evicting looks rare.
		await inline(11_000, '--max-inlined-bytecode-size=1000', '--max-inlined-bytecode-size-absolute=16000', '--min-inlining-frequency=0.001');
	}
}

/** Many short runs soon come back to the loop's start, so it need not be compiled for entry in mid-course too. */
export async function expectRuns(runs: number, accesses: number): Promise<void> {
	if (runs > 20 && accesses < 100_000) {
		await inline(4000, '--no-use-osr');
	}
}
