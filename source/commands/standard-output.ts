import {Buffer} from 'node:buffer';
import fs from 'node:fs';
import process from 'node:process';
import {setTimeout} from 'node:timers/promises';
import {fileError} from './files.ts';

/** Touching `process.stdout` loads Node's networking, a tenth of a short run, so a pipe or a file is written without it. */
export function isTerminal(): boolean {
	return fs.fstatSync(1).isCharacterDevice() && process.stdout.isTTY;
}

/** The columns that a report may take. */
export function reportWidth(output: string | undefined, offTerminal: number): number {
	const columns = output === undefined && isTerminal() ? process.stdout.columns : 0;
	return columns > 0 ? columns : offTerminal;
}

export async function writeStandardOutput(text: string): Promise<void> {
	if (isTerminal()) {
		process.stdout.write(text);
		return;
	}

	for (let bytes = Buffer.from(text); bytes.length > 0;) {
		try {
			bytes = bytes.subarray(fs.writeSync(1, bytes));
		} catch (error) {
			const {code} = error as NodeJS.ErrnoException;
			if (code === 'EPIPE' || code === 'ECONNRESET') {
				// A reader that has seen enough, such as `head`, is no failure.
				process.exit(0);
			} else if (code === 'EAGAIN') {
				await setTimeout(1);
			} else {
				throw fileError(error, 'write', 'standard output');
			}
		}
	}
}
