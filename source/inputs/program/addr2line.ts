// Asks addr2line for the source lines of a program's instructions.
import {firstFilesOf, type Stretch} from './first-files.ts';
import {runTool} from './tool.ts';

/** A function, and the line in it. Without debug information there is no line, and in a stripped file no function. */
export type Frame = {function?: string; file?: string; line?: number};

function frameOf(name: string, place: string): Frame {
	const [, file = '??', line] = /^(.*):([1-9]\d*)(?: \(discriminator \d+\))?$/.exec(place) ?? [];
	const known = {function: name === '??' ? undefined : name};
	return file === '??' ? known : {...known, file, line: Number(line)};
}

/** An answer has two lines for each frame. */
function framesIn(answer: readonly string[], address: number, stretches: readonly Stretch[]): Frame[] {
	const length = Math.floor(answer.length / 2);
	const frames = Array.from({length}, (_, index) => frameOf(answer[2 * index], answer[(2 * index) + 1]));
	const stretch = frames.at(0)?.file && stretches.find(({start, end}) => start <= address && address < end);
	return stretch ? frames.with(0, {...frames[0], file: stretch.file}) : frames;
}

/**
For each address in the file, its frames: the function that it is in, and then each that this was inlined into.
Undefined if addr2line fails.
*/
export async function framesOf(tool: string, file: string, addresses: number[]): Promise<Frame[][] | undefined> {
	const command = [tool, '--addresses', '--functions', '--inlines', '--demangle', `--exe=${file}`];
	const questions = addresses.map(address => `0x${address.toString(16)}\n`).join('');
	const answers: string[][] = [];
	const onLine = (line: string): void => {
		// Each answer begins with its address.
		if (/^0x[\da-f]+$/.test(line)) {
			answers.push([]);
		} else {
			answers.at(-1)?.push(line);
		}
	};

	const [stretches] = await Promise.all([firstFilesOf(file), runTool(command, questions, onLine)]);
	const isWhole = answers.length === addresses.length;
	return isWhole ? answers.map((answer, index) => framesIn(answer, addresses[index], stretches)) : undefined;
}
