// Writing a command's result, to standard output or to `-o FILE`.
import fs from 'node:fs';
import process from 'node:process';
import {setImmediate} from 'node:timers/promises';
import {descriptorOutput, openOutput} from '../files/destination.ts';
import {progressLine} from './messages.ts';

export type Destination = {
	/** Standard output, if there is none. */
	output?: string;
	/** The files that the input came from. */
	input?: readonly string[];
	/** The share written so far. */
	progress?(): number;
};

/** The terminal that the output goes to, if it goes to one. */
export function terminalFor(output: string | undefined): NodeJS.WriteStream | undefined {
	// Touching `process.stdout` loads Node's networking, a tenth of a short run, so a pipe or a file is spared it.
	const isTerminal = output === undefined && fs.fstatSync(1).isCharacterDevice() && process.stdout.isTTY;
	return isTerminal ? process.stdout : undefined;
}

/** The columns that a report may take. */
export function reportWidth(output: string | undefined, offTerminal: number): number {
	const columns = terminalFor(output)?.columns ?? 0;
	return columns > 0 ? columns : offTerminal;
}

const chunkLength = 2 ** 16;

type Piece = string | Uint8Array;

/** Joins short texts, to write them at once. */
function * chunksOf(pieces: Iterable<Piece>): Generator<Piece> {
	let chunk = '';
	for (const piece of pieces) {
		if (typeof piece !== 'string') {
			yield * [chunk, piece];
			chunk = '';
			continue;
		}

		chunk += piece;
		if (chunk.length >= chunkLength) {
			yield chunk;
			chunk = '';
		}
	}

	yield chunk;
}

/** Streams text or bytes to standard output or to `-o FILE`, never holding more than a little of it. */
export async function writeOutput(pieces: Iterable<Piece>, where: Destination = {}): Promise<void> {
	const {output, input, progress} = where;
	const isNamed = output !== undefined && output !== '-';
	const destination = isNamed ? await openOutput(output, input) : descriptorOutput(1, 'standard output');
	// Progress would be drawn into the text if both went to the terminal.
	const showsProgress = isNamed && !output.startsWith('/dev/');
	for (const chunk of chunksOf(pieces)) {
		await destination.write(chunk);
		if (showsProgress) {
			progressLine.show('Writing', progress?.());
		}

		// Ctrl-C is heard only between turns of the event loop.
		await setImmediate();
	}

	destination.publish();
	progressLine.clear();
}
