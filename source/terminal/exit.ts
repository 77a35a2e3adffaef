// However the process ends, it first cleans up, then says why, and exits with the status for that.
import process from 'node:process';
import {version} from '../../package.json';
import {cleanUp, onExit} from '../files/cleanups.ts';
import {InputError} from '../text/errors.ts';
import {printable} from '../text/quoting.ts';
import {progressLine, tell} from './messages.ts';

/** Node's own status for a crash is 1, which here means a wrong answer. 70 is EX_SOFTWARE in sysexits.h. */
const errorStatuses = {input: 2, internal: 70};

/** As in a shell, 128 plus the signal's number. */
const signalStatuses = {
	SIGHUP: 129, SIGINT: 130, SIGQUIT: 131, SIGALRM: 142, SIGTERM: 143, SIGXCPU: 152,
};

type Signal = keyof typeof signalStatuses;

export function exitOnSignal(signal: Signal): never {
	cleanUp();
	if (signal === 'SIGHUP' && process.platform !== 'win32') {
		// On `exit` Node resets the terminal, and aborts if that is gone. Dying by the signal skips the reset.
		process.removeAllListeners(signal);
		process.kill(process.pid, signal);
	}

	process.exit(signalStatuses[signal]);
}

function bugReport(error: unknown): string {
	const trace = error instanceof Error ? error.stack ?? error.message : String(error);
	return [
		'Internal error. This is a bug in pagestep: please report it, with your command and these lines.',
		`pagestep ${version}, Node ${process.version}, ${process.platform} ${process.arch}`,
		...trace.split('\n').map(line => printable(line)),
	].join('\n');
}

export function fail(error: unknown): never {
	// The terminal is restored first, or the message would vanish with the alternate screen.
	cleanUp();
	tell(error instanceof InputError ? error.message : bugReport(error));
	process.exit(error instanceof InputError ? errorStatuses.input : errorStatuses.internal);
}

/** Handles signals, and errors that are thrown in timers, key handlers and promises. */
export function installExitHandlers(): void {
	onExit(() => progressLine.clear());
	process.on('exit', cleanUp);
	process.on('uncaughtException', fail);
	process.on('unhandledRejection', fail);
	for (const signal of Object.keys(signalStatuses) as Signal[]) {
		process.on(signal, () => exitOnSignal(signal));
	}

	// A write past `ulimit -f` fails with EFBIG, which is reported. With no listener here, Ink would die of it.
	process.on('SIGXFSZ', () => undefined);
}
