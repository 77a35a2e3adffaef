import fs from 'node:fs';
import process from 'node:process';
import {setTimeout} from 'node:timers/promises';

/** A script may leave standard input open and never write to it, so the wait for a first byte has a timeout. */
const longestWait = 1000;

/** Whether anything comes in on standard input. Nothing is taken from it. */
export async function hasPipedInput(): Promise<boolean> {
	const source = fs.fstatSync(0);
	if (!source.isFIFO() && !source.isSocket()) {
		return source.isFile() && source.size > 0;
	}

	const {stdin} = process;
	const readable = new Promise(resolve => {
		stdin.once('readable', resolve).once('error', resolve);
	});
	await Promise.race([readable, setTimeout(longestWait, undefined, {ref: false})]);
	if (stdin.readableLength === 0) {
		stdin.destroy();
	}

	return stdin.readableLength > 0;
}
