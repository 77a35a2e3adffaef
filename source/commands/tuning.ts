/** Compiling more takes longer, which a run of fewer accesses than this would not earn back. */
export const longRun = 500_000;

/**
Lets V8 inline far more than it would. The simulator is many small methods, each with an event that is seldom built,
and within the usual budget most of them stay calls. This halves the time of a long run.
*/
export async function expectWork(accesses: number): Promise<void> {
	if (accesses < longRun) {
		return;
	}

	const {setFlagsFromString} = await import('node:v8');
	setFlagsFromString('--max-inlined-bytecode-size=1000');
	setFlagsFromString('--max-inlined-bytecode-size-cumulative=11000');
	setFlagsFromString('--max-inlined-bytecode-size-absolute=16000');
	// The engine is compiled while the frames are still filling, when evicting looks rare.
	setFlagsFromString('--min-inlining-frequency=0.001');
}

/** Many short runs earn back a little of that. They soon come back to the loop's start, so it need not be compiled for entry in mid-course too. */
export async function expectRuns(runs: number, accesses: number): Promise<void> {
	if (runs > 20 && accesses < 100_000) {
		const {setFlagsFromString} = await import('node:v8');
		setFlagsFromString('--no-use-osr');
		setFlagsFromString('--max-inlined-bytecode-size-cumulative=4000');
	}
}
