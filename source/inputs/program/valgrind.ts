// Runs a program under Valgrind's Lackey tool. This is the only place that starts a user's program.
import {spawn} from 'node:child_process';
import {once} from 'node:events';
import {setImmediate} from 'node:timers/promises';
import {errorCode} from '../../files/files.ts';
import {InputError} from '../../text/errors.ts';
import {onPath, toolEnvironment} from './executables.ts';
import {Family} from './family.ts';
import {LogPipe, pipeCapacity} from './log-pipe.ts';

/** The program inherits this descriptor. It is far from those that a program opens, or a shell hands it. */
const logDescriptor = 99;

const flags = [
	// The user's ~/.valgrindrc and VALGRIND_OPTS are meant for other tools.
	'--command-line-only=yes',
	'--tool=lackey',
	'--trace-mem=yes',
	'--basic-counts=no',
	`--log-fd=${logDescriptor}`,
	// Twice, to be told where each library is loaded.
	'-v',
	'-v',
	// The calls to brk and mmap show where the heap is.
	'--trace-syscalls=yes',
	// Lackey's lines do not name their process, so a child's accesses would pass for its parent's.
	'--child-silent-after-fork=yes',
	// A thread that spins would otherwise keep the others from running.
	'--fair-sched=try',
	// The debugger's FIFOs would stay behind if Valgrind were killed.
	'--vgdb=no',
];

/** The time between polls, in milliseconds. Valgrind can fill the pipe in one. */
const pause = {step: 0.1, longest: 4};

export type Exit = {status: number | undefined; signal: string | undefined};

/** Takes the next piece of the log, and says whether it wants more. */
type LogReader = (text: string) => boolean;

export function findValgrind(): string {
	const file = onPath('valgrind');
	if (file === undefined) {
		const install = 'Install it, as with "sudo apt install valgrind".';
		const otherwise = 'A file that exec --save made elsewhere opens without it, as does pagestep matrix-rows.';
		throw new InputError(`exec needs Valgrind, and there is no valgrind on your PATH. ${install}\n${otherwise}`);
	}

	return file;
}

/**
Runs a program until it ends, or until `onLog` wants no more. No process is left running.
The program has our standard input. Its output goes to our standard error, as our standard output is for the report.
*/
export async function runUnderValgrind(valgrind: string, command: readonly string[], onLog: LogReader): Promise<Exit> {
	const pipe = new LogPipe();
	const unused = Array.from({length: logDescriptor - 3}, () => 'ignore' as const);
	const child = spawn(valgrind, [...flags, '--', ...command], {
		stdio: [0, 2, 2, ...unused, pipe.writingEnd], detached: true, env: toolEnvironment(),
	});
	const family = child.pid === undefined ? undefined : new Family(child.pid);
	try {
		await once(child, 'spawn').catch((error: unknown) => {
			throw new InputError(`Cannot start Valgrind: ${errorCode(error)}. Install it again.`);
		});
		await follow(pipe, () => (child.exitCode ?? child.signalCode) !== null, onLog);
		return {status: child.exitCode ?? undefined, signal: child.signalCode ?? undefined};
	} finally {
		family?.end();
		pipe.close();
	}
}

const neverNotified = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));

/** Unlike a timer, this can wait for less than a millisecond. */
function sleep(milliseconds: number): void {
	Atomics.wait(neverNotified, 0, 0, milliseconds);
}

/** The pipe never reaches its end while a grandchild holds it open, so this goes by the child's exit. */
async function follow(pipe: LogPipe, hasExited: () => boolean, onLog: LogReader): Promise<void> {
	for (let wait = 1; ;) {
		const isOver = hasExited();
		const text = pipe.read();
		if (text === '' ? isOver : !onLog(text)) {
			return;
		}

		// Each poll has a cost, and a full pipe holds Valgrind up. So the aim is to find it half full.
		wait = text.length > pipeCapacity / 2 ? wait / 2 : Math.min(wait + pause.step, pause.longest);
		sleep(isOver ? 0 : wait);
		// Signals and the child's exit get their turn.
		await setImmediate();
	}
}
