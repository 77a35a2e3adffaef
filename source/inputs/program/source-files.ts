// The source files that a program's debug information names.
import fs from 'node:fs';
import path from 'node:path';
import {limits} from '../../options/limits.ts';
import {listed} from '../../text/wording.ts';
import {printable} from '../../text/quoting.ts';
import {decode} from '../../traces/encoding.ts';
import type {Description} from '../../traces/program/description.ts';
import type {Note} from '../../traces/trace.ts';

/** The headers of the C and C++ libraries and of the compiler, Rust's library, and the C library's start-up code. */
const systemFolders = /^\/(?:usr\/(?:local\/)?(?:include|lib\w*)|rustc)\/|(?:^|\/)(?:sysdeps|csu|libgcc)\//;

export function isSystemFile(file: string): boolean {
	return systemFolders.test(path.normalize(file));
}

/** The shortest end of each path that no other has. So a user's folders stay out of the saved file. */
export function shortNames(files: readonly string[]): Map<string, string> {
	const tail = (file: string, parts: number): string => file.split('/').slice(-parts).join('/');
	return new Map(files.map(file => {
		let parts = 1;
		const isShared = (): boolean => files.some(other => other !== file && tail(other, parts) === tail(file, parts));
		while (isShared()) {
			parts++;
		}

		return [file, tail(file, parts)];
	}));
}

type Found = {file: string; text: string; changed: number};

function readSource(file: string, mostBytes: number): Found | undefined {
	try {
		const stats = fs.statSync(file);
		const fits = stats.isFile() && stats.size <= mostBytes;
		return fits ? {file, text: decode(fs.readFileSync(file)), changed: stats.mtimeMs} : undefined;
	} catch {
		return undefined;
	}
}

function someOf(names: readonly string[]): string {
	const shown = names.length > 3 ? [...names.slice(0, 2), `${names.length - 2} other files`] : names;
	return printable(listed(shown));
}

export type Sources = {sources: Description['sources']; files: string[]};

/** Reads the user's own files among these. `names` has the short name of each path. */
export function readSources(names: ReadonlyMap<string, string>, program: string, note: Note): Sources {
	const built = fs.statSync(program, {throwIfNoEntry: false})?.mtimeMs ?? Number.POSITIVE_INFINITY;
	const found = new Map<string, Found>();
	const missing: string[] = [];
	let room: number = limits.programSourceBytes;
	for (const [file, name] of [...names].filter(([file]) => !isSystemFile(file))) {
		// A path that is not absolute is tried from here, and then from the program's folder.
		const source = readSource(file, room) ?? readSource(path.resolve(path.dirname(program), file), room);
		if (source) {
			found.set(name, source);
			room -= source.text.length;
		} else {
			missing.push(name);
		}
	}

	if (missing.length > 0) {
		const advice = 'If the source has moved, compile it again.';
		note(`Cannot read ${someOf(missing)}, so those lines have numbers but no text. ${advice}`);
	}

	const newer = [...found].filter(([, {changed}]) => changed > built).map(([name]) => name);
	if (newer.length > 0) {
		note(`${someOf(newer)} changed after the program was built, so the lines may not match. Compile it again.`);
	}

	return {
		sources: [...found].map(([name, {text}]) => ({name, text})),
		files: [...found.values()].map(({file}) => file),
	};
}
