import {setImmediate} from 'node:timers/promises';
import {descriptorOutput, openOutput} from '../files/destination.ts';
import type {Options} from '../options/table.ts';
import {InputError} from '../text/errors.ts';
import {clearProgress, showProgress} from './messages.ts';

export type Destination = {
	/** Standard output, if there is none. */
	output: string | undefined;
	/** The files that the input came from. */
	input?: readonly string[];
	/** The share written so far. */
	progress?(): number;
};

export function reportFormat({json, format}: Partial<Options>): Options['format'] {
	if (json && (format ?? 'json') !== 'json') {
		throw new InputError(`--json and --format ${format} contradict each other. Give one.`);
	}

	return json ? 'json' : format ?? 'text';
}

const chunkLength = 2 ** 16;

function * chunksOf(pieces: Iterable<string>): Generator<string> {
	let chunk = '';
	for (const piece of pieces) {
		chunk += piece;
		if (chunk.length >= chunkLength) {
			yield chunk;
			chunk = '';
		}
	}

	yield chunk;
}

/** Streams text to standard output or to `-o FILE`, never holding more than a little of it. */
export async function writeOutput(pieces: Iterable<string>, {output, input, progress}: Destination): Promise<void> {
	const isNamed = output !== undefined && output !== '-';
	const destination = isNamed ? await openOutput(output, input) : descriptorOutput(1, 'standard output');
	// Progress would be drawn into the text if both went to the terminal.
	const showsProgress = isNamed && !output.startsWith('/dev/');
	for (const chunk of chunksOf(pieces)) {
		await destination.write(chunk);
		if (showsProgress) {
			showProgress('Writing', progress?.());
		}

		// Ctrl-C is heard only between turns of the event loop.
		await setImmediate();
	}

	destination.publish();
	clearProgress();
}
