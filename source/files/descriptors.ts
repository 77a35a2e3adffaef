// Writing to what is already open, such as a pipe or a terminal, so that signals are heard while its reader is slow.
import {Buffer} from 'node:buffer';
import fs from 'node:fs';
import process from 'node:process';
import type {Writable} from 'node:stream';
import {setTimeout} from 'node:timers/promises';
import {errorCode, fileError} from './files.ts';

const streams = new Map<number, Writable>();

/** Any pipe takes this many characters without making its writer wait. */
const shortText = 4096;

/** Streams load Node's networking, a tenth of a short run. So a file, and a short result in a pipe, do without. */
function openStream(descriptor: number, text: string | Uint8Array): Writable | undefined {
	const stats = fs.fstatSync(descriptor);
	const isPipe = stats.isFIFO() || stats.isSocket();
	if (descriptor === 1) {
		return stats.isCharacterDevice() || (isPipe && text.length > shortText) ? process.stdout : undefined;
	}

	if (descriptor === 2) {
		return stats.isFile() ? undefined : process.stderr;
	}

	return isPipe ? new (process.getBuiltinModule('node:net').Socket)({fd: descriptor, readable: false}) : undefined;
}

/** Node's event loop has descriptors of its own, and text in them crashes it. Only Linux lets them be told apart. */
export function belongsToNode(descriptor: number): boolean {
	if (descriptor <= 2 || process.platform !== 'linux') {
		return false;
	}

	// They are of no file type, or are pipes of which this process also holds the reading end.
	const stats = fs.fstatSync(descriptor);
	const isReadingEnd = (link: string): boolean => {
		const isSamePipe = fs.statSync(link, {throwIfNoEntry: false})?.ino === stats.ino;
		return isSamePipe && (fs.lstatSync(link).mode & fs.constants.S_IWUSR) === 0;
	};

	return stats.isFIFO()
		? fs.readdirSync('/proc/self/fd').some(name => isReadingEnd(`/proc/self/fd/${name}`))
		: (stats.mode & fs.constants.S_IFMT) === 0;
}

async function writeStream(stream: Writable, text: string | Uint8Array): Promise<void> {
	return new Promise((resolve, reject) => {
		stream.write(text, error => error ? reject(error) : resolve());
	});
}

async function writeDirectly(descriptor: number, text: string | Uint8Array): Promise<void> {
	for (let bytes = Buffer.from(text); bytes.length > 0;) {
		try {
			bytes = bytes.subarray(fs.writeSync(descriptor, bytes));
		} catch (error) {
			if (errorCode(error) !== 'EAGAIN') {
				throw error;
			}

			await setTimeout(1);
		}
	}
}

/** Starts writing at once, and resolves when all is written. `name` is what an error calls the descriptor. */
export async function writeDescriptor(descriptor: number, text: string | Uint8Array, name: string): Promise<void> {
	try {
		// A stream's error reaches the write's callback as well, and is handled from there.
		const stream = streams.get(descriptor) ?? openStream(descriptor, text)?.on('error', () => undefined);
		if (stream) {
			streams.set(descriptor, stream);
		}

		await (stream ? writeStream(stream, text) : writeDirectly(descriptor, text));
	} catch (error) {
		if (errorCode(error) === 'EPIPE' || errorCode(error) === 'ECONNRESET') {
			// A reader that has seen enough, such as `head`, is no failure.
			process.exit(0);
		}

		throw fileError(error, 'write', name);
	}
}
