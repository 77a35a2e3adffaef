import fs from 'node:fs';
import process from 'node:process';
import {writeDescriptor} from '../files/descriptors.ts';

/** Touching `process.stdout` loads Node's networking, a tenth of a short run, so a pipe or a file is spared it. */
export function isTerminal(): boolean {
	return fs.fstatSync(1).isCharacterDevice() && process.stdout.isTTY;
}

/** The columns that a report may take. */
export function reportWidth(output: string | undefined, offTerminal: number): number {
	const columns = output === undefined && isTerminal() ? process.stdout.columns : 0;
	return columns > 0 ? columns : offTerminal;
}

export async function writeStandardOutput(text: string): Promise<void> {
	return writeDescriptor(1, text, 'standard output');
}
