import {spawn} from 'node:child_process';
import {once} from 'node:events';
import {createInterface} from 'node:readline';
import {onExit} from '../../files/cleanups.ts';
import {toolEnvironment} from './executables.ts';

/** Runs one of the binutils, and hands each line that it prints to `onLine`. One that fails prints fewer. */
export async function runTool(command: string[], input: string, onLine: (line: string) => void): Promise<void> {
	// Its words are parsed, so they must not be translated.
	const env = {...toolEnvironment(), LC_ALL: 'C'};
	const child = spawn(command[0], command.slice(1), {stdio: ['pipe', 'pipe', 'ignore'], env});
	onExit(() => child.kill('SIGKILL'));
	child.stdin.on('error', () => undefined).end(input);
	createInterface({input: child.stdout}).on('line', onLine);
	await once(child, 'close').catch(() => undefined);
}
