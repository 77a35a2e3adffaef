import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import {onTestFinished} from 'vitest';
import {registries} from '../../source/inputs/registries.ts';
import {openLog} from '../../source/timeline/log-reader.ts';
import {logText} from '../../source/timeline/log-writer.ts';
import {finish} from '../../source/timeline/task.ts';

/** A folder that is removed when the test ends, with these files in it. */
export function scratchFolder(files = {}) {
	const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'pagestep-test-'));
	onTestFinished(() => fs.rmSync(folder, {recursive: true, force: true}));
	for (const [name, contents] of Object.entries(files)) {
		fs.writeFileSync(path.join(folder, name), contents);
	}

	return folder;
}

export function logOf(run) {
	return [...logText(run, run.open())].join('');
}

/** Returns a function that opens the text of a log. Each call replaces the log before. */
export function logOpener() {
	const descriptor = fs.openSync(path.join(scratchFolder(), 'run.jsonl'), 'a+');
	onTestFinished(() => fs.closeSync(descriptor));
	return (text, note = () => {}) => {
		fs.ftruncateSync(descriptor);
		fs.writeFileSync(descriptor, text);
		return finish(openLog(descriptor, registries, note));
	};
}
