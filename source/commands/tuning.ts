// Prepares V8's optimizing compiler for a long run. Nothing here changes a result.
import process from 'node:process';
import type {Input} from '../inputs/loaded.ts';
import {canRehearse, rehearse, rehearseJumps} from '../timeline/rehearsal.ts';
import type {Run} from '../timeline/run.ts';

/** Compiling more takes longer, which a run of fewer accesses than this would not earn back. */
const longRun = 500_000;

const flagsFor = (inliningBudget: number): string[] => [
	// The simulator is many small methods. Within the default budget for inlining, most of them would stay calls.
	'--max-inlined-bytecode-size=1000',
	`--max-inlined-bytecode-size-cumulative=${inliningBudget}`,
	'--max-inlined-bytecode-size-absolute=16000',
	// It is compiled while the frames are still filling, when eviction looks too rare to be worth inlining.
	'--min-inlining-frequency=0.001',
	// Loop peeling would compile all the inlined code twice.
	'--no-turbo-loop-peeling',
	// Recorded events live long. When V8 notices, it would compile the simulator again to put them among old objects.
	'--no-allocation-site-pretenuring',
];

/** About as long as V8 takes to find the simulator's loop and compile it, in milliseconds. */
const headStart = 100;

function setFlag(flag: string): void {
	process.getBuiltinModule('node:v8').setFlagsFromString(flag);
}

/** In bytes of bytecode. A larger budget takes longer to compile, and short runs would be over by then. */
const budgets = {longRun: 11_000, shortRuns: 3200};

/** Sets V8's flags for the whole process, which will make so many runs. This halves the time of a long run. */
export function tuneFor({trace, given}: Input, runs = 1): void {
	const accesses = trace.length * (given.processes ?? 1);
	if (accesses * runs >= longRun) {
		for (const flag of flagsFor(accesses >= longRun ? budgets.longRun : budgets.shortRuns)) {
			setFlag(flag);
		}
	}
}

/**
V8 compiles only the branches that it has seen taken, and deoptimizes at each new one. A large memory meets them one
by one as it fills, at a tenth of a second each. A rehearsal on a small memory meets them all before any is compiled.
*/
export function warmUpFor(run: Run): void {
	if (run.trace.length >= longRun && canRehearse(run)) {
		// What is worked out once for a trace, such as OPT's next uses, is done while V8 may still compile it.
		run.open();
		// All else is inlined in `Machine.advance`, which would wait in line while V8 compiled each part on its own.
		setFlag('--turbo-filter=advance');
		setTimeout(() => setFlag('--turbo-filter=*'), headStart).unref();
		rehearse(run);
	}
}

/** Without this, the first long jump would meet new branches, and wait while V8 compiles the simulator again. */
export function warmUpForJumps(run: Run | undefined): void {
	if (run && run.trace.length >= longRun && canRehearse(run)) {
		rehearseJumps(run);
	}
}
