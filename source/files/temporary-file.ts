import fs from 'node:fs';
import path from 'node:path';
import process from 'node:process';
import {onExit} from './cleanups.ts';

export type TemporaryFile = {name: string; descriptor: number};

function createHidden(folder: string, mode?: number): TemporaryFile {
	const name = path.join(folder, `.pagestep-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
	return {name, descriptor: fs.openSync(name, 'wx+', mode)};
}

/** Makes a hidden file, open for reading and writing. Unless it has been renamed, it goes when the process ends. */
export function temporaryFile(folder: string, mode?: number): TemporaryFile {
	const file = createHidden(folder, mode);
	onExit(() => fs.rmSync(file.name, {force: true}));
	return file;
}

export function systemFolder(): string {
	return process.getBuiltinModule('node:os').tmpdir();
}

/** Opens a private file with no name, which the system frees even if the process is killed. */
export function namelessFile(folder: string): number {
	const {name, descriptor} = createHidden(folder, 0o600);
	// Windows too lets an open file be deleted, though not the folder that holds it. So it has no folder of its own.
	fs.rmSync(name);
	return descriptor;
}
