// Asks addr2line for the source lines of a program's instructions.
import {spawn} from 'node:child_process';
import {once} from 'node:events';
import {text} from 'node:stream/consumers';
import {onExit} from '../../files/cleanups.ts';
import {toolEnvironment} from './executables.ts';

/** A function, and the line in it. Without debug information there is no line, and in a stripped file no function. */
export type Frame = {function?: string; file?: string; line?: number};

function frameOf(name: string, place: string): Frame {
	const [, file, line] = /^(.*):([1-9]\d*)(?: \(discriminator \d+\))?$/.exec(place) ?? [];
	const known = {function: name === '??' ? undefined : name};
	return file === undefined || file === '??' ? known : {...known, file, line: Number(line)};
}

/** Each address is printed on a line of its own, and then two lines for each of its frames. */
function parseFrames(output: string): Frame[][] {
	return output.split(/^0x[\da-f]+\n/m).slice(1).map(answer => {
		const lines = answer.split('\n');
		const length = Math.floor(lines.length / 2);
		return Array.from({length}, (_, index) => frameOf(lines[2 * index], lines[(2 * index) + 1]));
	});
}

/**
For each address in the file, its frames: the function that it is in, and then each that this was inlined into.
Undefined if addr2line fails.
*/
export async function framesOf(tool: string, file: string, addresses: number[]): Promise<Frame[][] | undefined> {
	const flags = ['--addresses', '--functions', '--inlines', '--demangle', `--exe=${file}`];
	const child = spawn(tool, flags, {stdio: ['pipe', 'pipe', 'ignore'], env: toolEnvironment()});
	onExit(() => child.kill('SIGKILL'));
	// If it ends early, the count of its answers shows that.
	child.stdin.on('error', () => undefined).end(addresses.map(address => `0x${address.toString(16)}\n`).join(''));
	try {
		const [output] = await Promise.all([text(child.stdout), once(child, 'close')]);
		const frames = parseFrames(output);
		return frames.length === addresses.length ? frames : undefined;
	} catch {
		return undefined;
	}
}
