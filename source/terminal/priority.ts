import fs from 'node:fs';
import os from 'node:os';
import process from 'node:process';

/** V8 compiles and collects on this many threads, however few cores there are. */
const backgroundThreads = 4;
const niceness = 10;

/**
With few cores, those threads would take turns with the one that answers keys. On Linux each thread has a priority of
its own, so they can be made to give way.
*/
export function putKeysFirst(): void {
	if (process.platform !== 'linux' || os.availableParallelism() > backgroundThreads) {
		return;
	}

	try {
		const priority = Math.min(os.getPriority() + niceness, os.constants.priority.PRIORITY_LOW);
		for (const thread of fs.readdirSync('/proc/self/task').map(Number).filter(id => id !== process.pid)) {
			os.setPriority(thread, priority);
		}
	} catch {
		// Where /proc is hidden or priorities are fixed, keys are only a little slower.
	}
}
