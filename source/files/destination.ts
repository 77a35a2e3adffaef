// What the name of an output stands for: a file, a descriptor that is open already, a named pipe or a device.
import fs from 'node:fs';
import path from 'node:path';
import process from 'node:process';
import {setTimeout} from 'node:timers/promises';
import {InputError} from '../text/errors.ts';
import {quote} from '../text/quoting.ts';
import {belongsToNode, writeDescriptor} from './descriptors.ts';
import {errorCode, fileError} from './files.ts';
import {SafeFile} from './safe-file.ts';

export type Output = {
	/** A file also gets `ending`, until the next write replaces it. A stream cannot take text back, and gets none. */
	write(text: string | Uint8Array, ending?: string): Promise<void>;
	/** Only now does a file replace the old one. */
	publish(): void;
};

export function descriptorOutput(descriptor: number, name: string): Output {
	return {write: async text => writeDescriptor(descriptor, text, name), publish: () => undefined};
}

/** Throws an `InputError` if the name cannot be written, or is one of the `input` files. So do the output's methods. */
export async function openOutput(name: string, input: readonly string[] = []): Promise<Output> {
	if (name === '') {
		throw new InputError('The output needs the name of a file.');
	}

	try {
		// This fails on a circle of links, so following them below comes to an end.
		const old = fs.statSync(name, {throwIfNoEntry: false});
		refuseToReplace(name, input);
		if (!old && ['/', path.sep].includes(name.at(-1)!)) {
			throw new InputError(`${quote(name, 200)} is the name of a folder. Name a file for the output.`);
		}

		const target = followLinks(name);
		if (typeof target === 'number') {
			if (belongsToNode(target)) {
				throw new InputError(`Cannot write ${quote(name, 200)}: it is not open. Open it with ${target}> FILE.`);
			}

			return descriptorOutput(target, name);
		}

		if (old === undefined || old.isFile()) {
			return fileOutput(new SafeFile(target, old), name);
		}

		// A pipe or a device has no old contents to keep, and must not be renamed over.
		return descriptorOutput(old.isFIFO() ? await openPipe(name) : fs.openSync(name, 'w'), name);
	} catch (error) {
		throw fileError(error, 'write', name);
	}
}

function fileOutput(file: SafeFile, name: string): Output {
	const attempt = (action: () => void): void => {
		try {
			action();
		} catch (error) {
			throw fileError(error, 'write', name);
		}
	};

	return {
		write: async (text, ending) => attempt(() => file.write(text, ending)),
		publish: () => attempt(() => file.publish()),
	};
}

/** Throws an `InputError` if the name stands for one of the `input` files, or for standard input's. */
export function refuseToReplace(name: string, input: readonly string[]): void {
	const old = fs.statSync(name, {throwIfNoEntry: false});
	if (old?.isFile() && isInput(old, input)) {
		const problem = `${quote(name, 200)} is the input, and writing to it would destroy it.`;
		throw new InputError(`${problem} Name another file for the output.`);
	}
}

function isInput({dev, ino}: fs.Stats, input: readonly string[]): boolean {
	const inputs = [fs.fstatSync(0), ...input.map(file => fs.statSync(file, {throwIfNoEntry: false}))];
	return inputs.some(stats => stats?.dev === dev && stats.ino === ino);
}

/** The end of a chain of symbolic links, which need not exist. Names such as /dev/stdout end in a descriptor. */
function followLinks(name: string): string | number {
	const [folder, base] = [fs.realpathSync.native(path.dirname(name)), path.basename(name)];
	if (['/dev/fd', `/proc/${process.pid}/fd`].includes(folder) && /^\d{1,9}$/.test(base)) {
		return Number(base);
	}

	const file = path.join(folder, base);
	if (!fs.lstatSync(file, {throwIfNoEntry: false})?.isSymbolicLink()) {
		return file;
	}

	// `path.join` would cancel a `..` against a folder that may itself be a link.
	const link = fs.readlinkSync(file);
	return followLinks(path.isAbsolute(link) ? link : folder + path.sep + link);
}

/** Waits for a named pipe's reader. A blocking `open` would wait too, but could not be interrupted. */
async function openPipe(name: string): Promise<number> {
	for (;;) {
		try {
			return fs.openSync(name, fs.constants.O_WRONLY | fs.constants.O_NONBLOCK);
		} catch (error) {
			if (errorCode(error) !== 'ENXIO') {
				throw error;
			}

			await setTimeout(20);
		}
	}
}
