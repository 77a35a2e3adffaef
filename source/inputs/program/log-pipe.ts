/*
The pipe that Valgrind's log comes through. Valgrind makes a system call for each line, so the kind of pipe sets its
speed. Node's own pipes are sockets, which make it twice as slow, and a reader that waits on a pipe is woken for every
line. So this is a FIFO, which is polled. Where none can be made, a temporary file stands in for it.
*/
import {Buffer} from 'node:buffer';
import {spawnSync} from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import {StringDecoder} from 'node:string_decoder';
import {errorCode, fileError} from '../../files/files.ts';
import {systemFolder} from '../../files/temporary-file.ts';

/** All that a pipe holds on Linux. */
export const pipeCapacity = 2 ** 16;

function openEnds(): [reading: number, writing: number] {
	const folder = fs.mkdtempSync(path.join(systemFolder(), '.pagestep-'));
	try {
		const name = path.join(folder, 'log');
		spawnSync('mkfifo', [name], {stdio: 'ignore'});
		const forReading = fs.constants.O_RDONLY | fs.constants.O_NONBLOCK | fs.constants.O_CREAT;
		return [fs.openSync(name, forReading), fs.openSync(name, 'a')];
	} finally {
		fs.rmSync(folder, {recursive: true, force: true});
	}
}

export class LogPipe {
	readonly writingEnd: number;
	private readonly readingEnd: number;
	private readonly buffer = Buffer.allocUnsafe(pipeCapacity);
	private readonly decoder = new StringDecoder();

	constructor() {
		try {
			[this.readingEnd, this.writingEnd] = openEnds();
		} catch (error) {
			throw fileError(error, 'write', path.join(systemFolder(), '.pagestep-*'));
		}
	}

	/** The text that has come since the last call, which may be none. It never waits. */
	read(): string {
		try {
			return this.decoder.write(this.buffer.subarray(0, fs.readSync(this.readingEnd, this.buffer)));
		} catch (error) {
			if (errorCode(error) === 'EAGAIN') {
				return '';
			}

			throw error;
		}
	}

	close(): void {
		fs.closeSync(this.readingEnd);
		fs.closeSync(this.writingEnd);
	}
}
