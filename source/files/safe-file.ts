// The one way in which a file is written: as a draft, which takes the file's place only once it is whole.
import {Buffer} from 'node:buffer';
import fs from 'node:fs';
import path from 'node:path';
import {errorCode} from './files.ts';
import {namelessFile, systemFolder, temporaryFile} from './temporary-file.ts';

/** A draft with no name cannot be renamed, and is copied into the old file instead. */
type Draft = {name?: string; descriptor: number};

/** Every method throws the system's error if it fails, and then leaves the file as it was. */
export class SafeFile {
	private readonly draft: Draft;
	private descriptor: number;
	/** In bytes, without the ending. */
	private length = 0;
	private ending = Buffer.alloc(0);

	/** `target` is no symbolic link, and `old` is the regular file that it names, if there is one. */
	constructor(private readonly target: string, private readonly old?: fs.Stats) {
		this.draft = old ? draftToReplace(target, old) : temporaryFile(path.dirname(target));
		this.descriptor = this.draft.descriptor;
	}

	/** Adds all of the text or none. `ending` closes the file for now, and the next write goes in its place. */
	write(text: string | Uint8Array, ending = ''): void {
		const bytes = Buffer.concat([Buffer.from(text), Buffer.from(ending)]);
		try {
			writeAt(this.descriptor, bytes, this.length);
		} catch (error) {
			fs.ftruncateSync(this.descriptor, this.length + this.ending.length);
			writeAt(this.descriptor, this.ending, this.length);
			throw error;
		}

		if (bytes.length < this.ending.length) {
			fs.ftruncateSync(this.descriptor, this.length + bytes.length);
		}

		this.ending = Buffer.from(ending);
		this.length += bytes.length - this.ending.length;
	}

	/** Puts the draft in the file's place. Whatever is written after this goes straight into the file. */
	publish(target = this.target): void {
		if (this.old) {
			// A network disk may report only now that it is full.
			fs.fsyncSync(this.descriptor);
		}

		if (!this.rename(target)) {
			this.descriptor = fs.openSync(target, fs.constants.O_WRONLY);
			overwrite(this.descriptor, this.draft.descriptor);
		}
	}

	/** Removes the draft now, if it was not published, and not only when the process ends. */
	close(): void {
		for (const descriptor of new Set([this.descriptor, this.draft.descriptor])) {
			fs.closeSync(descriptor);
		}

		if (this.draft.name !== undefined) {
			fs.rmSync(this.draft.name, {force: true});
		}
	}

	private rename(target: string): boolean {
		if (this.draft.name === undefined) {
			return false;
		}

		try {
			fs.renameSync(this.draft.name, target);
			return true;
		} catch (error) {
			// A file that is mounted into a container can be written, but not replaced.
			if (this.old && isRefusal(error)) {
				return false;
			}

			throw error;
		}
	}
}

/** Writes a file under the first of the names that no file has, and returns that name. All are in one folder. */
export function writeNewFile(nameFor: (attempt: number) => string, text: string | Uint8Array): string {
	const file = new SafeFile(nameFor(1));
	try {
		file.write(text);
		for (let attempt = 1; ; attempt++) {
			if (claim(nameFor(attempt))) {
				file.publish(nameFor(attempt));
				return nameFor(attempt);
			}
		}
	} finally {
		file.close();
	}
}

/** Makes an empty file, unless the name is taken. Of two processes that try at once, only one succeeds. */
function claim(name: string): boolean {
	try {
		fs.closeSync(fs.openSync(name, 'wx'));
		return true;
	} catch (error) {
		if (errorCode(error) === 'EEXIST') {
			return false;
		}

		throw error;
	}
}

/** Whether the system forbids the operation, as opposed to having no room for it. */
function isRefusal(error: unknown): boolean {
	return ['EACCES', 'EPERM', 'EROFS', 'EBUSY', 'EINVAL', 'ENOTSUP'].includes(errorCode(error) ?? '');
}

/** Renaming is atomic, but would split hard links, and needs a writable folder and the right to keep the owner. */
function draftToReplace(target: string, old: fs.Stats): Draft {
	fs.accessSync(target, fs.constants.W_OK);
	try {
		if (old.nlink > 1) {
			return {descriptor: namelessFile(path.dirname(target))};
		}

		const draft = temporaryFile(path.dirname(target), 0o600);
		fs.fchownSync(draft.descriptor, old.uid, old.gid);
		fs.fchmodSync(draft.descriptor, old.mode & 0o7777);
		return draft;
	} catch (error) {
		if (isRefusal(error)) {
			return {descriptor: namelessFile(systemFolder())};
		}

		throw error;
	}
}

function writeAt(descriptor: number, bytes: Uint8Array, position: number): void {
	for (let done = 0; done < bytes.length;) {
		done += fs.writeSync(descriptor, bytes, done, bytes.length - done, position + done);
	}
}

/** The part past the old end is copied first, so a full disk shows before any old byte is lost. */
function overwrite(target: number, draft: number): void {
	const [oldSize, newSize] = [target, draft].map(descriptor => fs.fstatSync(descriptor).size);
	const buffer = Buffer.allocUnsafe(2 ** 20);
	const copy = (start: number, end: number): void => {
		for (let position = start; position < end;) {
			const length = fs.readSync(draft, buffer, 0, Math.min(buffer.length, end - position), position);
			writeAt(target, buffer.subarray(0, length), position);
			position += length;
		}
	};

	try {
		copy(oldSize, newSize);
	} catch (error) {
		fs.ftruncateSync(target, oldSize);
		throw error;
	}

	copy(0, Math.min(oldSize, newSize));
	fs.ftruncateSync(target, newSize);
}
